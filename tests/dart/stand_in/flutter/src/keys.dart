/// The keyboard, which is only declared.
library;

class LogicalKeyboardKey {
  const LogicalKeyboardKey(this.keyId);

  static const altRight = LogicalKeyboardKey(0);
  static const altGraph = LogicalKeyboardKey(0);
  static const superKey = LogicalKeyboardKey(0);
  static const f2 = LogicalKeyboardKey(0);

  final int keyId;

  external String get keyLabel;
}

abstract class KeyEvent {
  external LogicalKeyboardKey logicalKey;
  external ({int usbHidUsage}) physicalKey;
  external String? character;
  external bool synthesized;
}

abstract class KeyUpEvent extends KeyEvent {}

abstract class KeyRepeatEvent extends KeyEvent {}

enum KeyboardLockMode { numLock }

abstract class HardwareKeyboard {
  external static HardwareKeyboard instance;
  external bool isMetaPressed, isShiftPressed, isAltPressed, isControlPressed;
  external Set<LogicalKeyboardKey> logicalKeysPressed;
  external Set<KeyboardLockMode> lockModesEnabled;

  bool isLogicalKeyPressed(LogicalKeyboardKey key);
}
