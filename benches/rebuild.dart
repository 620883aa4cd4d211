/// A rebuild that changes nothing, beside one `jsonEncode` of the same bar.
library;

import 'dart:convert';
import 'dart:io';

import 'package:bench/menus/menus.dart';
import 'package:flutter/services.dart';

import 'rebuild.timing.dart';

void main() {
  final delegate = MenucDelegate();
  // As in an app, every binding and every callback is new on each build.
  void rebuild() => delegate.setMenus([
    AppMenus(
      bind: (id) =>
          MenuBinding(onSelected: () => print(id), checked: id.index.isEven),
    ),
  ]);

  rebuild();
  final bar = MethodChannel.sent.single.arguments;
  final figures = compare(rebuild, () => jsonEncode(bar));
  print('| through | rebuild | `jsonEncode` | ratio |\n|---|---|---|---|');
  print('| `MenucDelegate` and the stand-in | $figures |');
  exit(MethodChannel.sent.length == 1 ? 0 : 1);
}
