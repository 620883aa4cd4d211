/// What the host is showing, and which compiled bar is the current one.
library;

import 'dart:convert';

import 'bar.dart';
import 'entry.dart';
import 'live.dart';

/// The generated constants of one platform.
typedef Constants = ({Json menus, Json roles, Json translations});

/// The state of a delegate, without Flutter.
final class Session implements LiveListener {
  Session({
    required this.constants,
    required this.send,
    required this.invokeIntent,
    required void Function(String message) log,
  }) : _log = log;

  /// Asked on each rebuild, since a hot reload changes the answer.
  final Constants Function() constants;

  /// Calls a method of the host.
  final Future<void> Function(String method, Json? arguments) send;

  /// Invokes an intent's action, and says whether there was an enabled one.
  final bool Function(Object intent) invokeIntent;

  final void Function(String message) _log;
  final Set<String> _logged = {};

  List<Entry> Function(Bar bar)? _build;
  List<Entry> _shown = const [];
  bool _hostIsCurrent = false;

  Constants? _compiled;
  late Bar _bar;
  bool _isLive = false;

  /// Shows what [build] makes of the current bar, now and after each frame.
  Future<void> show(List<Entry> Function(Bar bar) build) {
    _build = build;
    _noticeHotReload();
    return _refresh(build);
  }

  Future<void> clear() {
    _build = null;
    _shown = const [];
    return _tellHost();
  }

  @override
  void onBar(Bar bar) {
    _compiled = constants();
    _bar = bar;
    _isLive = true;
    if (_build case final build?) _refresh(build);
  }

  /// The bar stays until there are newer constants.
  @override
  void onDisconnected() => _isLive = false;

  /// Runs an item's handler. An unknown or disabled item does nothing.
  @override
  void onSelected(String id) {
    final item = walk(_shown).where((entry) => entry.id == id).firstOrNull;
    if (item == null || item.kind != Kind.leaf || !item.enabled) return;
    if (item.intent case final intent? when invokeIntent(intent)) return;
    item.onSelected?.call();
  }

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

  Future<void> _refresh(List<Entry> Function(Bar bar) build) {
    final before = _shown;
    // Kept even when they look the same, because their handlers are newer.
    _shown = build(_bar);
    if (_hostIsCurrent && allLookAlike(_shown, before)) return Future.value();
    assert(_logSharedShortcuts());
    return _tellHost();
  }

  Future<void> _tellHost() async {
    _hostIsCurrent = true;
    final menus = [for (final menu in _shown) menu.toJson()];
    try {
      // macOS refuses an empty bar.
      await (menus.isEmpty
          ? send('Menu.Clear', null)
          : send('Menu.Set', {'menus': menus}));
    } on Object catch (error) {
      _hostIsCurrent = false;
      log('the host did not take the menu bar: $error');
    }
  }

  /// The compiler can't see the shortcuts that come from Dart.
  bool _logSharedShortcuts() {
    final owners = <String, Entry>{};
    for (final item in walk(_shown).where((entry) => entry.shortcut != null)) {
      final first = owners.putIfAbsent('${item.shortcut}', () => item);
      if (!identical(first, item)) {
        log('"${first.label}" and "${item.label}" have the same shortcut');
      }
    }
    return true;
  }
}
