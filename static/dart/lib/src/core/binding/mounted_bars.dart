/// Decides which of several bars shows.
library;

/// The `MenucBar`s that are in the widget tree.
final class MountedBars<Bar extends Object> {
  /// The oldest first.
  final List<Bar> all = [];
  final Set<Bar> _outOfSight = {};
  final Map<Bar, int?> _views = {};

  /// The view that last had the focus, among those with a bar.
  int? _activeView;

  /// The bar of the view that the user is working in, as a Mac's one bar is.
  Bar? get showing => showingIn(_activeView) ?? _newestOf(all);

  /// Each view has its own bar.
  Bar? showingIn(int? view) =>
      _newestOf(all.where((bar) => _views[bar] == view));

  /// The newest in sight, or else the newest of all.
  Bar? _newestOf(Iterable<Bar> bars) =>
      bars.where((bar) => !_outOfSight.contains(bar)).lastOrNull ??
      bars.lastOrNull;

  void noticeFocusIn(int? view) {
    if (_views.containsValue(view)) _activeView = view;
  }

  void add(Bar bar) => all.add(bar);

  void remove(Bar bar) {
    all.remove(bar);
    _outOfSight.remove(bar);
    _views.remove(bar);
  }

  /// A bar that comes back into sight counts as the newest. So it shows in that
  /// same frame, even if it is built before the bar that it replaces.
  void report(Bar bar, {required bool isInSight, int? view}) {
    _views[bar] = view;
    if (!isInSight) {
      _outOfSight.add(bar);
    } else if (_outOfSight.remove(bar)) {
      all
        ..remove(bar)
        ..add(bar);
    }
  }
}
