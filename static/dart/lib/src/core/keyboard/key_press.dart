/// What a key press means, whichever engine and keyboard layout reports it.
library;

import '../model/node.dart';
import '../model/shortcut.dart';
import '../model/tree.dart';
import '../payload/app_platform.dart';
import 'us_keyboard.dart';

/// A keypad key's id is this plus its character's.
const _keypad = 0x200000200;

/// What the keypad's digits and point are without Num Lock.
const _keypadWithoutNumLock = {
  '0': KeyId.insert,
  '1': KeyId.end,
  '2': KeyId.down,
  '3': KeyId.pageDown,
  '4': KeyId.left,
  '5': KeyId.clear,
  '6': KeyId.right,
  '7': KeyId.home,
  '8': KeyId.up,
  '9': KeyId.pageUp,
  '.': KeyId.delete,
};

/// The key that types @ and € on many keyboards.
enum AltGr {
  up,
  down,

  /// Right Alt is down with Ctrl, which is how Windows reports it.
  perhaps,
}

/// One key going down, as the engine reports it.
final class KeyPress {
  KeyPress(
    this.reportedKey,
    this._modifiers, {
    String? character,
    int? physicalKey,
    AltGr altGr = AltGr.up,
    bool isNumLockOn = false,
    this.isRepeat = false,
    this.isSynthesized = false,
    bool isComposing = false,
    KeyboardRules rules = const KeyboardRules(),
  }) : character = _isPrintable(character) ? character : null,
       _physicalKey = physicalKey,
       _altGr = altGr,
       _isNumLockOn = isNumLockOn,
       _isComposing = isComposing,
       _rules = rules;

  /// The id of its `LogicalKeyboardKey`.
  final int reportedKey;

  /// What it would type. Windows doesn't say while Ctrl is down.
  final String? character;
  final bool isRepeat;

  /// Whether Flutter has made it up, to catch up with the system.
  final bool isSynthesized;

  final int _modifiers;

  /// The USB code of its `PhysicalKeyboardKey`.
  final int? _physicalKey;
  final AltGr _altGr;
  final bool _isNumLockOn;
  final bool _isComposing;
  final KeyboardRules _rules;

  /// The key as a shortcut would name it, and the modifiers that are down.
  late final Shortcut keys = Shortcut(_key(), _modifiers);

  /// Whether the key itself is Ctrl, Shift, Caps Lock or the like.
  bool get isModifier => KeyId.isModifier(reportedKey);

  /// Whether a text field would take this as text.
  bool get isTyping => _hasCommandKey
      ? _isWindowsAltGr || _isAltCode
      : keys.character != null || keys.key == KeyId.enter || isForInputMethod;

  /// An input method that is composing uses Escape, the arrows and F6 to F10.
  /// It gets no commands, since a phone's keyboard composes every word.
  bool get isForInputMethod => _isComposing && !_hasCommandKey;

  /// Whether a text field needs it, although Flutter reports it as unhandled.
  bool get isEditedBySystem {
    if (_rules.flutterEditsText) return false;
    final key = keys.key;
    final hasCommandAlone =
        _modifiers == Modifier.control || _modifiers == Modifier.meta;
    return KeyId.down <= key && key <= KeyId.home ||
        key == KeyId.backspace ||
        key == KeyId.delete ||
        hasCommandAlone && const {'a', 'c', 'v', 'x'}.contains(keys.character);
  }

  /// Whether it is the Menu key or Shift+F10.
  bool get asksForPopup =>
      !isRepeat &&
      (keys == const Shortcut(KeyId.contextMenu, 0) ||
          keys == const Shortcut(KeyId.f10, Modifier.shift));

  /// Whether the system may want it even from under a menu, as Alt+F4 or ⌘Q.
  bool get isForSystem =>
      keys.has(Modifier.meta) ||
      KeyId.f1 <= keys.key && keys.key <= KeyId.f24 ||
      keys == const Shortcut(KeyId.space, Modifier.alt);

