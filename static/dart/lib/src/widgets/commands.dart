/// The bar as an app sees it: for toolbars, palettes, custom bars and tests.
library;

import 'package:flutter/widgets.dart';

import 'this_app.dart';

/// The commands of a `MenucBar`, as of its last build.
final class MenucCommands {
  /// Apps get theirs from `MenucBar.of`.
  MenucCommands(this._menus);

  final List<MenucMenu> Function() _menus;

  /// Every item, in the order of the menus. Hidden items are left out, and so
  /// are those that the system provides on a Mac.
  List<MenucCommand> get all => [..._commandsIn(_menus())];

  /// Null for a menu, a slot, and an item that is hidden or not on this platform.
  MenucCommand? operator [](MenuId id) =>
      _commandsIn(_menus()).where((command) => command.id == id).firstOrNull;

  static Iterable<MenucCommand> _commandsIn(List<MenucNode> nodes) =>
      nodes.expand(
        (node) => switch (node) {
          MenucCommand() => [node],
          MenucMenu() => _commandsIn(node.children),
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

  /// The small letter that opens it with Alt.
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
    this.id,
    this.icon,
    this.accessKey,
    this.shortcut,
    this.shortcutText,
  });

  /// The same from one build to the next, for the widget that draws this.
  final Key key;

  /// Null for an item without an id in the KDL, and for one in a slot.
  final MenuId? id;

  /// In the app's language.
  final String label;

  /// The labels of the menus that it is in, the outermost first.
  final List<String> path;
  final bool enabled;
  final bool checked;

  /// The binding's icon, or else the `asset=` image.
  final Widget? icon;

  /// The small letter that chooses it while its menu is open.
  final String? accessKey;
  final MenuSerializableShortcut? shortcut;

  /// The shortcut as this platform writes it: `⇧⌘S` or `Ctrl+Shift+S`.
  final String? shortcutText;

  /// Does what choosing the item now would do, which is nothing if it is
  /// disabled or gone.
  final VoidCallback invoke;
}
