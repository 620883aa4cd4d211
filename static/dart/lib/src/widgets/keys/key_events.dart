/// From Flutter's key events to those of the core.
library;

import 'package:flutter/services.dart';

import '../../core.dart';
import '../focused_field.dart';
import '../this_app.dart';

/// Null for a key that goes up.
KeyPress? pressOf(KeyEvent event) {
  if (event is KeyUpEvent) return null;
  final keyboard = HardwareKeyboard.instance;
  final isDown = keyboard.isLogicalKeyPressed;
  // Linux reports the Super key under a name of its own.
  final isMeta = keyboard.isMetaPressed || isDown(LogicalKeyboardKey.superKey);
  return KeyPress(
    event.logicalKey.keyId,
    (isMeta ? Modifier.meta : 0) |
        (keyboard.isShiftPressed ? Modifier.shift : 0) |
        (keyboard.isAltPressed ? Modifier.alt : 0) |
        (keyboard.isControlPressed ? Modifier.control : 0),
    character: event.character,
    physicalKey: event.physicalKey.usbHidUsage,
    altGr: isDown(LogicalKeyboardKey.altGraph)
        ? AltGr.down
        : keyboard.isControlPressed && isDown(LogicalKeyboardKey.altRight)
        ? AltGr.perhaps
        : AltGr.up,
    isNumLockOn: keyboard.lockModesEnabled.contains(KeyboardLockMode.numLock),
    isRepeat: event is KeyRepeatEvent,
    isSynthesized: event.synthesized,
    isComposing: focusedField?.textEditingValue.isComposingRangeValid ?? false,
    rules: keyboardRules,
  );
}
