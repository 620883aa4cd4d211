/// What an app writes to give its menus behaviour.
library;

import 'package:flutter/widgets.dart';

/// The behaviour of an item, menu or slot. A field that is not set keeps its
/// value from the KDL.
class MenuBinding {
  const MenuBinding({
    this.onSelected,
    this.intent,
    this.enabled,
    this.checked,
    this.label,
    this.visible,
    this.shortcut,
    this.icon,
    this.items,
  });

  /// As a [shortcut], this takes away the one that the KDL gives.
  static const MenuSerializableShortcut noShortcut = _NoShortcut();

  /// Runs when the item is chosen, unless [intent] has an enabled action.
  ///
  /// Either one replaces what a role would do.
  final VoidCallback? onSelected;

  /// Goes to the focused widget's action when the item is chosen.
  final Intent? intent;

  /// An item also needs a handler or a role to be enabled. On a menu or a
  /// slot, false disables everything in it.
  final bool? enabled;

  /// Whether the item has a tick.
  final bool? checked;

  /// Replaces the label and its translations.
  final String? label;

  /// False leaves it out of the bar or the pop-up.
  final bool? visible;

  /// Replaces the item's shortcut, or with [noShortcut] removes it.
  ///
  /// In a `MenucBar`, an item that has these keys in the KDL loses them.
  final MenuSerializableShortcut? shortcut;

  /// Replaces the KDL's icon where menuc draws the menu. A native bar can't
  /// show it.
  final Widget? icon;

  /// What fills a slot: items, groups and submenus. A menu gets them at its end.
  final List<PlatformMenuItem>? items;
}

final class _NoShortcut extends CharacterActivator {
  const _NoShortcut() : super('\u0000');
}
