/// A key with its modifiers.
library;

/// The bits of `shortcutModifiers`.
abstract final class Modifier {
  /// Command, or the Windows or Super key.
  static const meta = 1;
  static const shift = 2;
  static const alt = 4;
  static const control = 8;
}

/// The ids that Flutter's `LogicalKeyboardKey` gives to keys that type nothing.
abstract final class KeyId {
  static const backspace = 0x100000008;
  static const tab = 0x100000009;
  static const enter = 0x10000000d;
  static const escape = 0x10000001b;
  static const delete = 0x10000007f;
  static const down = 0x100000301;
  static const left = 0x100000302;
  static const right = 0x100000303;
  static const up = 0x100000304;
  static const end = 0x100000305;
  static const home = 0x100000306;
  static const pageDown = 0x100000307;
  static const pageUp = 0x100000308;
  static const clear = 0x100000401;
  static const insert = 0x100000407;
  static const contextMenu = 0x100000505;
  static const f1 = 0x100000801;
  static const f10 = 0x10000080a;
  static const f24 = 0x100000818;
  static const space = 0x20;

  /// Up to this, a key's id is the code point of its character.
  static const lastCharacter = 0x10ffff;

  static const altLeft = 0x200000104;
  static const altRight = 0x200000105;

  /// Power and brightness are in the first range. The second has the volume,
  /// the media keys and a phone's Back.
  static bool isForDevice(int key) =>
      0x100000600 <= key && key <= 0x1000006ff ||
      0x100000a00 <= key && key <= 0x1000011ff;

  static bool isAlt(int key) => key == altLeft || key == altRight;

  /// The first range runs from the left Ctrl to the right Meta. The second has
  /// AltGr, Super, Fn and the locks.
  static bool isModifier(int key) =>
      0x200000100 <= key && key <= 0x200000107 ||
      0x100000100 <= key && key <= 0x1000001ff;
}

/// Two are equal if the same keys press them, however they were written.
final class Shortcut {
  const Shortcut(this.key, this.modifiers) : written = null;

  /// A capital is its small letter with Shift.
  Shortcut.ofCharacter(String character, int modifiers)
    : key = character.toLowerCase().runes.first,
      modifiers = character == character.toLowerCase()
          ? modifiers
          : modifiers | Modifier.shift,
      written = (character: character, modifiers: modifiers);

  /// The id of a `LogicalKeyboardKey`.
  final int key;

  /// Bits of [Modifier].
  final int modifiers;

  /// One that was written as a character is sent to the system as one.
  final ({String character, int modifiers})? written;

  /// Whether any of these bits is set.
  bool has(int modifier) => modifiers & modifier != 0;

  /// Null for a key such as Tab or F1.
  String? get character =>
      key <= KeyId.lastCharacter ? String.fromCharCode(key) : null;

  @override
  bool operator ==(Object other) =>
      other is Shortcut && key == other.key && modifiers == other.modifiers;

  @override
  int get hashCode => key.hashCode ^ modifiers << 24;
}

/// Replaces the KDL's shortcut, or removes it.
final class ShortcutChange {
  const ShortcutChange.to(Shortcut this.keys);

  const ShortcutChange.remove() : keys = null;

  final Shortcut? keys;
}
