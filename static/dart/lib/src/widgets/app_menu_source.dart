/// The app's compiled menus, kept live by the dev server.
library;

import 'package:flutter/widgets.dart';

import '../core.dart';
import 'this_app.dart';

/// Every test binding has this dispatcher. `integration_test` runs on a device,
/// without the environment of `flutter test`, and an app can import neither.
bool get _isInTest =>
    '${WidgetsBinding.instance.platformDispatcher.runtimeType}' ==
    'TestPlatformDispatcher';

/// Tells its listeners when the dev server has replaced some menus.
final class AppMenuSource extends ChangeNotifier {
  AppMenuSource() {
    if (runningPlatform case AppPlatform(:final name)) {
      _live = LiveClient.connect(
        menus,
        platform: name,
        project: projectName,
        inTest: _isInTest,
      );
    }
  }

  static AppMenuSource? _shared;
  static int _holders = 0;

  /// The one that all bars and pop-ups share, until each has called [release].
  static AppMenuSource hold() {
    _holders++;
    return _shared ??= AppMenuSource();
  }

  static void release() {
    if (--_holders > 0) return;
    _shared
      ?..stopLiveReload()
      ..dispose();
    _shared = null;
  }

  final log = OnceLog((line) => debugPrint(line));

  late final menus = MenuSource(
    constants: () => platformWithMenus,
    onChange: notifyListeners,
    onChosen: (id) => onChosenInPreview?.call(id),
    log: log,
  );

  void Function(String id)? onChosenInPreview;
  LiveClient? _live;

  void stopLiveReload() => _live?.stop();
}
