/// What an app writes to give its menus behaviour.
library;

import 'package:flutter/widgets.dart';

import '../menus.g.dart';

/// The menus written in KDL, for the `menus` of a [PlatformMenuBar].
///
/// Hand-written [PlatformMenu]s may stand beside it. It needs `MenucDelegate`.
class AppMenus extends PlatformMenuItem {
  const AppMenus({required this.bind, this.locale}) : super(label: '');

  /// Gives each id its behaviour. Called on each rebuild and each live reload.
  final MenuBinding Function(MenuId id) bind;

  /// Picks the labels' translations. Without it, they are as in the KDL.
  final Locale? locale;

  /// [PlatformMenuBar] skips a rebuild whose descendants are equal. A new one
  /// each time makes it always ask the delegate, which knows what changed.
  @override
  List<PlatformMenuItem> get descendants => [PlatformMenuItem(label: label)];

  /// Only Flutter's own delegate calls this, and would show an empty menu.
  @override
  Iterable<Map<String, Object?>> toChannelRepresentation(
    PlatformMenuDelegate delegate, {
    required MenuItemSerializableIdGenerator getId,
  }) {
    assert(
      false,
      'AppMenus needs its delegate. Before runApp, set '
      'WidgetsBinding.instance.platformMenuDelegate = MenucDelegate();',
    );
    return const [];
  }
}

/// The behaviour of an item, menu or slot. What it leaves out is as in the KDL.
class MenuBinding {
  const MenuBinding({
    this.onSelected,
    this.intent,
    this.enabled,
    this.checked,
    this.label,
    this.visible,
    this.shortcut,
    this.items,
  });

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

  /// False leaves it out of the bar.
  final bool? visible;

  /// Replaces the item's shortcut.
  final MenuSerializableShortcut? shortcut;

  /// What fills a slot: items, groups and submenus. A menu gets them at its end.
  final List<PlatformMenuItem>? items;
}
