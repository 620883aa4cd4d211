/// Joins a session to the platform's channel and to the dev server.
library;

import 'package:flutter/services.dart';
import 'package:flutter/widgets.dart';

import '../menus.g.dart';
import 'bar_platform.dart';
import 'executable_stub.dart' if (dart.library.io) 'executable_io.dart';
import 'flutter_host.dart';
import 'host.dart';
import 'live.dart';
import 'plugin.dart';
import 'session.dart';

const _channel = hasPlugin
    ? MethodChannel('enhanced_platform_menu')
    : MethodChannel('flutter/menu');

/// Every test binding has this dispatcher. `integration_test` runs on a device,
/// without the environment of `flutter test`, and an app can import neither.
bool get _isInTest =>
    '${WidgetsBinding.instance.platformDispatcher.runtimeType}' ==
    'TestPlatformDispatcher';

/// Reports an error of the app's own code as Flutter reports one in a build.
void reportError(Object error, StackTrace stack) => FlutterError.reportError(
  FlutterErrorDetails(exception: error, stack: stack, library: 'menuc'),
);

/// A running [session], until [close].
final class Link {
  Link(
    BarPlatform? wanted, {
    required VoidCallback onNewBar,
    required void Function(String id) onChosen,
  }) : platform = compiledFor(wanted?.name ?? '') == null ? null : wanted {
    session = Session(
      // With no bar to show, `bind` and `MenucBar.of` still need menus.
      constants: () => compiledFor((platform ?? BarPlatform.macos).name)!,
      host: _host(),
      onNewBar: onNewBar,
      onChosen: (id) {
        try {
          onChosen(id);
        } on Object catch (error, stack) {
          // The channel would hand the error to the host, which discards it.
          reportError(error, stack);
        }
      },
      log: (message) => debugPrint(message),
    );
    assert(_explainMissingBar(wanted));
    listenToHost();
    if (platform case BarPlatform(:final name)) {
      _disconnect = connectLive(
        session,
        platform: name,
        project: menucProject,
        inTest: _isInTest,
      );
    }
  }

  /// Null where there is no bar, or none was compiled.
  final BarPlatform? platform;
  late final Session session;
  VoidCallback? _disconnect;

  void listenToHost() {
    final host = session.host;
    if (host == null) return;
    _channel.setMethodCallHandler((call) async {
      final id = host.chosenId(call.method, call.arguments);
      if (id != null) session.onChosen(id);
    });
  }

  /// Ends live reload.
  void close() => _disconnect?.call();

  Host? _host() {
    final Send send = _channel.invokeMethod<void>;
    return switch (platform) {
      BarPlatform.ipados when hasPlugin => PluginHost(send),
      BarPlatform.macos when hasPlugin => PluginHost(
        send,
        macExecutable: executable,
      ),
      BarPlatform.macos => FlutterHost(
        send,
        providedTypes: [
          for (final type in PlatformProvidedMenuItemType.values) type.name,
        ],
      ),
      _ => null,
    };
  }

  bool _explainMissingBar(BarPlatform? wanted) {
    if (wanted != null && platform == null) {
      session.log(
        'there is no menu bar, because none was compiled for ${wanted.name}. '
        'Add `${wanted.name}` to `platforms` in menuc.kdl, run `menuc build` '
        'and restart the app.',
      );
    } else if (platform == BarPlatform.ipados && !hasPlugin) {
      session.log(
        'an iPad shows the menu bar only with the plugin. Run `flutter pub add '
        'enhanced_platform_menu` and `menuc build`, and build the app again.',
      );
    }
    return true;
  }
}
