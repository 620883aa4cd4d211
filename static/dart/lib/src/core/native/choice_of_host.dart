/// Which native code shows a platform's bar.
library;

import '../keyboard/shortcut_keys.dart';
import '../payload/app_platform.dart';
import 'flutter_host.dart';
import 'native_host.dart';
import 'plugin_host.dart';

extension ChoiceOfHost on AppPlatform {
  /// Null where the system shows no bar for this app.
  NativeHost? host(
    SendToHost send, {
    required bool hasPlugin,
    required String? Function() executable,
    required List<String> providedTypes,
  }) {
    if (!hasSystemBar) return null;
    if (hasPlugin) {
      final path = assetsNeedFullPaths ? executable() : null;
      return PluginHost(send, macExecutable: path);
    }
    if (needsPlugin) return null;
    return FlutterHost(send, providedTypes: providedTypes, order: menuOrder);
  }

  SystemKeys systemKeys({required bool hasPlugin}) {
    if (isInBrowser) return SystemKeys.browser;
    if (!hasSystemBar || needsPlugin && !hasPlugin) return SystemKeys.none;
    return flutterSeesKeysFirst ? SystemKeys.afterFlutter : SystemKeys.taken;
  }

  /// What to tell a developer whose app shows no bar here.
  String? whyNoBar({required bool hasPlugin}) {
    if (bar == null) {
      return 'there is no menu bar, because none was compiled for $name. Add '
          '`$name` to `platforms` in menuc.kdl, run `menuc build` and restart '
          'the app.';
    }
    if (needsPlugin && !hasPlugin) {
      return 'an iPad shows the menu bar only with the plugin. Run `flutter pub '
          'add enhanced_platform_menu` and `menuc build`, and build the app '
          'again.';
    }
    return null;
  }
}
