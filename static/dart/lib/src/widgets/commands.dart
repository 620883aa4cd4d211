/// The bar as an app sees it: for toolbars, palettes, custom bars and tests.
library;

import 'package:flutter/widgets.dart';

import 'this_app.dart';

/// The commands of a `MenucBar`, as of its last build.
final class MenucCommands {
  /// Apps get theirs from `MenucBar.of`.
  MenucCommands(this._nodes, {this.isNative = false});

  final List<MenucNode> Function() _nodes;

  /// Whether the system shows the menus already, as macOS does. An app's own
  /// title bar then needs no `MenucMenuBar`.
  final bool isNative;

  /// Every item in the order of the menus, those with `hidden=#true` included.
  /// It lacks those that a binding leaves out, and those that a Mac provides.
  List<MenucCommand> get all => [..._flatten(_nodes())];

  /// Null for a menu, a slot, and an item that is left out or not on this platform.
  MenucCommand? operator [](MenuId id) =>
      _flatten(_nodes()).where((command) => command.id == id).firstOrNull;

  static Iterable<MenucCommand> _flatten(List<MenucNode> nodes) => nodes.expand(
    (node) => switch (node) {
      MenucCommand() => [node],
      MenucMenu() => _flatten(node.children),
      MenucSeparator() => const [],
    },
  );
}

/// A [MenucMenu], a [MenucCommand] or a [MenucSeparator].
sealed class MenucNode {
  const MenucNode();
}

/// A line between two sections. No menu begins or ends with one.
final class MenucSeparator extends MenucNode {
  const MenucSeparator();
}

/// A menu or a submenu. It is never empty.
final class MenucMenu extends MenucNode {
  const MenucMenu({
    required this.key,
    required this.label,
    required this.children,
    this.enabled = true,
    this.id,
    this.icon,
    this.accessKey,
  });

  /// The same from one build to the next, for the widget that draws this.
  final Key key;

  /// Null unless the KDL gives it an id.
  final MenuId? id;
  final String label;

  /// False if it is grey, and must not open.
  final bool enabled;
  final Widget? icon;

  /// The lower-case letter that opens it with Alt.
  final String? accessKey;
  final List<MenucNode> children;
}

/// An item of a menu.
final class MenucCommand extends MenucNode {
  const MenucCommand({
    required this.key,
    required this.label,
    required this.path,
    required this.enabled,
    required this.checked,
    required this.invoke,
    this.isRadio = false,
    this.id,
    this.icon,
    this.accessKey,
    this.shortcut,
    this.shortcutText,
  });

  /// The same from one build to the next, for the widget that draws this.
  final Key key;

  /// Null for an item without an id in the KDL, for one in a slot, and for a
  /// pop-up's own.
  final MenuId? id;

  /// In the app's language.
  final String label;

  /// The labels of the menus that it is in, the outermost first.
  final List<String> path;
  final bool enabled;
  final bool checked;

  /// Whether it is one choice of several, which shows a dot and not a tick.
  final bool isRadio;

  /// The binding's icon, or else the `asset=` image.
  final Widget? icon;

  /// The lower-case letter that chooses it while its menu is open.
  final String? accessKey;
  final MenuSerializableShortcut? shortcut;

  /// The shortcut as this platform writes it: `⇧⌘S` or `Ctrl+Shift+S`.
  final String? shortcutText;

  /// Does what choosing the item now would do, which is nothing if it is
  /// disabled or gone.
  final VoidCallback invoke;
}
