/// The classes of the plugin, in an app that depends on it.
library;

import 'package:enhanced_platform_menu/enhanced_platform_menu.dart';
import 'package:flutter/widgets.dart';

import '../core.dart';

const hasPlugin = true;

/// Null unless [item] is one of the plugin's menus.
HandWrittenMenu? pluginMenu(
  PlatformMenuItem item,
  List<HandWritten> Function(List<PlatformMenuItem> items) read,
) => item is EnhancedPlatformMenu
    ? HandWrittenMenu(
        item.label,
        read(item.menus),
        icon: readIcon(item.icon?.serialize()),
        options: (
          standard: StandardMenu.named(item.identifier?.name),
          removesDefaults: item.removeDefaultItems,
        ),
      )
    : null;

/// What one of the plugin's items has beyond Flutter's, and null for any other.
({bool? checked, NativeIcon? icon})? pluginItemExtras(PlatformMenuItem item) =>
    item is EnhancedPlatformMenuItem
    ? (checked: item.checked, icon: readIcon(item.icon?.serialize()))
    : null;
