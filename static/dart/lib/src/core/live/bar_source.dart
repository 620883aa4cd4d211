/// Which compiled bar is the current one.
library;

import 'dart:convert';

import '../log.dart';
import '../payload/app_platform.dart';
import '../payload/compiled_bar.dart';
import 'live_client.dart';

/// Gives the dev server's bar while there is one, and else the app's constants.
final class BarSource implements LiveListener {
  BarSource({
    required this.constants,
    required this.onNewBar,
    required this.onChosen,
    required this.log,
  });

  /// Asked on each rebuild, since a hot reload changes the answer.
  final BarConstants Function() constants;

  /// Told when the dev server has replaced [bar].
  final void Function() onNewBar;

  /// Told of an id that a preview has chosen.
  final void Function(String id) onChosen;
  final OnceLog log;

  BarConstants? _lastConstants;
  late CompiledBar _bar;
  bool _isLive = false;

  CompiledBar get bar {
    _noticeHotReload();
    return _bar;
  }

  @override
  void onBar(CompiledBar bar) {
    _lastConstants = constants();
    _bar = bar;
    _isLive = true;
    onNewBar();
  }

  /// The server's last bar stays until there are newer constants.
  @override
  void onDisconnected() => _isLive = false;

  @override
  void onSelected(String id) => onChosen(id);

  @override
  void onProblem(String message) => log.say(message);

  void _noticeHotReload() {
    final now = constants();
    final before = _lastConstants;
    if (identical(now, before)) return;
    _lastConstants = now;
    // A hot reload may make constants again without changing them.
    if (_isLive || before != null && jsonEncode(before) == jsonEncode(now)) {
      return;
    }
    _bar = CompiledBar.fromConstants(now);
  }
}
