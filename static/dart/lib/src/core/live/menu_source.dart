/// Which compiled menus are the current ones.
library;

import 'dart:convert';

import '../log.dart';
import '../payload/app_platform.dart';
import '../payload/compiled_bar.dart';
import 'live_client.dart';

const _noMenus = BarConstants(menus: {'menus': <Object?>[]});

/// Gives the dev server's menus while there is one, and else the app's constants.
final class MenuSource implements LiveListener {
  MenuSource({
    required this.constants,
    required this.onChange,
    required this.onChosen,
    required this.log,
  });

  /// Asked on each rebuild, since a hot reload changes the answer.
  final AppPlatform Function() constants;

  /// Told when the dev server has replaced the bar or a pop-up.
  final void Function() onChange;

  /// Told of an id that a preview has chosen.
  final void Function(String id) onChosen;
  final OnceLog log;

  late final _bar = _Newest(() => constants().bar ?? _noMenus);
  final Map<String, _Newest> _popups = {};

  CompiledBar get bar => _bar.value;

  /// It has no menu if this platform lacks the pop-up.
  CompiledBar popup(String name) => _popup(name).value;

  _Newest _popup(String name) =>
      _popups[name] ??= _Newest(() => constants().popups[name] ?? _noMenus);

  @override
  void onBar(CompiledBar bar) {
    _bar.takeFromServer(bar);
    onChange();
  }

  @override
  void onPopup(String name, CompiledBar popup) {
    _popup(name).takeFromServer(popup);
    onChange();
  }

  @override
  void onDisconnected() {
    for (final menus in [_bar, ..._popups.values]) {
      menus.isLive = false;
    }
  }

  @override
  void onSelected(String id) => onChosen(id);

  @override
  void onProblem(String message) => log.say(message);
}

/// The bar, or one pop-up. After the server has gone, what it last sent stays
/// until a hot reload brings other constants.
final class _Newest {
  _Newest(this._constants);

  final BarConstants Function() _constants;
  BarConstants? _lastConstants;
  late CompiledBar _value;
  bool isLive = false;

  CompiledBar get value {
    final (before, now) = (_lastConstants, _constants());
    _lastConstants = now;
    if (isLive || identical(now, before)) return _value;
    // A hot reload may make constants again without changing them.
    if (before != null && jsonEncode(before) == jsonEncode(now)) return _value;
    return _value = CompiledBar.fromConstants(now);
  }

  void takeFromServer(CompiledBar menus) {
    _lastConstants = _constants();
    _value = menus;
    isLive = true;
  }
}
