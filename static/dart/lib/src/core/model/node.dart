/// The parts of a menu.
library;

import 'handler.dart';
import 'icon.dart';
import 'shortcut.dart';
import 'standard.dart';

/// One part of a menu, as compiled or with the app's bindings applied.
sealed class Node {
  const Node();
}

/// A line between two sections. The payload also begins each menu with one.
final class SeparatorNode extends Node {
  const SeparatorNode();
}

/// An item that macOS supplies, such as Hide Others.
final class ProvidedNode extends Node {
  const ProvidedNode(this.type);

  /// The name of a `PlatformProvidedMenuItemType`.
  final String type;
}

/// A place for the app's own items. Applying the bindings replaces it.
final class SlotNode extends Node {
  const SlotNode(this.id);

  final String id;
}

/// A node that has a label.
sealed class RowNode extends Node {
  const RowNode({
    required this.id,
    required this.label,
    required this.enabled,
    required this.icon,
    required this.appIcon,
  });

  /// No other node of the same bar has it.
  final String id;
  final String label;
  final bool enabled;
  final NativeIcon? icon;

  /// Replaces [icon] where Flutter draws the menu.
  final AppIcon? appIcon;
}

/// A command.
final class ItemNode extends RowNode {
  const ItemNode({
    required super.id,
    required super.label,
    super.enabled = true,
    super.icon,
    super.appIcon,
    this.checked,
    this.shortcut,
    this.role,
    this.handler,
  });

  /// Null for Flutter's plain items, which the plugin sends without the key.
  final bool? checked;
  final Shortcut? shortcut;
  final Role? role;
  final Handler? handler;

  ItemNode disabled() => _copy(enabled: false, shortcut: shortcut);

  ItemNode withoutShortcut() => _copy(enabled: enabled, shortcut: null);

  ItemNode _copy({required bool enabled, required Shortcut? shortcut}) =>
      ItemNode(
        id: id,
        label: label,
        enabled: enabled,
        icon: icon,
        appIcon: appIcon,
        checked: checked,
        shortcut: shortcut,
        role: role,
        handler: handler,
      );

  /// Runs the handler if the item is enabled, and says whether anything ran.
  bool run() => enabled && (handler?.run() ?? false);
}

/// A menu or a submenu.
final class MenuNode extends RowNode {
  const MenuNode({
    required super.id,
    required super.label,
    required this.children,
    super.enabled = true,
    super.icon,
    super.appIcon,
    this.options,
    this.isIdSent = true,
  });

  final List<Node> children;

  /// Null for Flutter's plain menus, which the plugin sends without them.
  final MenuOptions? options;

  /// False for a hand-written menu that is sent just as the plugin sends it.
  final bool isIdSent;

  StandardMenu? get standard => options?.standard;

  MenuNode withChildren(List<Node> children) => MenuNode(
    id: id,
    label: label,
    children: children,
    enabled: enabled,
    icon: icon,
    appIcon: appIcon,
    options: options,
    isIdSent: isIdSent,
  );
}

/// How a menu relates to the system's own.
typedef MenuOptions = ({StandardMenu? standard, bool removesDefaults});
