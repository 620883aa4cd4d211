/// The classes of `enhanced_platform_menu`, which this app depends on.
library;

import 'package:enhanced_platform_menu/enhanced_platform_menu.dart';
import 'package:flutter/widgets.dart';

import 'entry.dart';

const hasPlugin = true;

/// The entry for one of the plugin's menus or items, and null for any other.
Entry? pluginEntry(
  PlatformMenuItem item, {
  required Json? shortcut,
  required List<Entry> Function(List<PlatformMenuItem> items) convert,
}) => switch (item) {
  EnhancedPlatformMenu() => Entry(
    Kind.menu,
    label: item.label,
    children: convert(item.menus),
    rest: {
      'identifier': item.identifier?.name,
      'removeDefaults': item.removeDefaultItems,
      ...?item.icon?.serialize(),
    },
  ),
  EnhancedPlatformMenuItem() => Entry(
    Kind.leaf,
    label: item.label,
    checked: item.checked,
    shortcut: shortcut,
    rest: item.icon?.serialize() ?? const {},
    intent: item.onSelectedIntent,
    onSelected: item.onSelected,
  ),
  _ => null,
};
