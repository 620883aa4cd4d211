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
    this.popups = const {},
    this.hasSystemBar = false,
    this.isBarInWindow = false,
    this.hasBackButton = false,
    this.isInBrowser = false,
    this.keyboard = const KeyboardRules(),
    this.reader = const ReaderRules(),
    this.flutterSeesKeysFirst = false,
    this.needsPlugin = false,
    this.menusNeedIds = false,
    this.assetsNeedFullPaths = false,
    this.menuOrder = const [],
  });

  /// As in `menuc.kdl`.
  final String name;

  /// Null if the project doesn't compile this platform.
  final BarConstants? bar;

  /// By name. Each is a bar with one menu.
  final Map<String, BarConstants> popups;

  final bool hasSystemBar;

  /// Whether the app draws a bar above its content.
  final bool isBarInWindow;
  final bool hasBackButton;

  /// Whether it may run on an Apple system, where the keys are then Apple's.
  final bool isInBrowser;

  final KeyboardRules keyboard;
  final ReaderRules reader;

  /// Whether the system's bar gets only the keys that Flutter leaves.
  final bool flutterSeesKeysFirst;

  /// Whether the system shows no bar without the plugin.
  final bool needsPlugin;

  /// Whether the plugin confuses menus that have no id.
  final bool menusNeedIds;

  /// Whether the plugin finds the app's own assets only by an absolute path.
  final bool assetsNeedFullPaths;

  /// The order of the top-level menus, in which null stands for the app's own.
  final List<StandardMenu?> menuOrder;
}

/// How a platform's keyboard works. The defaults are Apple's.
final class KeyboardRules {
  const KeyboardRules({
    this.metaKeyName,
    this.flutterEditsText = false,
    this.hasNumLock = false,
    this.hasAltLetters = false,
    this.altTapLightsBar = false,
    this.typesAltCodes = false,
  });

  /// `Win` or `Super`. Null where shortcuts are written with Apple's signs.
  final String? metaKeyName;

  /// Otherwise Flutter leaves a text field's editing keys to the system, and
  /// reports them as unhandled.
  final bool flutterEditsText;
  final bool hasNumLock;

  /// Whether Alt with a letter opens a menu, rather than typing a character.
  final bool hasAltLetters;

  /// Whether a tap on Alt alone does what F10 does.
  final bool altTapLightsBar;

  /// Whether Alt with the keypad's digits types a character by its code.
  final bool typesAltCodes;
}

/// What a platform's screen reader is told by Flutter. The defaults are macOS's.
final class ReaderRules {
  const ReaderRules({
    this.followsFocus = false,
    this.hasMenuRoles = false,
    this.speaksDetails = false,
    this.followsRoutes = false,
    this.keepsOldNodes = false,
  });

  /// Otherwise it has to be told of the highlight by announcements.
  final bool followsFocus;

  /// Whether it says that a node is a menu, or opens one. The browser's engine
  /// gives no clicks to the roles for ticked items, so those can't be used.
  final bool hasMenuRoles;

  /// Whether it speaks a node's hint, and that a node is disabled.
  final bool speaksDetails;

  /// Whether it goes into a new route, and speaks its name.
  final bool followsRoutes;

  /// Whether the engine keeps a node's first name, and the nodes that have gone.
  /// Orca freezes the app if it goes between two nodes with the same name.
  final bool keepsOldNodes;
}

/// One platform's bar, as `menus.g.dart` has it.
final class BarConstants {
  const BarConstants({
    required this.menus,
    this.roles = const {},
    this.details = const {},
    this.hidden = const {},
    this.messageKeys = const {},
    this.messages = const {},
    this.letters = const {},
  });

  /// The payload.
  final Json menus;

  /// The role of each item that has one, by id.
  final Map<String, String> roles;

  /// What the payload has no key for, by id.
  final Map<String, Json> details;

  /// The items that have no row, by the id of their menu.
  final Json hidden;

  /// The key in [messages] of each label that is translated, by id.
  final Map<String, String> messageKeys;

  /// By locale and then by key. All platforms share one such map.
  final Map<String, Map<String, String>> messages;

  /// The usual Alt letters of standard labels, arranged as [messages] is.
  final Map<String, Map<String, String>> letters;

  Json toJson() => {
    'menus': menus,
    'roles': roles,
    'details': details,
    'messageKeys': messageKeys,
    'messages': messages,
    'hidden': hidden,
    'letters': letters,
  };
}
