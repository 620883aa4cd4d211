/// Which item a key press means, where no system matches shortcuts for us.
library;

import '../model/node.dart';
import '../model/shortcut.dart';
import '../model/tree.dart';

/// A keypad key's id is this plus its character's.
const _keypad = 0x200000200;

/// The ids of the left Ctrl key and the right Meta key.
const _firstModifier = 0x200000100;
const _lastModifier = 0x200000107;

/// The keys of a US keyboard, without Shift and with it. Windows reports no
/// character while Ctrl is down, and Linux reports only the shifted key.
const _plainKeys = r"`1234567890-=[]\;',./";
const _shiftedKeys = r'~!@#$%^&*()_+{}|:"<>?';

/// One key going down.
final class KeyPress {
  /// [character] is what the key would type, if the system says.
  KeyPress(int key, int modifiers, {String? character, this.mayBeAltGr = false})
    : keys = Shortcut(_offKeypad(key), modifiers),
      character = _isPrintable(character) ? character : null;

  final Shortcut keys;
  final String? character;

  /// Whether the right Alt key is down with Ctrl, which is how Windows reports
  /// the key that types @ and € on many keyboards.
  final bool mayBeAltGr;

  bool get _isAltGr =>
      mayBeAltGr &&
      character != null &&
      character?.toLowerCase() != keys.character;

  /// Whether Ctrl, Alt or Meta is down.
  bool get hasCommandKey => keys.modifiers & ~Modifier.shift != 0;

  /// Whether the key itself is Ctrl, Shift, Alt or Meta.
  bool get isModifier =>
      _firstModifier <= keys.key && keys.key <= _lastModifier;

  bool get isFunctionKey => KeyId.f1 <= keys.key && keys.key <= KeyId.f24;

  /// Whether a text field would take this as text.
  bool get isTyping => hasCommandKey
      ? _isAltGr
      : keys.character != null || keys.key == KeyId.enter;

  /// The Alt letters that this may be: a Russian keyboard has two on a key.
  List<String> get accessKeys => [
    if (keys.modifiers == 0 || keys.modifiers == Modifier.alt)
      ...[character?.toLowerCase(), keys.character].nonNulls,
  ];

  /// The item of [menus] whose shortcut this is, enabled or not.
  ItemNode? itemIn(List<Node> menus) {
    final owners = <Shortcut?, ItemNode>{};
    for (final item in menus.allItems.where((item) => item.shortcut != null)) {
      final shortcut = item.shortcut;
      if (owners[shortcut]?.enabled != true) owners[shortcut] = item;
    }
    return _readings().map((reading) => owners[reading]).nonNulls.firstOrNull;
  }

  /// The shortcuts that this may be, the most exact first.
  Iterable<Shortcut> _readings() sync* {
    if (_isAltGr) return;
    yield keys;
    final symbol = character ?? _usCharacter();
    if (symbol == null) return;
    final key = symbol.toLowerCase().runes.first;
    yield Shortcut(key, keys.modifiers);

    // Shift only served to reach a symbol, as in Ctrl+?.
    final isLetter = symbol.toLowerCase() != symbol.toUpperCase();
    if (keys.has(Modifier.shift) && !isLetter && symbol != ' ') {
      if (symbol != keys.character || _shiftedKeys.contains(symbol)) {
        yield Shortcut(key, keys.modifiers & ~Modifier.shift);
      }
      final plain = _twin(symbol, from: _shiftedKeys, to: _plainKeys);
      if (plain != null) yield Shortcut.ofCharacter(plain, keys.modifiers);
    }

    // As in browsers, Ctrl++ needs no Shift.
    if (symbol == '=' && hasCommandKey) {
      yield Shortcut.ofCharacter('+', keys.modifiers);
    }
  }

  String? _usCharacter() {
    final plain = keys.character;
    if (plain == null || !keys.has(Modifier.shift)) return plain;
    return _twin(plain, from: _plainKeys, to: _shiftedKeys) ?? plain;
  }

  static String? _twin(String key, {required String from, required String to}) {
    final index = from.indexOf(key);
    return index < 0 ? null : to[index];
  }

  static int _offKeypad(int key) {
    final code = key - _keypad;
    if (code == 0x0d) return KeyId.enter;
    return 0x20 < code && code < 0x7f ? code : key;
  }

  static bool _isPrintable(String? character) {
    final code = character?.runes.firstOrNull;
    return code != null && code >= 0x20 && code != 0x7f;
  }
}
