/// Which compiled bar is the current one, and what the host is showing.
library;

import 'dart:convert';

import 'bar.dart';
import 'entry.dart';
import 'host.dart';
import 'live.dart';
import 'shortcut.dart';

/// The generated constants of one platform.
typedef Constants = ({Json menus, Json roles, Json translations});

/// The state under `MenucBar` and `MenucDelegate`, without Flutter.
final class Session implements LiveListener {
  Session({
    required this.constants,
    required this.host,
    required this.onNewBar,
    required this.onChosen,
    required void Function(String message) log,
  }) : _log = log;

  /// Asked on each rebuild, since a hot reload changes the answer.
  final Constants Function() constants;

  /// Null where Flutter draws the bar, or nothing does.
  final Host? host;

  /// Told when the dev server has replaced [bar].
  final void Function() onNewBar;

  /// Told of an id that the host or a preview has chosen.
  final void Function(String id) onChosen;

  final void Function(String message) _log;
  final Set<String> _logged = {};

  List<Entry> _shown = const [];
  bool _hostIsCurrent = false;

  Constants? _compiled;
  late Bar _bar;
  bool _isLive = false;

  /// The dev server's bar, or else the compiled one.
  Bar get bar {
    _noticeHotReload();
    return _bar;
  }

  /// Sends [menus] to the host, unless it shows the same already.
  Future<void> show(List<Entry> menus) {
    final isSame = _hostIsCurrent && allLookAlike(menus, _shown);
    _shown = menus;
    if (isSame) return Future.value();
    assert(_logSharedShortcuts());
    return _tellHost();
  }

  Future<void> clear() {
    _shown = const [];
    return _tellHost();
  }

  @override
  void onBar(Bar bar) {
    _compiled = constants();
    _bar = bar;
    _isLive = true;
    onNewBar();
  }

  /// The bar stays until there are newer constants.
  @override
  void onDisconnected() => _isLive = false;

  @override
  void onSelected(String id) => onChosen(id);

  /// Logs each message once.
  @override
  void log(String message) {
    if (_logged.add(message)) _log('menuc: $message');
  }

  void _noticeHotReload() {
    final now = constants();
    final before = _compiled;
    if (now == before) return;
    _compiled = now;
    if (_isLive || before != null && _encode(before) == _encode(now)) return;
    _bar = Bar(now.menus, now.roles, now.translations);
  }

  static String _encode(Constants constants) =>
      jsonEncode([constants.menus, constants.roles, constants.translations]);

  Future<void> _tellHost() async {
    _hostIsCurrent = true;
    try {
      await host?.show(_shown);
    } on Object catch (error) {
      _hostIsCurrent = false;
      log('the host did not take the menu bar: $error');
    }
  }

  /// The compiler can't see the shortcuts that come from Dart.
  bool _logSharedShortcuts() {
    final owners = <Shortcut?, Entry>{};
    for (final item in walk(_shown).where((entry) => entry.shortcut != null)) {
      final shortcut = Shortcut.fromJson(item.shortcut);
      final first = owners.putIfAbsent(shortcut, () => item);
      if (!identical(first, item)) {
        log('"${first.label}" and "${item.label}" have the same shortcut');
      }
    }
    return true;
  }
}
