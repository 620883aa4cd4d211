/// The native code that draws a bar, and what each kind is sent.
library;

import 'entry.dart';

/// Calls a method of a host.
typedef Send = Future<void> Function(String method, Json? arguments);

/// Native code that draws a bar.
abstract interface class Host {
  Future<void> show(List<Entry> menus);

  /// The id of the item that a call from the host has chosen, if it has.
  String? chosenId(String method, Object? arguments);
}

/// The macOS or iPadOS half of `enhanced_platform_menu`.
final class PluginHost implements Host {
  /// [macExecutable] is the path of the running program, on macOS alone.
  PluginHost(this._send, {String? macExecutable})
    : _assetFolder = macExecutable == null ? null : _assetsOf(macExecutable);

  final Send _send;
  final String? _assetFolder;

  @override
  Future<void> show(List<Entry> menus) {
    // macOS refuses an empty bar.
    if (menus.isEmpty) return _send('Menu.Clear', null);
    return _send('Menu.Set', {
      'menus': [for (final menu in mapEntries(menus, _locate)) menu.toJson()],
    });
  }

  @override
  String? chosenId(String method, Object? arguments) => switch (arguments) {
    {'id': final String id} when method == 'Menu.Selected' => id,
    _ => null,
  };

  /// On macOS the plugin puts the assets' folder before a key that begins with
  /// that folder already, and finds nothing. It does find an absolute path, and
  /// a package's asset.
  Entry _locate(Entry entry) {
    final asset = entry.rest['asset'];
    if (_assetFolder == null || asset is! String) return entry;
    if (asset.startsWith('/') || asset.startsWith('packages/')) return entry;
    return entry.copyWith(
      rest: {...entry.rest, 'asset': '$_assetFolder/$asset'},
    );
  }

  /// The program is `Name.app/Contents/MacOS/Name`.
  static String _assetsOf(String executable) {
    final contents = executable.replaceFirst(RegExp(r'/[^/]*/[^/]*$'), '');
    return '$contents/Frameworks/App.framework/Resources/flutter_assets';
  }
}
