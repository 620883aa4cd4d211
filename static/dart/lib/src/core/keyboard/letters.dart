/// The letters of a label.
library;

/// What one key types without an accent key or an input method: ASCII, and the
/// plain Greek, Cyrillic, Armenian, Hebrew, Arabic, Persian, Thai and Georgian letters.
final _typeable = RegExp(
  r'[a-z0-9\u03b1-\u03c9\u0430-\u044f\u0561-\u0586\u05d0-\u05ea'
  r'\u0621-\u063a\u0641-\u064a\u067e\u0686\u06a9\u06af\u06cc\u0e01-\u0e2e\u10d0-\u10f0]',
);

final _letter = RegExp(r'[\p{L}\p{M}\p{N}]', unicode: true);

/// A label cut around the letter to underline.
typedef MarkedLabel = ({String before, String letter, String after});

/// Finds [accessKey] in [label], or else adds it in brackets.
MarkedLabel markAccessKey(String label, String accessKey) {
  final letters = smallLetters(label);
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

/// A label as it shows, which may have its Alt letter added in brackets.
String labelWithLetter(String label, String? letter) {
  if (letter == null) return label;
  final marked = markAccessKey(label, letter);
  return '${marked.before}${marked.letter}${marked.after}';
}

/// Chinese, Japanese and Korean, whose labels show an Alt letter in brackets.
final _eastAsian = RegExp(r'[\u3040-\u9fff\uac00-\ud7af]');

bool isEastAsian(String label) => _eastAsian.hasMatch(label);

bool isTypeable(String letter) =>
    letter.length == 1 && _typeable.hasMatch(letter);

/// The label's letters in lower case, one by one, since lowering a whole label can change its length.
List<String> smallLetters(String label) => [
  for (final unit in label.split('')) unit == 'İ' ? unit : unit.toLowerCase(),
];

Iterable<String> initialsOf(List<String> letters) => [
  for (final (index, letter) in letters.indexed)
    if (_beginsWord(letters, index)) letter,
];

bool _beginsWord(List<String> letters, int index) =>
    _letter.hasMatch(letters[index]) &&
    (index == 0 || !_letter.hasMatch(letters[index - 1]));
