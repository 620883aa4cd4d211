/// The one place where the runtime reads the app's generated menus.
library;

import 'package:flutter/foundation.dart';

import '../app/menus.g.dart';
import '../core.dart';

export '../app/menus.g.dart' show MenuId;

/// The name in the app's pubspec.
String? get projectName => menucProject;

/// Null for an id that is not written in the KDL, or is newer than the app.
MenuId? menuIdOf(String id) => menuIds[id];

AppPlatform? get _device {
  if (kIsWeb) return webPlatform;
  return switch (defaultTargetPlatform) {
    TargetPlatform.macOS => macosPlatform,
    TargetPlatform.iOS => ipadosPlatform,
    TargetPlatform.windows => windowsPlatform,
    TargetPlatform.linux => linuxPlatform,
    TargetPlatform.android => androidPlatform,
    _ => null,
  };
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

/// A release build knows its platform, but the compiler sees through only a
/// direct test of it, such as this.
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

bool get hasBackButton => _device?.hasBackButton ?? false;

bool get isInAppleBrowser =>
    _isOnApple && (runningPlatform?.isInBrowser ?? false);

KeyboardRules get keyboardRules =>
    (isInAppleBrowser ? null : runningPlatform?.keyboard) ??
    const KeyboardRules();

/// On any other platform, `MenucBar.of` and pop-ups still need menus. They get
/// those of macOS, which is always compiled.
AppPlatform get platformWithMenus => runningPlatform ?? macosPlatform;
