/// Tells a tap on Alt from its other uses.
library;

import '../keyboard/key_press.dart';
import '../model/shortcut.dart';

final class AltKey {
  /// Whether Alt is down with no other modifier, which underlines the letters.
  bool isDown = false;
  bool _mayBeTap = false;

  void noticePress(KeyPress press) {
    final isAltAlone =
        KeyId.isAlt(press.keys.key) && press.keys.modifiers == Modifier.alt;
    if (!isAltAlone) return noticeOtherUse();
    if (press.isRepeat) return;
    isDown = true;
    // The system makes up a press for a key that was down in another window.
    _mayBeTap = !press.isSynthesized;
  }

  /// For a click, a drag, the wheel or another key.
  void noticeOtherUse() => _mayBeTap = false;

  /// Says whether this ends a tap.
  bool noticeRelease(int key) {
    if (!KeyId.isAlt(key)) return false;
    final isTap = _mayBeTap;
    forget();
    return isTap;
  }

  void forget() => isDown = _mayBeTap = false;
}
