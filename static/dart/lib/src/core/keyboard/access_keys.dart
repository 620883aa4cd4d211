/// Picks the letters that open menus and choose items together with Alt.
library;

import '../model/node.dart';
import '../model/shortcut.dart';
import '../model/standard.dart';
import '../model/tree.dart';

/// What one key types without an accent key or an input method: ASCII, and the
/// plain Greek, Cyrillic, Armenian, Hebrew, Arabic, Thai and Georgian letters.
final _typeable = RegExp(
  r'[a-z0-9\u03b1-\u03c9\u0430-\u044f\u0561-\u0586\u05d0-\u05ea'
  r'\u0621-\u063a\u0641-\u064a\u0e01-\u0e2e\u10d0-\u10f0]',
);

final _letter = RegExp(r'[\p{L}\p{M}\p{N}]', unicode: true);

const _lastResort = 'abcdefghijklmnopqrstuvwxyz1234567890';

/// The letters that people know the standard English items by.
const _usualLetters = {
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

/// The letters that shortcuts in [menus] use with Alt alone.
Set<String> altShortcutLetters(List<Node> menus) => {
  for (final item in menus.allItems)
    if (item.shortcut case Shortcut(modifiers: Modifier.alt, :final character?))
      character,
};

/// A different small letter for each of one menu's [items] that can have one.
///
/// A label with no letter to type, such as a Japanese one, gets one from its
/// [untranslated] label if it can, as in `ファイル(F)`.
Map<RowNode, String> pickAccessKeys(
  List<RowNode> items, {
  required Set<String> reserved,
  required Map<String, String> untranslated,
}) {
  final picked = <RowNode, String>{};
  final taken = {...reserved};
  void offer(Iterable<String> Function(RowNode item) letters) {
    for (final item in items.where((item) => !picked.containsKey(item))) {
      final free = letters(item).where(_isTypeable).where(taken.add);
      if (free.firstOrNull case final letter?) picked[item] = letter;
    }
  }

  bool isForeign(RowNode item) => !_small(item.label).any(_isTypeable);
  String text(RowNode item) =>
      isForeign(item) ? untranslated[item.id] ?? '' : item.label;
  List<String> source(RowNode item) => _small(text(item));
  String? usual(RowNode item) =>
      _usualLetters[text(item)] ??
      (_roleOf(item) != null
          ? _usualLetters[text(item).split(' ').first]
          : null);

  offer((item) => [usual(item)].nonNulls);
  // Where Cut and Copy begin alike, as in French, a slip must not cut.
  offer((item) => _roleOf(item) == Role.copy ? source(item).take(1) : const []);
  offer((item) => _initials(source(item)).take(1));
  offer((item) => _initials(source(item)));
  offer(source);
  offer((item) => isForeign(item) ? _lastResort.split('') : const []);
  return picked;
}

/// A label cut around the letter to underline.
typedef MarkedLabel = ({String before, String letter, String after});

/// Finds [accessKey] in [label], or else adds it in brackets.
MarkedLabel markAccessKey(String label, String accessKey) {
  final letters = _small(label);
  final places = [
    for (final (index, letter) in letters.indexed)
      if (letter == accessKey) index,
  ];
  if (places.isEmpty) {
    final dots = label.endsWith('…') ? '…' : '';
    final text = label.substring(0, label.length - dots.length);
    return (before: '$text(', letter: accessKey.toUpperCase(), after: ')$dots');
  }
  final at = places.firstWhere(
    (index) => _beginsWord(letters, index),
    orElse: () => places.first,
  );
  return (
    before: label.substring(0, at),
    letter: label[at],
    after: label.substring(at + 1),
  );
}

Role? _roleOf(RowNode row) => row is ItemNode ? row.role : null;

bool _isTypeable(String letter) =>
    letter.length == 1 && _typeable.hasMatch(letter);

/// The label's letters in lower case, one by one, since lowering a whole label can change its length.
List<String> _small(String label) => [
  for (final unit in label.split('')) unit == 'İ' ? unit : unit.toLowerCase(),
];

Iterable<String> _initials(List<String> letters) => [
  for (final (index, letter) in letters.indexed)
    if (_beginsWord(letters, index)) letter,
];

bool _beginsWord(List<String> letters, int index) =>
    _letter.hasMatch(letters[index]) &&
    (index == 0 || !_letter.hasMatch(letters[index - 1]));
