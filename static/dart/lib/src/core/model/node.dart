/// The parts of a menu.
library;

import 'details.dart';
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
    required this.details,
  });

  /// No other node of the same bar has it.
  final String id;
  final String label;
  final bool enabled;
  final NativeIcon? icon;

  /// Replaces [icon] where Flutter draws the menu.
  final AppIcon? appIcon;
  final RowDetails details;
}

/// A command.
final class ItemNode extends RowNode {
  const ItemNode({
    required super.id,
    required super.label,
    super.enabled = true,
    super.icon,
    super.appIcon,
    super.details = const RowDetails(),
    this.checked,
    this.shortcut,
    this.role,
    this.handler,
    this.overridesRole = false,
    this.isCheckable = false,
  });

  /// Null for Flutter's plain items, which the plugin sends without the key.
  final bool? checked;
  final Shortcut? shortcut;
  final Role? role;
  final Handler? handler;

  /// Whether the app has replaced or greyed what an editing role does. A text
  /// field then doesn't get the role's keys.
  final bool overridesRole;

  /// Whether the KDL or the app has set `checked`, even to false.
  final bool isCheckable;

  /// Whether holding its shortcut runs it again and again.
  bool get repeats =>
      details.repeats || (role?.isEditing ?? false) && !overridesRole;

  ItemNode disabled() => _copy(enabled: false, shortcut: shortcut);

  ItemNode unchecked() =>
      _copy(enabled: enabled, shortcut: shortcut, checked: false);

  ItemNode withoutShortcut() => _copy(enabled: enabled, shortcut: null);

  /// As if the app had bound nothing to its role, which [handler] carries out.
  ItemNode asPlainRole(Handler? handler) =>
      _copy(enabled: handler != null, shortcut: shortcut, roleHandler: handler);

  ItemNode _copy({
    required bool enabled,
    required Shortcut? shortcut,
    bool? checked,
    Handler? roleHandler,
  }) => ItemNode(
    id: id,
    label: label,
    enabled: enabled,
    icon: icon,
    appIcon: appIcon,
    details: details,
    checked: checked ?? this.checked,
    isCheckable: isCheckable,
    shortcut: shortcut,
    role: role,
    handler: roleHandler ?? handler,
    overridesRole: overridesRole && roleHandler == null,
  );

  /// Runs the handler if the item is enabled, and says whether anything ran.
  bool run() => enabled && (handler?.run() ?? false);
}

bool isHiddenItem(Node node) => node is ItemNode && node.details.isHidden;

/// A menu or a submenu.
final class MenuNode extends RowNode {
  const MenuNode({
    required super.id,
    required super.label,
    required this.children,
    super.enabled = true,
    super.icon,
    super.appIcon,
    super.details = const RowDetails(),
    this.options,
    this.isIdSent = true,
    this.onOpen,
    this.onClose,
  });

  final List<Node> children;

  /// Null for Flutter's plain menus, which the plugin sends without them.
  final MenuOptions? options;

  /// False for a hand-written menu that is sent just as the plugin sends it.
  final bool isIdSent;

  /// Those of a hand-written `PlatformMenu`.
  final void Function()? onOpen;
  final void Function()? onClose;

  StandardMenu? get standard => options?.standard;

  MenuNode withChildren(List<Node> children, {bool? enabled}) => MenuNode(
    id: id,
    label: label,
    children: children,
    enabled: enabled ?? this.enabled,
    icon: icon,
    appIcon: appIcon,
    options: options,
    isIdSent: isIdSent,
    details: details,
    onOpen: onOpen,
    onClose: onClose,
  );
}

/// How a menu relates to the system's own.
typedef MenuOptions = ({StandardMenu? standard, bool removesDefaults});
