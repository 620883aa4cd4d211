/// Decides whether an open pop-up may follow the widget that it came from.
library;

/// What says which thing a pop-up is about. Flutter gives a row without a key to
/// another thing when its list changes, and tells nobody.
enum RowIdentity {
  /// It has a target, or a key that tells it from its neighbours.
  known,

  /// It has neither, but no other widget has the same pop-up.
  alone,

  /// It may stand for a neighbour after any build.
  unknown;

  /// [keys] are those on and around the widget. [neighbours] has the same for
  /// each other widget of its list that has the same pop-up.
  static RowIdentity of({
    required Object? target,
    required Set<Object> keys,
    required Iterable<Set<Object>> neighbours,
  }) {
    if (target != null) return known;
    if (neighbours.isEmpty) return alone;
    return neighbours.any((other) => other.containsAll(keys)) ? unknown : known;
  }

  /// Whether a new `bind` is about the thing that was clicked.
  bool get takesNewBind => this == known;

  /// Whether what `bind` watches is still that thing's, and not a neighbour's.
  bool get followsWatched => this != unknown;
}
