/// Makes the tree that apps read.
library;

import 'package:flutter/services.dart';
import 'package:flutter/widgets.dart';

import '../core.dart';
import 'commands.dart';
import 'spelling.dart';
import 'this_app.dart';
import 'widget_icon.dart';

final _trees = Expando<List<MenucMenu>>();
final _commandLists = Expando<List<MenucCommand>>();

extension CommandTree on ShownMenus {
  /// Made when it is first asked for.
  List<MenucMenu> get publicMenus =>
      _trees[this] ??= [for (final title in titles) _menu(title, const [])];

  List<MenucCommand> get publicCommands =>
      _commandLists[this] ??= _commandsIn(nodes, const []);

  List<MenucCommand> _commandsIn(List<Node> nodes, List<String> path) => [
    for (final node in nodes)
      if (node is ItemNode)
        _command(node, path)
      else if (node is MenuNode)
        ..._commandsIn(node.children, [...path, node.label]),
  ];

  MenuId? _idOf(RowNode row) =>
      menuIdOf(isOfBar ? row.id : row.details.uses ?? '');

  MenucMenu _menu(MenuNode menu, List<String> path) {
    final inner = [...path, menu.label];
    return MenucMenu(
      key: ValueKey(menu.id),
      id: _idOf(menu),
      label: menu.label,
      enabled: menu.enabled,
      icon: iconOf(menu, log),
      accessKey: accessKeys.of(menu.id),
      children: [
        for (final node in menu.children)
          switch (node) {
            MenuNode() => _menu(node, inner),
            ItemNode() => _command(node, inner),
            _ => const MenucSeparator(),
          },
      ],
    );
  }

  MenucCommand _command(ItemNode item, List<String> path) {
    final keys = item.shortcut;
    return MenucCommand(
      key: ValueKey(item.id),
      id: _idOf(item),
      label: item.label,
      path: path,
      enabled: item.enabled,
      checked: item.checked ?? false,
      isRadio: item.details.isRadio,
      icon: iconOf(item, log),
      accessKey: accessKeys.of(item.id),
      shortcut: keys == null ? null : _activator(keys),
      shortcutText: shortcutTextOf(item),
      invoke: () => perform(UserAction.choose(item.id)),
    );
  }
}

SingleActivator _activator(Shortcut keys) => SingleActivator(
  LogicalKeyboardKey(keys.key),
  meta: keys.has(Modifier.meta),
  shift: keys.has(Modifier.shift),
  alt: keys.has(Modifier.alt),
  control: keys.has(Modifier.control),
);
