/// The bar of an app that has `enhanced_platform_menu`.
library;

import '../model/icon.dart';
import '../model/node.dart';
import '../model/shortcut.dart';
import '../model/user_action.dart';
import '../payload/json.dart';
import 'native_host.dart';

/// The plugin's macOS or iPadOS half. Keys are sent in its own delegate's order.
final class PluginHost implements NativeHost {
  /// [macExecutable] is the path of the running program, on macOS alone.
  PluginHost(this._send, {String? macExecutable})
    : _assetFolder = macExecutable == null ? null : _assetsOf(macExecutable);

  final SendToHost _send;
  final String? _assetFolder;

  @override
  String get name => 'the plugin';

  @override
  Future<void> show(List<Node> menus) {
    // macOS refuses an empty bar.
    if (menus.isEmpty) return _send('Menu.Clear', null);
    return _send('Menu.Set', {
      'menus': [...menus.map(_node)],
    });
  }

  @override
  UserAction? read(String method, Object? arguments) => switch (arguments) {
    {'id': final String id} when method == 'Menu.Selected' => UserAction.choose(
      id,
    ),
    _ => null,
  };

  Json _node(Node node) => switch (node) {
    MenuNode() => {
      'kind': 'menu',
      if (node.isIdSent) 'id': node.id,
      'label': node.label,
      'children': [...node.children.map(_node)],
      if (node.options case final options?) ...{
        'identifier': options.standard?.name,
        'removeDefaults': options.removesDefaults,
      },
      ..._icon(node.icon),
    },
    ItemNode() => {
      'kind': 'leaf',
      'id': node.id,
      'label': node.label,
      'enabled': node.enabled,
      if (node.shortcut case final shortcut?) 'shortcut': _shortcut(shortcut),
      'checked': ?node.checked,
      ..._icon(node.icon),
    },
    ProvidedNode() => {'kind': 'provided', 'type': node.type},
    SlotNode() => {'kind': 'slot', 'id': node.id},
    SeparatorNode() => {'kind': 'separator'},
  };

  /// The plugin reads a character only under keys that Flutter doesn't send.
  Json _shortcut(Shortcut shortcut) => {
    ...writeShortcut(shortcut),
    if (shortcut.written case (:final character, :final modifiers)) ...{
      'character': character,
      'meta': modifiers & Modifier.meta != 0,
      'shift': modifiers & Modifier.shift != 0,
      'alt': modifiers & Modifier.alt != 0,
      'control': modifiers & Modifier.control != 0,
    },
  };

  Json _icon(NativeIcon? icon) => switch (icon) {
    SymbolIcon() => {'symbol': icon.name},
    ImageFileIcon() => {
      'asset': _findablePath(icon.path),
      'isMonochrome': icon.isMonochrome,
    },
    null => const {},
  };

  /// On macOS the plugin puts the assets' folder before a key that begins with
  /// that folder already, and finds nothing. It does find an absolute path, and
  /// a package's asset.
  String _findablePath(String path) {
    final isFound = path.startsWith('/') || path.startsWith('packages/');
    return isFound || _assetFolder == null ? path : '$_assetFolder/$path';
  }

  /// The program is `Name.app/Contents/MacOS/Name`.
  static String _assetsOf(String executable) {
    final contents = executable.replaceFirst(RegExp(r'/[^/]*/[^/]*$'), '');
    return '$contents/Frameworks/App.framework/Resources/flutter_assets';
  }
}
