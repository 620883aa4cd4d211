/// Decides which of several bars shows.
library;

/// The `MenucBar`s that are in the widget tree.
final class MountedBars<Bar extends Object> {
  /// The oldest first.
  final List<Bar> all = [];
  final Set<Bar> _outOfSight = {};

  /// The newest bar in sight, or else the newest of all.
  Bar? get showing =>
      all.where((bar) => !_outOfSight.contains(bar)).lastOrNull ??
      all.lastOrNull;

  void add(Bar bar) => all.add(bar);

  void remove(Bar bar) {
    all.remove(bar);
    _outOfSight.remove(bar);
  }

  /// A bar that comes back into sight counts as the newest. So it shows in that
  /// same frame, even if it is built before the bar that it replaces.
  void report(Bar bar, {required bool isInSight}) {
    if (!isInSight) {
      _outOfSight.add(bar);
    } else if (_outOfSight.remove(bar)) {
      all
        ..remove(bar)
        ..add(bar);
    }
  }
}
