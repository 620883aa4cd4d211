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

  /// Adds [bar], which is then the one that shows.
  static Stage enter(StagedBar bar) => (current ??= Stage._()).._bars.add(bar);

  final List<StagedBar> _bars = [];

  late final Link _link = Link(
    BarPlatform.current,
    onNewBar: () {
      for (final bar in _bars) {
        bar.onNewBar();
      }
    },
    onChosen: (id) => _bars.lastOrNull?.choose(id),
  );

  Session get session => _link.session;

  /// Null where no bar shows.
  BarPlatform? get platform => _link.platform;

  StagedBar get newest => _bars.last;

  void leave(StagedBar bar) {
    _bars.remove(bar);
    if (_bars.isNotEmpty) return;
    current = null;
    session.clear();
    _link.close();
  }
}
