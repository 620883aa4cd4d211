/// Decides whether the user can get at a widget.
library;

enum Reach {
  reachable,

  /// It shows, but a modal route takes the input.
  underDialog,

  /// Something that is no route lies over all of it, and has the focus.
  lockedOut,
  hidden;

  static Reach of(Surroundings facts) {
    final isFadedOut = facts.isPaused && facts.isUntouchable;
    final isUnderPage = facts.routesAbove.any((route) => route.isOpaque);
    if (!facts.isShown || isFadedOut || isUnderPage) return hidden;
    if (facts.isCoveredByFocus) return lockedOut;
    final isBlocked =
        facts.routesAbove.isNotEmpty ||
        facts.topsOfOthers.any((route) => route.isDialog);
    return isBlocked ? underDialog : reachable;
  }
}

/// What is known of a widget's place in the app.
///
/// A route without a barrier, such as a toast, is not among it: the user can
/// still see and touch what is there.
final class Surroundings {
  const Surroundings({
    this.isShown = true,
    this.isPaused = false,
    this.isUntouchable = false,
    this.routesAbove = const [],
    this.topsOfOthers = const [],
    this.isCoveredByFocus = false,
  });

  /// False once it has left the tree or its route is popped, and in a tab that
  /// is not in front.
  final bool isShown;

  /// Whether its animations are stopped, and whether it is clear or ignores the
  /// pointer. A cross-fade does both to what it hides, and either alone is common.
  final bool isPaused;
  final bool isUntouchable;

  /// The modal routes above its own, in each navigator around it.
  final List<RouteFacts> routesAbove;

  /// The top modal route of each navigator that is inside it or beside it.
  final List<RouteFacts> topsOfOthers;

  /// Whether the widget that has the focus lies over all of it.
  final bool isCoveredByFocus;
}

final class RouteFacts {
  const RouteFacts({
    this.isOpaque = false,
    this.isPopup = false,
    this.dimsApp = false,
  });

  final bool isOpaque;
  final bool isPopup;
  final bool dimsApp;

  /// Cupertino's sheet is a page, but one that shows what it has blocked.
  bool get isDialog => isPopup || !isOpaque && dimsApp;
}
