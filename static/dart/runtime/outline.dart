/// Makes the tree that apps and the in-window bar read.
library;

import 'package:flutter/services.dart';
import 'package:flutter/widgets.dart';

import '../menus.g.dart';
import 'access_keys.dart';
import 'commands.dart';
import 'entry.dart';
import 'sections.dart';
import 'session.dart';
import 'shortcut.dart';

/// One look of the bar. It is kept for as long as rebuilds change nothing, and
/// makes its [menus] only if they are asked for.
final class Outline {
  Outline(
    this._entries, {
    required this.spelling,
    required this.session,
    required this.choose,
  });

  final List<Entry> _entries;
  final Spelling spelling;
  final Session session;
  final void Function(String id) choose;

  late final Set<String> _reserved = altShortcutLetters(_entries);

  late final List<MenucMenu> menus = [
    ..._nodes(drawable(_entries), const []).whereType<MenucMenu>(),
  ];

  bool shows(List<Entry> entries, Spelling spelling) =>
      this.spelling == spelling &&
      allLookAlike(_entries, entries) &&
      _haveSameIcons(_entries, entries);

  static bool _haveSameIcons(List<Entry> these, List<Entry> those) {
    for (var index = 0; index < these.length; index++) {
      final (one, other) = (these[index], those[index]);
      if (one.icon != other.icon) return false;
      if (!_haveSameIcons(one.children, other.children)) return false;
    }
    return true;
  }

  List<MenucNode> _nodes(List<Entry> entries, List<String> path) {
    final accessKeys = pickAccessKeys(
      [...entries.where((entry) => entry.kind != Kind.separator)],
      reserved: _reserved,
      untranslated: session.bar.untranslated,
      roles: session.bar.roles,
    );
    return [for (final entry in entries) _node(entry, path, accessKeys[entry])];
  }

  MenucNode _node(Entry entry, List<String> path, String? accessKey) {
    final id = entry.id;
    if (id == null) return const MenucSeparator();
    if (entry.kind == Kind.menu) {
      return MenucMenu(
        key: ValueKey(id),
        id: menuIds[id],
        label: entry.label,
        icon: _icon(entry),
        accessKey: accessKey,
        children: _nodes(entry.children, [...path, entry.label]),
      );
    }
    final keys = Shortcut.fromJson(entry.shortcut);
    return MenucCommand(
      key: ValueKey(id),
      id: menuIds[id],
      label: entry.label,
      path: path,
      enabled: entry.enabled,
      checked: entry.checked ?? false,
      icon: _icon(entry),
      accessKey: accessKey,
      shortcut: keys == null ? null : _activator(keys),
      shortcutText: keys == null ? null : spelling.spell(keys, nameOf: _nameOf),
      invoke: () => choose(id),
    );
  }

  Widget? _icon(Entry entry) {
    if (entry.icon case final Widget icon) return icon;
    final asset = entry.assetName;
    if (asset == null) return null;
    final isMonochrome = entry.rest['isMonochrome'] != false;
    return Builder(
      builder: (context) {
        final theme = IconTheme.of(context);
        return Image.asset(
          asset,
          width: theme.size,
          height: theme.size,
          color: isMonochrome ? theme.color : null,
          excludeFromSemantics: true,
          errorBuilder: (context, error, stack) {
            session.log(
              'the icon $asset is not an image that Flutter can load. If it is '
              'new, build the app again.',
            );
            return const SizedBox();
          },
        );
      },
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
