import 'package:flutter/material.dart';

import 'menus/menus.dart';

/// Lets the user find any command of the menus by typing part of its name.
Future<void> showPalette(BuildContext context) async {
  // Commands such as Paste act on the focused widget. So the list is read before
  // the palette takes the focus, and the choice is invoked after it has closed.
  final commands = [
    for (final command in MenucBar.of(context).all)
      if (command.enabled && command.id != MenuId.helpFindCommand) command,
  ];
  final choice = await showDialog<MenucCommand>(
    context: context,
    builder: (context) => _Palette(commands),
  );
  choice?.invoke();
}

class _Palette extends StatefulWidget {
  const _Palette(this.commands);

  final List<MenucCommand> commands;

  @override
  State<_Palette> createState() => _PaletteState();
}

class _PaletteState extends State<_Palette> {
  var _query = '';

  List<MenucCommand> get _matches => [
    for (final command in widget.commands)
      if (command.label.toLowerCase().contains(_query)) command,
  ];

  @override
  Widget build(BuildContext context) => AlertDialog(
    title: TextField(
      autofocus: true,
      onChanged: (text) => setState(() => _query = text.toLowerCase()),
      onSubmitted: (_) => Navigator.pop(context, _matches.firstOrNull),
    ),
    content: SizedBox(
      width: 400,
      height: 300,
      child: ListView(
        children: [
          for (final command in _matches)
            ListTile(
              title: Text([...command.path, command.label].join(' › ')),
              trailing: Text(command.shortcutText ?? ''),
              onTap: () => Navigator.pop(context, command),
            ),
        ],
      ),
    ),
  );
}
