/// What the compiler tells the runtime about each platform.
library;

import '../model/standard.dart';
import 'json.dart';

/// One platform of the app. All but [bar] comes from the compiler's table for
/// that platform, so the runtime asks this and never compares platforms.
final class AppPlatform {
  const AppPlatform({
    required this.name,
    this.bar,
    this.isBarInWindow = false,
    this.metaKeyName,
    this.needsPlugin = false,
    this.menusNeedIds = false,
    this.assetsNeedFullPaths = false,
    this.menuOrder = const [],
  });

  /// As in `menuc.kdl`.
  final String name;

  /// Null if the project doesn't compile this platform.
  final BarConstants? bar;

  /// Whether the app draws the bar, rather than the system.
  final bool isBarInWindow;

  /// `Win` or `Super`. Null where shortcuts are written with Apple's signs.
  final String? metaKeyName;

  /// Whether the system shows no bar without the plugin.
  final bool needsPlugin;

  /// Whether the plugin confuses menus that have no id.
  final bool menusNeedIds;

  /// Whether the plugin finds the app's own assets only by an absolute path.
  final bool assetsNeedFullPaths;

  /// The order of the top-level menus, in which null stands for the app's own.
  final List<StandardMenu?> menuOrder;
}

/// One platform's bar, as `menus.g.dart` has it.
final class BarConstants {
  const BarConstants({
    required this.menus,
    this.roles = const {},
    this.messageKeys = const {},
    this.messages = const {},
  });

  /// The payload.
  final Json menus;

  /// The role of each item that has one, by id.
  final Map<String, String> roles;

  /// The key in [messages] of each label that is translated, by id.
  final Map<String, String> messageKeys;

  /// By locale and then by key. All platforms share one such map.
  final Map<String, Map<String, String>> messages;

  Json toJson() => {
    'menus': menus,
    'roles': roles,
    'messageKeys': messageKeys,
    'messages': messages,
  };
}
