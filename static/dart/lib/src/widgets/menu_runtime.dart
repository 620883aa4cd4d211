/// Connects the app's menus to the system's bar and to the dev server.
library;

import 'package:flutter/services.dart';
import 'package:flutter/widgets.dart';

import '../core.dart';
import '../packages/enhanced_platform_menu.dart';
import '../system/io.dart' if (dart.library.js_interop) '../system/web.dart';
import 'this_app.dart';

const _channel = MethodChannel(
  hasPlugin ? 'enhanced_platform_menu' : 'flutter/menu',
);

/// Every test binding has this dispatcher. `integration_test` runs on a device,
/// without the environment of `flutter test`, and an app can import neither.
bool get _isInTest =>
    '${WidgetsBinding.instance.platformDispatcher.runtimeType}' ==
    'TestPlatformDispatcher';

/// Reports an error of the app's own code as Flutter reports one in a build.
void reportError(Object error, StackTrace stack) => FlutterError.reportError(
  FlutterErrorDetails(exception: error, stack: stack, library: 'menuc'),
);

/// What `MenucBar` and `MenucDelegate` both stand on.
final class MenuRuntime {
  MenuRuntime({required this.onNewBar, required this.onAction}) {
    assert(_explainMissingBar());
    listenToHost();
    if (platform case AppPlatform(:final name)) {
      _live = LiveClient.connect(
        source,
        platform: name,
        project: projectName,
        inTest: _isInTest,
      );
    }
  }

  /// Told when the dev server has replaced the bar.
  final VoidCallback onNewBar;

  /// Told what the user does in the system's bar or in a preview.
  final void Function(UserAction action) onAction;

  /// Null where there is no bar, or none was compiled.
  final AppPlatform? platform = runningPlatform;

  final log = OnceLog((line) => debugPrint(line));

  late final source = BarSource(
    constants: () => barConstants,
    onNewBar: onNewBar,
    onChosen: (id) => _perform(UserAction.choose(id)),
    log: log,
  );

  late final NativeHost? _host = platform?.host(
    _channel.invokeMethod<void>,
    hasPlugin: hasPlugin,
    executable: () => executablePath,
    providedTypes: [
      for (final type in PlatformProvidedMenuItemType.values) type.name,
    ],
  );

  late final SystemKeys systemKeys =
      platform?.systemKeys(hasPlugin: hasPlugin) ?? SystemKeys.none;

  /// Whether the system shows the menus.
  bool get isNative => _host != null;

  late final nativeBar = NativeBar(_host, log);

  LiveClient? _live;

  void listenToHost() {
    final host = _host;
    if (host == null) return;
    _channel.setMethodCallHandler((call) async {
      final action = host.read(call.method, call.arguments);
      if (action != null) _perform(action);
    });
  }

  void stopLiveReload() => _live?.stop();

  void _perform(UserAction action) {
    try {
      onAction(action);
    } on Object catch (error, stack) {
      // The channel would hand the error to the system, which discards it.
      reportError(error, stack);
    }
  }

  bool _explainMissingBar() {
    final reason = whyNoBar(hasPlugin: hasPlugin);
    if (reason != null) log.say(reason);
    return true;
  }
}
