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

/// Null on the web and on Android, which is what `flutter test` claims to be.
AppPlatform? get runningPlatform {
  if (kIsWeb) return null;
  return switch (defaultTargetPlatform) {
    TargetPlatform.macOS => macosPlatform,
    TargetPlatform.iOS => ipadosPlatform,
    TargetPlatform.windows => windowsPlatform,
    TargetPlatform.linux => linuxPlatform,
    _ => null,
  };
}

/// Whether the app draws a bar above its child.
///
/// A release build knows its platform, but the compiler sees through only a
/// direct test of it. This one leaves the drawing code out of Apple's builds.
bool get isBarInWindow =>
    (kIsWeb ||
        defaultTargetPlatform != TargetPlatform.macOS &&
            defaultTargetPlatform != TargetPlatform.iOS) &&
    runningPlatform?.bar != null &&
    runningPlatform!.isBarInWindow;

KeyboardRules get keyboardRules =>
    runningPlatform?.keyboard ?? const KeyboardRules();

/// With no bar to show, `bind` and `MenucBar.of` still need menus. They get
/// those of macOS, which is always compiled.
BarConstants get barConstants => runningPlatform?.bar ?? macosPlatform.bar!;
