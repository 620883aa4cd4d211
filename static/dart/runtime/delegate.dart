/// The runtime behind Flutter's own `PlatformMenuBar`.
library;

import 'package:flutter/foundation.dart';
import 'package:flutter/widgets.dart';

import 'app_menus.dart';
import 'bar_platform.dart';
import 'converter.dart';
import 'elements.dart';
import 'entry.dart';
import 'hand_written.dart';
import 'handlers.dart';
import 'intents.dart';
import 'link.dart';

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
    final platform = BarPlatform.current;
    if (platform == null || !platform.isApple) return;
    _link = Link(platform, onNewBar: _showNewBar, onChosen: _choose);
  }

  Link? _link;
  BuildContext? _lockedContext;
  List<PlatformMenuItem> _items = const [];
  List<Entry> _menus = const [];
  bool _hasBindings = false;

  @override
  Future<void> setMenus(List<PlatformMenuItem> topLevelMenus) {
    final link = _link;
    if (link == null) return Future.value();
    final converter = Converter(link.session);
    final menus = <Entry>[];
    HandWritten.asThePlugin(
      menusNeedIds: link.platform == BarPlatform.ipados,
    ).addAll(converter.entries(topLevelMenus), menus);
    _items = topLevelMenus;
    _hasBindings = converter.hasBound;
    _menus = menus..removeWhere((menu) => menu.kind == Kind.separator);
    return link.session.show(_menus);
  }

  @override
  Future<void> clearMenus() {
    _items = const [];
    _menus = const [];
    _hasBindings = false;
    return _link?.session.clear() ?? Future.value();
  }

  /// Takes the host's selections. The constructor has done this already.
  void attachChannelHandler() => _link?.listenToHost();

  /// Ends live reload, for an app or a test that replaces its delegate.
  void dispose() => _link?.close();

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

  /// Within a build, since `context.watch` in a `bind` throws outside one.
  void _showNewBar() {
    if (!_hasBindings) return;
    final root = WidgetsBinding.instance.rootElement;
    void show() => setMenus(_items);
    root == null ? show() : root.owner!.buildScope(root, show);
  }

  void _choose(String id) {
    // Only a debug build is given the bar's context, so it is looked for.
    final bar = findBelow<PlatformMenuBar>(WidgetsBinding.instance.rootElement);

    // The plugin's items are equal whatever their callbacks, so the bar may have
    // newer ones that it has never passed on. One with `AppMenus` always does.
    if (bar?.widget case PlatformMenuBar(
      :final menus,
    ) when !_hasBindings && listEquals(menus, _items)) {
      setMenus(menus);
    }
    final focus = FocusManager.instance.primaryFocus;
    final target = IntentTarget(focus: focus, bar: bar);
    runHandler(_menus, id, invokeIntent: target.invoke);
  }
}
