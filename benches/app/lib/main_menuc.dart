/// The app with a `MenucBar`, which always brings an About dialog where it draws.
library;

import 'package:flutter/material.dart';

import 'menus/menus.dart';
import 'page.dart';

void main() => runApp(menucApp());

Widget menucApp() => MaterialApp(
  builder: (context, child) => ValueListenableBuilder(
    valueListenable: probeLabel,
    builder: (context, label, _) => MenucBar(
      bind: (context, id) => MenuBinding(
        onSelected: () => debugPrint(id.name),
        label: id == MenuId.section21Command150 ? label : null,
      ),
      child: child!,
    ),
  ),
  home: page,
);
