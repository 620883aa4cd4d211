/// Makes the tree that apps and the in-window bar read.
library;

import 'package:flutter/services.dart';
import 'package:flutter/widgets.dart';

import '../core.dart';
import 'commands.dart';
import 'this_app.dart';
import 'widget_icon.dart';

/// The public form of one state of the menus. A bar keeps it for as long as its
/// rebuilds change nothing, and [menus] is made only if it is asked for.
final class CommandTree {
  CommandTree(
    this._nodes, {
    required this.spelling,
    required this.untranslated,
    required this.log,
    required this.choose,
  });

  final List<Node> _nodes;
  final Spelling spelling;
  final Map<String, String> untranslated;
  final OnceLog log;
  final void Function(String id) choose;

  late final Set<String> _reserved = altShortcutLetters(_nodes);

  late final List<MenucMenu> menus = [
    ..._convert(_nodes.drawable, const []).whereType<MenucMenu>(),
  ];

  bool shows(List<Node> nodes, Spelling spelling) =>
      this.spelling == spelling && _nodes.drawsLike(nodes);

  List<MenucNode> _convert(List<Node> nodes, List<String> path) {
    final accessKeys = pickAccessKeys(
      [...nodes.whereType<RowNode>()],
      reserved: _reserved,
      untranslated: untranslated,
    );
    return [
      for (final node in nodes)
        switch (node) {
          MenuNode() => _menu(node, path, accessKeys[node]),
          ItemNode() => _command(node, path, accessKeys[node]),
          _ => const MenucSeparator(),
        },
    ];
  }

  MenucMenu _menu(MenuNode menu, List<String> path, String? accessKey) =>
      MenucMenu(
        key: ValueKey(menu.id),
        id: menuIdOf(menu.id),
        label: menu.label,
        icon: iconOf(menu, log),
        accessKey: accessKey,
        children: _convert(menu.children, [...path, menu.label]),
      );

  MenucCommand _command(ItemNode item, List<String> path, String? accessKey) {
    final keys = item.shortcut;
    return MenucCommand(
      key: ValueKey(item.id),
      id: menuIdOf(item.id),
      label: item.label,
      path: path,
      enabled: item.enabled,
      checked: item.checked ?? false,
      icon: iconOf(item, log),
      accessKey: accessKey,
      shortcut: keys == null ? null : _activator(keys),
      shortcutText: keys == null ? null : spelling.spell(keys, nameOf: _nameOf),
      invoke: () => choose(item.id),
    );
  }
}

String _nameOf(int key) => LogicalKeyboardKey(key).keyLabel;

SingleActivator _activator(Shortcut keys) => SingleActivator(
  LogicalKeyboardKey(keys.key),
  meta: keys.has(Modifier.meta),
  shift: keys.has(Modifier.shift),
  alt: keys.has(Modifier.alt),
  control: keys.has(Modifier.control),
);
