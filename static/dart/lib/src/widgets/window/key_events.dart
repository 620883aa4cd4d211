/// From Flutter's key events to pure Dart.
library;

import 'package:flutter/services.dart';

import '../../core.dart';

/// Null for a key that goes up.
KeyPress? pressOf(KeyEvent event) {
  if (event is KeyUpEvent) return null;
  final keyboard = HardwareKeyboard.instance;
  return KeyPress(
    event.logicalKey.keyId,
    (keyboard.isMetaPressed ? Modifier.meta : 0) |
        (keyboard.isShiftPressed ? Modifier.shift : 0) |
        (keyboard.isAltPressed ? Modifier.alt : 0) |
        (keyboard.isControlPressed ? Modifier.control : 0),
    character: event.character,
    mayBeAltGr:
        keyboard.isControlPressed &&
        keyboard.isLogicalKeyPressed(LogicalKeyboardKey.altRight),
  );
}
