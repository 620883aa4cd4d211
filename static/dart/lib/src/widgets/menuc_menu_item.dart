/// An item for a slot, with what Flutter's own lacks.
library;

import 'package:flutter/widgets.dart';

/// A [PlatformMenuItem] that can have a tick and an icon, for a binding's `items`.
class MenucMenuItem extends PlatformMenuItem {
  const MenucMenuItem({
    required super.label,
    super.shortcut,
    super.onSelected,
    super.onSelectedIntent,
    this.checked,
    this.icon,
  });

  /// Null for an item that can't have a tick.
  final bool? checked;

  /// It shows where menuc draws the menu. A native bar can't show a widget.
  final Widget? icon;
}
