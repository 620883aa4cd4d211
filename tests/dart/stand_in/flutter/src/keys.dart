/// The keyboard, which is only declared.
library;

class LogicalKeyboardKey {
  const LogicalKeyboardKey(this.keyId);

  static const altRight = LogicalKeyboardKey(0);
  static const f2 = LogicalKeyboardKey(0);

  final int keyId;

  external String get keyLabel;
}

abstract class KeyEvent {
  external LogicalKeyboardKey logicalKey;
  external String? character;
}

abstract class KeyUpEvent extends KeyEvent {}

abstract class KeyRepeatEvent extends KeyEvent {}

abstract class HardwareKeyboard {
  external static HardwareKeyboard instance;
  external bool isMetaPressed, isShiftPressed, isAltPressed, isControlPressed;

  bool isLogicalKeyPressed(LogicalKeyboardKey key);
}
