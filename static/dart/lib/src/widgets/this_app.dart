/// The one place where the runtime reads the app's generated menus.
library;

import 'package:flutter/foundation.dart';

import '../app/menus.g.dart';
import '../core.dart';
import '../packages/enhanced_platform_menu.dart';

export '../app/menus.g.dart' show MenuId;

/// The name in the app's pubspec.
String? get projectName => menucProject;

/// Being a constant, it leaves Flutter's image loading out of a release build that
/// needs none. A live reload, or one of the plugin's items, may bring an image.
const mayShowImages = menucHasImages || hasPlugin || kDebugMode;

/// Null for an id that is not written in the KDL, or is newer than the app.
MenuId? menuIdOf(String id) => menuIds[id];

/// A release build works out a getter with this while it compiles, and so leaves
/// out what only other platforms need. A switch expression in such a getter
/// fails the build, and no test shows that.
const _fixedInRelease = pragma('vm:platform-const-if', !kDebugMode);

@_fixedInRelease
AppPlatform? get _device {
  if (kIsWeb) return webPlatform;
  if (defaultTargetPlatform == TargetPlatform.macOS) return macosPlatform;
  if (defaultTargetPlatform == TargetPlatform.iOS) return ipadosPlatform;
  if (defaultTargetPlatform == TargetPlatform.windows) return windowsPlatform;
  if (defaultTargetPlatform == TargetPlatform.linux) return linuxPlatform;
  if (defaultTargetPlatform == TargetPlatform.android) return androidPlatform;
  return null;
}

/// Null if the project doesn't compile the platform that the app runs on.
/// `flutter test` claims to be Android.
AppPlatform? get runningPlatform => _device?.bar == null ? null : _device;

/// What to tell the developer of an app whose users will miss a bar. On a phone
/// and in a browser they won't.
String? whyNoBar({required bool hasPlugin}) => switch (_device) {
  AppPlatform(isInBrowser: true) || null => null,
  AppPlatform(hasSystemBar: false, isBarInWindow: false) => null,
  final platform => platform.whyNoBar(hasPlugin: hasPlugin),
};

@_fixedInRelease
bool get _isOnApple =>
    defaultTargetPlatform == TargetPlatform.macOS ||
    defaultTargetPlatform == TargetPlatform.iOS;

/// Whether the app draws a bar above its child. The first test leaves the
/// drawing code out of Apple's builds.
bool get isBarInWindow =>
    (kIsWeb || !_isOnApple) && (runningPlatform?.isBarInWindow ?? false);

/// Apple's systems provide About and Quit, or have none.
bool get mayHaveApplicationRoles => kIsWeb || !_isOnApple;

/// Whether a click with Ctrl is a right click.
bool get hasControlClick => _isOnApple;

/// Whether a screen reader is worked by a finger. A browser has its system's answer.
bool get isOnPhone =>
    defaultTargetPlatform == TargetPlatform.android ||
    defaultTargetPlatform == TargetPlatform.iOS;

/// A click on a desktop browser's Back closes the menus anyway.
bool get hasBackButton => isOnPhone && (_device?.hasBackButton ?? false);

ReaderRules get readerRules => _device?.reader ?? const ReaderRules();

bool get isInAppleBrowser =>
    _isOnApple && (runningPlatform?.isInBrowser ?? false);

KeyboardRules get keyboardRules =>
    (isInAppleBrowser ? null : runningPlatform?.keyboard) ??
    const KeyboardRules();

/// On any other platform, `MenucBar.of` and pop-ups still need menus. They get
/// those of macOS, which is always compiled.
AppPlatform get platformWithMenus => runningPlatform ?? macosPlatform;
