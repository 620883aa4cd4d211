/// Keeps the system's bar in step with the app's menus.
library;

import '../log.dart';
import '../model/node.dart';
import '../model/sections.dart';
import '../model/shortcut.dart';
import '../model/tree.dart';
import 'native_host.dart';

/// Sends menus only when they change, since a host rebuilds its whole bar.
final class NativeBar {
  NativeBar(this._host, this._log);

  /// Null where Flutter draws the bar, or nothing does.
  final NativeHost? _host;
  final OnceLog _log;

  /// Null until the host has taken some menus.
  List<Node>? _shown;

  Future<void> show(List<Node> menus) {
    if (_shown?.looksLike(menus) ?? false) return Future.value();
    assert(_logSharedShortcuts(menus));
    return _send(menus);
  }

  Future<void> clear() => _send(const []);

  Future<void> _send(List<Node> menus) async {
    _shown = menus;
    try {
      await _host?.show(menus.withoutHidden);
    } on Object catch (error) {
      _shown = null;
      _log.say('${_host?.name} did not take the menu bar: $error');
    }
  }

  /// The compiler can't see the shortcuts that come from Dart.
  bool _logSharedShortcuts(List<Node> menus) {
    final owners = <Shortcut, ItemNode>{};
    for (final item in menus.allItems) {
      final shortcut = item.shortcut;
      if (shortcut == null) continue;
      final first = owners.putIfAbsent(shortcut, () => item);
      if (!identical(first, item)) {
        _log.say('"${first.label}" and "${item.label}" have the same shortcut');
      }
    }
    return true;
  }
}
