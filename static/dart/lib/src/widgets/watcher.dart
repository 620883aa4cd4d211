/// Tells when the app may have changed around a widget.
library;

import 'package:flutter/widgets.dart';

/// Navigators, `Actions` and layouts tell nobody above them of a change, so one
/// has to look. This calls each look after every frame, and asks for no frames.
/// A look reads a few facts, and does more only if they have changed.
abstract final class Watcher {
  static final Set<VoidCallback> _looks = {};
  static bool _isWaiting = false;

  static void add(VoidCallback look) {
    _looks.add(look);
    _wait();
  }

  static void remove(VoidCallback look) => _looks.remove(look);

  static void _wait() {
    if (_isWaiting || _looks.isEmpty) return;
    _isWaiting = true;
    WidgetsBinding.instance.addPostFrameCallback((_) {
      _isWaiting = false;
      _wait();
      for (final look in [..._looks]) {
        if (_looks.contains(look)) look();
      }
    });
  }
}
