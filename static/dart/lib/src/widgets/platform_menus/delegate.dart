/// The runtime behind Flutter's own `PlatformMenuBar`.
library;

import 'dart:async';

import 'package:flutter/foundation.dart';
import 'package:flutter/widgets.dart';

import '../../core.dart';
import '../app_menu_source.dart';
import '../binding_reader.dart';
import '../elements.dart';
import '../intents.dart';
import '../keys/key_router.dart';
import '../system_bar.dart';
import '../this_app.dart';
import 'app_menus.dart';

/// Shows [AppMenus] and hand-written menus on macOS and iPadOS, and in a debug
/// build keeps them live. On other platforms it does nothing.
///
/// An app that uses `MenucBar` doesn't need it.
///
/// ```dart
/// WidgetsBinding.instance.platformMenuDelegate = MenucDelegate();
/// ```
class MenucDelegate extends PlatformMenuDelegate {
  MenucDelegate() {
    if (runningPlatform?.hasSystemBar != true) return;
    final source = _source = AppMenuSource()..addListener(_showNewBar);
    _systemBar = SystemBar(source, onAction: _perform);
  }

  /// Both are null where the system has no bar.
  AppMenuSource? _source;
  SystemBar? _systemBar;
  BuildContext? _lockedContext;
  List<PlatformMenuItem> _items = const [];
  List<Node> _menus = const [];
  bool _hasBindings = false;

  late final _keys = _HiddenItemKeys(() => _menus);

  final _target = IntentTarget.ofBar(
    focus: () => FocusManager.instance.primaryFocus,
    bar: _findBar,
  );

  /// Only a debug build is given the bar's context, so it is looked for.
  static Element? _findBar() =>
      findBelow<PlatformMenuBar>(WidgetsBinding.instance.rootElement);

  @override
  Future<void> setMenus(List<PlatformMenuItem> topLevelMenus) {
    final (source, systemBar) = (_source, _systemBar);
    if (source == null || systemBar == null) return Future.value();
    final reader = BindingReader(source, _target);
    final menus = <Node>[];
    HandWrittenLayout.asThePlugin(
      menusNeedIds: platformWithMenus.menusNeedIds,
    ).addAll(reader.handWritten(topLevelMenus), menus);
    _items = topLevelMenus;
    _hasBindings = reader.hasBound;
    _menus = menus..removeWhere((menu) => menu is SeparatorNode);
    _menus.allItems.any(isHiddenItem)
        ? KeyRouter.add(_keys, KeyRank.barShortcuts)
        : KeyRouter.clients.remove(_keys);
    return systemBar.show(_menus);
  }

  @override
  Future<void> clearMenus() {
    _items = const [];
    _menus = const [];
    _hasBindings = false;
    KeyRouter.clients.remove(_keys);
    return _systemBar?.clear() ?? Future.value();
  }

  /// Listens for the user's choices. The constructor has done this already.
  void attachChannelHandler() => _systemBar?.listenToHost();

  /// Ends live reload, for an app or a test that replaces its delegate.
  void dispose() => _source?.stopLiveReload();

  @override
  bool debugLockDelegate(BuildContext context) => _relock(context, context);

  @override
  bool debugUnlockDelegate(BuildContext context) => _relock(context, null);

  bool _relock(BuildContext asker, BuildContext? holder) {
    var isAllowed = true;
    assert(() {
      isAllowed = _lockedContext == null || identical(_lockedContext, asker);
      if (isAllowed) _lockedContext = holder;
      return true;
    }());
    return isAllowed;
  }

  /// `bind` may watch the context of any widget above the bar, which it can do
  /// only in a build. So those build again, as after a hot reload.
  void _showNewBar() {
    if (!_hasBindings) return;
    final (bar, items) = (_findBar(), _items);
    if (bar == null) return unawaited(setMenus(items));
    bar.visitAncestorElements((element) {
      if (element is ComponentElement) element.markNeedsBuild();
      return true;
    });
    WidgetsBinding.instance
      ..scheduleForcedFrame()
      ..addPostFrameCallback((_) {
        // No build makes a constant bar again.
        if (identical(items, _items)) setMenus(items);
      });
  }

  void _perform(UserAction action) {
    // The plugin's items are equal whatever their callbacks, so the bar may have
    // newer ones that it has never passed on. One with `AppMenus` always does.
    if (_findBar()?.widget case PlatformMenuBar(
      :final menus,
    ) when !_hasBindings && listEquals(menus, _items)) {
      setMenus(menus);
    }
    action.performIn(_menus);
  }
}

/// The system's bar doesn't have the hidden items, so it can't run their keys.
class _HiddenItemKeys with KeyClient {
  _HiddenItemKeys(this._menus);

  final List<Node> Function() _menus;

  @override
  bool onPressLast(KeyPress press) {
    final outcome = fireShortcut(
      press,
      [..._menus().allItems.where(isHiddenItem)],
      turn: KeyTurn.last,
      system: SystemKeys.taken,
      isInTextField: isTextField(FocusManager.instance.primaryFocus),
      run: (item) => KeyRouter.clients.run(item, press),
    );
    return outcome == KeyOutcome.used;
  }
}