  /// The Alt letters that this may be: a Russian keyboard has two on a key.
  List<String> get accessKeys {
    if (keys.has(Modifier.control | Modifier.meta)) return const [];
    if (_altGr == AltGr.down || _isAltCode) return const [];
    return [?character?.toLowerCase(), ?keys.character];
  }

  /// The items of [menus] whose shortcut this is, enabled or not.
  List<ItemNode> itemsIn(List<Node> menus) {
    final items = [...menus.allItems.where((item) => item.shortcut != null)];
    for (final reading in _readings()) {
      final owners = [...items.where((item) => item.shortcut == reading)];
      if (owners.isNotEmpty) return owners;
    }
    return const [];
  }

  bool get _hasCommandKey => _modifiers & ~Modifier.shift != 0;

  bool get _isWindowsAltGr =>
      _altGr == AltGr.perhaps &&
      character != null &&
      character?.toLowerCase() != keys.character;

  /// Whether it is a digit of a character's code, as in Alt with 0 1 5 1.
  bool get _isAltCode =>
      _rules.typesAltCodes &&
      _modifiers == Modifier.alt &&
      _isDigit(_keypadCharacter);

  String? get _keypadCharacter {
    final code = reportedKey - _keypad;
    return 0 < code && code < 0x7f ? String.fromCharCode(code) : null;
  }

  int _key() {
    // Windows reports the apostrophe's key under the id of the quotation mark.
    if (reportedKey == 0x22 && character != '"') return 0x27;
    final onKeypad = _keypadCharacter;
    if (onKeypad == null) return reportedKey;
    if (onKeypad == '\r') return KeyId.enter;
    final isNumber =
        character != null ||
        !_rules.hasNumLock ||
        _isNumLockOn && _modifiers & Modifier.shift == 0;
    return (isNumber ? null : _keypadWithoutNumLock[onKeypad]) ??
        onKeypad.runes.first;
  }

  /// The shortcuts that this may be, the most exact first.
  Iterable<Shortcut> _readings() sync* {
    if (_isWindowsAltGr || _isAltCode) return;
    // With AltGr, a key means only the character that it types.
    if (_altGr != AltGr.down) yield keys;
    final symbol = character ?? _guessCharacter();
    if (symbol == null) return;
    final key = symbol.toLowerCase().runes.first;
    yield Shortcut(key, _modifiers);

    final isLetter = symbol.toLowerCase() != symbol.toUpperCase();
    if (keys.has(Modifier.shift) && !isLetter && symbol != ' ') {
      // Shift only served to reach the symbol, as in Ctrl+?.
      final withoutShift = _modifiers & ~Modifier.shift;
      if (character != null ||
          symbol != keys.character ||
          isUsShifted(symbol)) {
        yield Shortcut(key, withoutShift);
      }
      if (usWithoutShift(symbol) case final plain?) {
        yield Shortcut.ofCharacter(plain, _modifiers);
      }
      if (_isMovedKey) yield Shortcut(keys.key, withoutShift);
    }

    // As in browsers, Ctrl++ needs no Shift.
    if (symbol == '=' && _hasCommandKey) {
      yield Shortcut.ofCharacter('+', _modifiers);
    }
  }

  String? _guessCharacter() {
    final plain = keys.character;
    if (plain == null || !keys.has(Modifier.shift)) return plain;
    return usWithShift(plain) ?? plain;
  }

  /// Windows names a key after the US key with the same code. If it is not
  /// where that key is, the layout is another, and its name may need Shift: the
  /// French `/` does.
  bool get _isMovedKey {
    final usual = usCharacterAt(_physicalKey);
    return character == null && usual != null && usual != keys.character;
  }

  static bool _isDigit(String? text) => int.tryParse(text ?? '') != null;

  static bool _isPrintable(String? character) {
    final code = character?.runes.firstOrNull;
    return code != null && code >= 0x20 && code != 0x7f;
  }
}
