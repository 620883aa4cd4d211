/// Tells whether a row without a key still stands for the same thing.
library;

/// What has become of the row that an open pop-up is about.
enum RowFate {
  /// The row's newest `bind` is about the thing that was clicked.
  same,

  /// It was edited or replaced. Only the `bind` that opened the menu is safe.
  unknown,

  /// The list has moved its things to other rows.
  recycled,
}

/// The text that a row shows at some moment, and that of the rows beside it.
final class RowCaption {
  const RowCaption(this.text, {this.others = const {}});

  final String text;
  final Set<String> others;

  bool get _isTelling => text.isNotEmpty && !others.contains(text);

  RowFate fateSince(RowCaption opening) {
    if (text == opening.text) {
      return _isTelling && opening._isTelling ? RowFate.same : RowFate.unknown;
    }
    final hasMoved =
        opening.others.contains(text) ||
        opening._isTelling && others.contains(opening.text);
    return hasMoved ? RowFate.recycled : RowFate.unknown;
  }
}
