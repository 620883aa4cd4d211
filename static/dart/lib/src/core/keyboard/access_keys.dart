/// Picks the letters that open menus and choose items together with Alt.
library;

import '../model/node.dart';
import '../model/shortcut.dart';
import '../model/standard.dart';
import '../model/tree.dart';
import 'letters.dart';

const _lastResort = 'abcdefghijklmnopqrstuvwxyz1234567890';

/// The letters that people know the standard English items by.
const _usualLetters = {
  'File': 'f',
  'Edit': 'e',
  'Format': 'o',
  'View': 'v',
  'Window': 'w',
  'Help': 'h',
  'Undo': 'u',
  'Redo': 'r',
  'Cut': 't',
  'Copy': 'c',
  'Paste': 'p',
  'Delete': 'd',
  'Select All': 'a',
  'Exit': 'x',
  'Quit': 'q',
  'About': 'a',
};

/// The Alt letter of every row, worked out for a menu when it is first needed.
///
/// The rows of the KDL choose first, whether or not they show. So no letter
/// moves when an item is hidden, greyed, or added to a slot.
final class AccessKeys {
  /// [bound] is what the bindings have made of the [compiled] menus, without
  /// the rows that are [invisible]. [usual] has the letters of the standard
  /// labels in the app's language, by id.
  AccessKeys({
    required List<Node> compiled,
    required List<Node> bound,
    Map<String, RowNode> invisible = const {},
    Map<String, String> usual = const {},
  }) : _compiled = compiled,
       _bound = bound,
       _invisible = invisible,
       _usual = usual;

  final List<Node> _compiled;
  final List<Node> _bound;
  final Map<String, RowNode> _invisible;
  final Map<String, String> _usual;
  final Map<MenuNode, Map<String, String>> _byMenu = {};

  /// Alt with a title's letter must not be a shortcut as well.
  late final Map<String, String> _ofTitles = _pick(_compiled, _bound, {
    for (final item in [..._bound, ..._invisible.values].allItems)
      if (item.shortcut case Shortcut(
        modifiers: Modifier.alt,
        :final character?,
      ))
        character,
  });

  late final Map<String, MenuNode> _parents = {
    for (final menu in _bound.allRows.whereType<MenuNode>())
      for (final row in menu.children.whereType<RowNode>()) row.id: menu,
  };

  /// A small letter, or null for a row that can't have one.
  String? of(String id) {
    if (_ofTitles[id] case final letter?) return letter;
    final menu = _parents[id];
    if (menu == null) return null;
    final letters = _byMenu[menu] ??= _pick(
      _compiled.menuWithId(menu.id)?.children ?? const [],
      menu.children,
      const {},
    );
    return letters[id];
  }

  Map<String, String> _pick(
    List<Node> compiled,
    List<Node> bound,
    Set<String> reserved,
  ) {
    final others = {
      for (final row in bound.whereType<RowNode>())
        if (!row.details.isHidden) row.id: row,
    };
    final written = [
      for (final row in compiled.whereType<RowNode>())
        if (!row.details.isHidden)
          _Claim(
            others.remove(row.id) ?? _invisible[row.id] ?? row,
            row.label,
            _usual[row.id],
          ),
    ];
    final picker = _Picker(reserved)
      ..pickFor(written)
      ..pickFor([
        for (final row in others.values) _Claim(row, row.label, null),
      ]);
    return picker.picked;
  }
}

/// A row that wants a letter.
final class _Claim {
  _Claim(this.row, this._untranslated, this._usualInLocale);

  final RowNode row;
  final String _untranslated;
  final String? _usualInLocale;

  /// A label with no letter to type, such as a Japanese one, gets one added
  /// from its untranslated form, as in `ファイル(F)`.
  late final bool isForeign = !smallLetters(row.label).any(isTypeable);
  late final String _text = isForeign ? _untranslated : row.label;
  late final List<String> letters = smallLetters(_text);

  Role? get role => switch (row) {
    ItemNode(:final role) => role,
    MenuNode() => null,
  };

  /// The one that the KDL asks for.
  String? get written => _ifShowable(row.details.accessKey);

  String? get usual =>
      _ifShowable(_usualInLocale) ??
      (_text == _untranslated ? _ifShowable(row.details.usualKey) : null) ??
      _usualLetters[_text] ??
      // A role keeps its letter in "Undo Typing".
      (role == null ? null : _usualLetters[_text.split(' ').first]);

  String? _ifShowable(String? letter) =>
      isForeign || isEastAsian(row.label) || letters.contains(letter)
      ? letter
      : null;
}

/// Hands out the letters of one menu.
final class _Picker {
  _Picker(Set<String> reserved)
    : _unshared = {...reserved},
      _taken = {...reserved};

  final Set<String> _unshared;
  final Set<String> _taken;

  /// By id.
  final Map<String, String> picked = {};

  void pickFor(List<_Claim> claims) {
    void offer(
      Iterable<String> Function(_Claim claim) wishes, {
      bool Function(String letter)? isFree,
    }) {
      for (final claim in claims) {
        if (picked.containsKey(claim.row.id)) continue;
        final free = wishes(
          claim,
        ).where(isTypeable).where(isFree ?? _taken.add);
        if (free.firstOrNull case final letter?) picked[claim.row.id] = letter;
      }
    }

    offer(
      (claim) => [?claim.written],
      isFree: (letter) => !_unshared.contains(letter),
    );
    _taken.addAll(picked.values);
    offer((claim) => [?claim.usual]);
    // Where Cut and Copy begin alike, as in French, a slip must not cut.
    offer((claim) => claim.letters.take(claim.role == Role.copy ? 1 : 0));
    offer((claim) => initialsOf(claim.letters).take(1));
    offer((claim) => initialsOf(claim.letters));
    offer((claim) => claim.letters);
    offer((claim) => claim.isForeign ? _lastResort.split('') : const []);
    // A row with no letter of its own left shares one, but never a chosen or
    // usual one, which would stop running its item.
    _unshared.addAll([
      for (final claim in claims) ?claim.written ?? claim.usual,
    ]);
    offer(
      (claim) => claim.letters,
      isFree: (letter) => !_unshared.contains(letter),
    );
  }
}
