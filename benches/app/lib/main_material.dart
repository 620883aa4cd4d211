/// The app with a Material `MenuBar` and an About dialog. It shows its shortcuts,
/// but doesn't pay for making them work.
library;

import 'package:flutter/material.dart';

import 'item.dart';
import 'items.g.dart';
import 'page.dart';

void main() => runApp(materialApp());

Widget materialApp() => MaterialApp(
  home: Column(
    crossAxisAlignment: CrossAxisAlignment.stretch,
    children: [
      ValueListenableBuilder(valueListenable: probeLabel, builder: _bar),
      const Expanded(child: page),
    ],
  ),
);

Widget _bar(BuildContext context, String? label, Widget? _) => MenuBar(
  children: [
    for (final MapEntry(key: title, value: items) in menus.entries)
      SubmenuButton(
        menuChildren: [
          for (final item in items) ...[
            _row(
              context,
              item,
              item.id == 'section21.command-150' ? label : null,
            ),
            if (item.endsSection && item != items.last) const Divider(),
          ],
        ],
        child: Text(title),
      ),
  ],
);

Widget _row(BuildContext context, Item item, String? label) => MenuItemButton(
  onPressed: () => item.id == 'section0.command-0'
      ? showAboutDialog(context: context)
      : debugPrint(item.id),
  shortcut: item.shortcut,
  leadingIcon: item.isChecked ? const Icon(Icons.check) : null,
  child: Text(label ?? item.label),
);
