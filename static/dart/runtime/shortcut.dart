/// A key with its modifiers, and how each platform spells it.
library;

import 'entry.dart';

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
  static const f1 = 0x100000801;
  static const f24 = 0x100000818;
  static const space = 0x20;

  /// Up to this, a key's id is the code point of its character.
  static const lastCharacter = 0x10ffff;
}

/// A shortcut in the one form in which two can be compared.
final class Shortcut {
  const Shortcut(this.key, this.modifiers);

  /// A capital is its small letter with Shift.
  factory Shortcut.ofCharacter(String character, int modifiers) {
    final small = character.toLowerCase();
    final shift = small == character ? 0 : Modifier.shift;
    return Shortcut(small.runes.first, modifiers | shift);
  }

  /// Reads a shortcut as the channel carries it.
  static Shortcut? fromJson(Json? keys) {
    if (keys == null) return null;
    final modifiers = keys['shortcutModifiers'] as int? ?? 0;
    return switch (keys['shortcutTrigger'] ?? keys['shortcutCharacter']) {
      final int key => Shortcut(key, modifiers),
      final String character => Shortcut.ofCharacter(character, modifiers),
      _ => null,
    };
  }

  /// The id of a `LogicalKeyboardKey`.
  final int key;

  /// Bits of [Modifier].
  final int modifiers;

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

/// How one platform writes shortcuts.
final class Spelling {
  const Spelling._(this._modifiers, this._keys, this._joiner);

  /// `Ctrl+Shift+S`, with the names that the user's keyboard has.
  Spelling.inWords({
    required String meta,
    String? control,
    String? alt,
    String? shift,
  }) : this._(
         {
           Modifier.meta: meta,
           Modifier.control: control ?? 'Ctrl',
           Modifier.alt: alt ?? 'Alt',
           Modifier.shift: shift ?? 'Shift',
         },
         _keyWords,
         '+',
       );

  /// `⇧⌘S`.
  static const apple = Spelling._(_modifierSigns, _keySigns, '');

  final Map<int, String> _modifiers;
  final Map<int, String> _keys;
  final String _joiner;

  /// [nameOf] is asked for the keys that have no spelling here.
  String spell(Shortcut shortcut, {required String Function(int key) nameOf}) =>
      [
        for (final MapEntry(key: modifier, value: name) in _modifiers.entries)
          if (shortcut.has(modifier)) name,
        _keys[shortcut.key] ?? _capital(shortcut) ?? nameOf(shortcut.key),
      ].join(_joiner);

  @override
  bool operator ==(Object other) =>
      other is Spelling &&
      _modifiers.keys.every((key) => _modifiers[key] == other._modifiers[key]);

  @override
  int get hashCode => Object.hashAll(_modifiers.values);

  /// The capital of ß is SS, which is no key.
  static String? _capital(Shortcut shortcut) {
    final capital = shortcut.character?.toUpperCase();
    return capital?.runes.length == 1 ? capital : shortcut.character;
  }
}

const _modifierSigns = {
  Modifier.control: '⌃',
  Modifier.alt: '⌥',
  Modifier.shift: '⇧',
  Modifier.meta: '⌘',
};

const _keySigns = {
  KeyId.space: 'Space',
  KeyId.backspace: '⌫',
  KeyId.tab: '⇥',
  KeyId.enter: '↩',
  KeyId.escape: '⎋',
  KeyId.delete: '⌦',
  KeyId.down: '↓',
  KeyId.left: '←',
  KeyId.right: '→',
  KeyId.up: '↑',
  KeyId.end: '↘',
  KeyId.home: '↖',
  KeyId.pageDown: '⇟',
  KeyId.pageUp: '⇞',
};

const _keyWords = {
  KeyId.space: 'Space',
  KeyId.escape: 'Esc',
  KeyId.down: 'Down',
  KeyId.left: 'Left',
  KeyId.right: 'Right',
  KeyId.up: 'Up',
};
