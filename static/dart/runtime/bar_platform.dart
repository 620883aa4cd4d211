/// The platform that the app is running on.
library;

import 'package:flutter/foundation.dart';

/// The platforms that have a menu bar, under the names that menuc gives them.
enum BarPlatform {
  macos,
  ipados,
  windows,
  linux;

  /// Null on the web and on Android, which is what `flutter test` claims to be.
  static BarPlatform? get current => kIsWeb
      ? null
      : switch (defaultTargetPlatform) {
          TargetPlatform.macOS => macos,
          TargetPlatform.iOS => ipados,
          TargetPlatform.windows => windows,
          TargetPlatform.linux => linux,
          _ => null,
        };

  /// Whether the system draws the bar. Elsewhere it is in the window.
  bool get isApple => this == macos || this == ipados;
}
