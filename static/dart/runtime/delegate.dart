/// Joins the pure Dart of the runtime to Flutter and the plugin's channel.
library;

import 'package:flutter/foundation.dart';
import 'package:flutter/services.dart';
import 'package:flutter/widgets.dart';

import '../menus.g.dart';
import 'app_menus.dart';
import 'converter.dart';
import 'entry.dart';
import 'hand_written.dart';
import 'live.dart';
import 'session.dart';

const _channel = MethodChannel('enhanced_platform_menu');

/// Shows [AppMenus] and hand-written menus on macOS and iPadOS, and in a debug
/// build keeps them live. On other platforms it does nothing.
///
/// ```dart
/// WidgetsBinding.instance.platformMenuDelegate = MenucDelegate();
/// ```
class MenucDelegate extends PlatformMenuDelegate {
  MenucDelegate() {
    if (!_hasMenuBar) return;
    attachChannelHandler();
    _disconnect = connectLive(
      _session,
      platform: _isIpad ? 'ipados' : 'macos',
      project: menucProject,
    );
  }

  final bool _isIpad = defaultTargetPlatform == TargetPlatform.iOS;
  late final bool _hasMenuBar =
      !kIsWeb && (_isIpad || defaultTargetPlatform == TargetPlatform.macOS);

  late final Session _session = Session(
    constants: _constants,
    send: _channel.invokeMethod<void>,
    invokeIntent: _invokeIntent,
    log: (message) => debugPrint(message),
  );

  VoidCallback? _disconnect;
  BuildContext? _lockedContext;
  List<PlatformMenuItem> _menus = const [];

  BuildContext? get _context =>
      FocusManager.instance.primaryFocus?.context ?? _lockedContext;

  @override
  Future<void> setMenus(List<PlatformMenuItem> topLevelMenus) {
    if (!_hasMenuBar) return Future.value();
    _menus = topLevelMenus;
    return _session.show((bar) {
      final menus = <Entry>[];
      HandWritten.asThePlugin(
        menusNeedIds: _isIpad,
      ).addAll(Converter(bar, _session.log).entries(topLevelMenus), menus);
      return menus..removeWhere((menu) => menu.kind == Kind.separator);
    });
  }

  @override
  Future<void> clearMenus() {
    _menus = const [];
    return _hasMenuBar ? _session.clear() : Future.value();
  }

  /// Takes the host's selections. The constructor has done this already.
  void attachChannelHandler() {
    if (!_hasMenuBar) return;
    _channel.setMethodCallHandler((call) async {
      if ((call.method, call.arguments) case (
        'Menu.Selected',
        {'id': final String id},
      )) {
        _select(id);
      }
    });
  }

  /// Ends live reload, for an app or a test that replaces its delegate.
  void dispose() => _disconnect?.call();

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

  void _select(String id) {
    try {
      // The plugin's items are equal whatever their callbacks, so the bar may
      // have newer ones that it has never passed on.
      final bar =
          _lockedContext?.widget ??
          _context?.findAncestorWidgetOfExactType<PlatformMenuBar>();
      if (bar is PlatformMenuBar && listEquals(bar.menus, _menus)) {
        setMenus(bar.menus);
      }
      _session.onSelected(id);
    } on Object catch (error, stack) {
      // The channel would hand the error to the host, which discards it.
      FlutterError.reportError(
        FlutterErrorDetails(exception: error, stack: stack, library: 'menuc'),
      );
    }
  }

  bool _invokeIntent(Object intent) {
    final context = _context;
    if (context == null || intent is! Intent) return false;
    final action = Actions.maybeFind<Intent>(context, intent: intent);
    if (action == null || !action.isEnabled(intent)) return false;
    Actions.invoke(context, intent);
    return true;
  }

  Constants _constants() {
    if (_isIpad) {
      return (
        menus: ipadosMenus,
        roles: ipadosRoles,
        translations: ipadosTranslations,
      );
    }
    return (
      menus: macosMenus,
      roles: macosRoles,
      translations: macosTranslations,
    );
  }
}
