/// Decides which of several bars shows.
library;

import 'bar_platform.dart';
import 'link.dart';
import 'session.dart';

/// A `MenucBar`, as the stage sees it.
abstract interface class StagedBar {
  void onNewBar();

  /// Says whether a handler ran.
  bool choose(String id);
}

/// The bars that are mounted, and the one session that they share.
final class Stage {
  Stage._();

  /// Null while no bar is mounted.
  static Stage? current;

  /// Adds [bar] as the newest.
  static Stage enter(StagedBar bar) => (current ??= Stage._()).._bars.add(bar);

  /// The oldest first.
  final List<StagedBar> _bars = [];
  final Set<StagedBar> _outOfSight = {};

  late final Link _link = Link(
    BarPlatform.current,
    onNewBar: () {
      for (final bar in _bars) {
        bar.onNewBar();
      }
    },
    onChosen: (id) => showing?.choose(id),
  );

  Session get session => _link.session;

  /// Null where no bar shows.
  BarPlatform? get platform => _link.platform;

  /// The newest bar in sight, or else the newest of all.
  StagedBar? get showing =>
      _bars.where((bar) => !_outOfSight.contains(bar)).lastOrNull ??
      _bars.lastOrNull;

  /// A bar that comes back into sight counts as the newest. So it shows in that
  /// same frame, even if it is built before the bar that it replaces.
  void report(StagedBar bar, {required bool isInSight}) {
    if (!isInSight) {
      _outOfSight.add(bar);
    } else if (_outOfSight.remove(bar)) {
      _bars
        ..remove(bar)
        ..add(bar);
    }
  }

  void leave(StagedBar bar) {
    _bars.remove(bar);
    _outOfSight.remove(bar);
    if (_bars.isNotEmpty) return;
    current = null;
    session.clear();
    _link.close();
  }
}
