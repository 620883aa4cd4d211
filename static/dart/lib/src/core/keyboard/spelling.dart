/// How shortcuts are written in a menu.
library;

import '../model/shortcut.dart';

/// How one platform writes shortcuts.
final class Spelling {
  const Spelling._(this._modifiers, this._keys, this._joiner);

  /// `Ctrl+Shift+S`, with the names that the user's keyboard has.
  Spelling.inWords({
    required String meta,
    String? control,
    String? alt,
    String? shift,
    Map<int, String> keys = const {},
  }) : this._(
         {
           Modifier.meta: meta,
           Modifier.control: control ?? 'Ctrl',
           Modifier.alt: alt ?? 'Alt',
           Modifier.shift: shift ?? 'Shift',
         },
         {..._keyWords, ...keys},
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
      _modifiers.keys.every(
        (key) => _modifiers[key] == other._modifiers[key],
      ) &&
      _keys.length == other._keys.length &&
      _keys.keys.every((key) => _keys[key] == other._keys[key]);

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
