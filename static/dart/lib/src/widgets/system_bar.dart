/// Connects the app's menus to the system's bar.
library;

import 'package:flutter/services.dart';
import 'package:flutter/widgets.dart';

import '../core.dart';
import '../packages/enhanced_platform_menu.dart';
import '../system/io.dart' if (dart.library.js_interop) '../system/web.dart';
import 'app_menu_source.dart';
import 'errors.dart';
import 'keys/key_router.dart';
import 'this_app.dart';

const _channel = MethodChannel(
  hasPlugin ? 'enhanced_platform_menu' : 'flutter/menu',
);

/// What `MenucBar` and `MenucDelegate` both stand on. Where the system has no
/// bar, it passes on only the choices of a preview.
final class SystemBar {
  SystemBar(this._source, {required this.onAction}) {
    assert(_explainMissingBar());
    listenToHost();
    _source.onChosenInPreview = (id) => _perform(UserAction.choose(id));
  }

  final AppMenuSource _source;

  /// Told what the user does in the system's bar or in a preview.
  final void Function(UserAction action) onAction;

  final NativeHost? _host = runningPlatform?.host(
    _channel.invokeMethod<void>,
    hasPlugin: hasPlugin,
    executable: () => executablePath,
    providedTypes: [
      for (final type in PlatformProvidedMenuItemType.values) type.name,
    ],
  );

  late final _native = NativeBar(_host, _source.log);

  final SystemKeys keys =
      runningPlatform?.systemKeys(hasPlugin: hasPlugin) ?? SystemKeys.none;

  bool get isShown => _host != null;

  Future<void> show(List<Node> menus) => _native.show(menus);

  Future<void> clear() => _native.clear();

  void listenToHost() {
    final host = _host;
    if (host == null) return;
    _channel.setMethodCallHandler((call) async {
      final action = host.read(call.method, call.arguments);
      if (action != null) _perform(action);
    });
  }

  void _perform(UserAction action) {
    try {
      if (action.isChoice) KeyRouter.clients.closeMenus();
      onAction(action);
    } on Object catch (error, stack) {
      // The channel would hand the error to the system, which discards it.
      reportError(error, stack);
    }
  }

  bool _explainMissingBar() {
    final reason = whyNoBar(hasPlugin: hasPlugin);
    if (reason != null) _source.log.say(reason);
    return true;
  }
}
