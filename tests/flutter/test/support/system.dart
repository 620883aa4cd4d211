/// The native side of the channels.
library;

import 'package:flutter/services.dart';
import 'package:flutter_test/flutter_test.dart';
import 'package:notes/menus/runtime/packages.dart' show hasPlugin;

TestDefaultBinaryMessenger get _messenger =>
    TestDefaultBinaryMessengerBinding.instance.defaultBinaryMessenger;

/// Whichever host this build of the app speaks to.
class FakeHost {
  FakeHost() {
    _messenger.setMockMethodCallHandler(_channel, (call) async {
      received.add(call);
      return null;
    });
    addTearDown(() => _messenger.setMockMethodCallHandler(_channel, null));
  }

  static const _channel = MethodChannel(
    hasPlugin ? 'enhanced_platform_menu' : 'flutter/menu',
  );

  final received = <MethodCall>[];

  List<Map> get menus => switch (received.last.arguments) {
    {'menus': final List menus} || {'0': final List menus} => menus.cast(),
    _ => [],
  };

  Iterable<Map> get nodes => _below(menus);

  Iterable<Object?> get labels => nodes.map((node) => node['label']);

  Map item(String label) => nodes.firstWhere((node) => node['label'] == label);

  Future<void> choose(String label) {
    final id = item(label)['id'];
    final call = hasPlugin
        ? MethodCall('Menu.Selected', {'id': id})
        : MethodCall('Menu.selectedCallback', id);
    return _messenger.handlePlatformMessage(
      _channel.name,
      _channel.codec.encodeMethodCall(call),
      null,
    );
  }

  static Iterable<Map> _below(List nodes) => nodes.cast<Map>().expand(
    (node) => [node, ..._below(node['children'] as List? ?? [])],
  );
}

/// The clipboard, and requests to exit or to close the window.
class FakeSystem {
  FakeSystem() {
    for (final channel in const [
      SystemChannels.platform,
      MethodChannel('window_manager'),
    ]) {
      _messenger.setMockMethodCallHandler(channel, _answer);
      addTearDown(() => _messenger.setMockMethodCallHandler(channel, null));
    }
  }

  String clipboard = '';
  final exits = <Object?>[];
  var closes = 0;
  var _isGuarded = false;

  Future<Object?> _answer(MethodCall call) async {
    switch (call.method) {
      case 'Clipboard.setData':
        clipboard = (call.arguments as Map)['text'] as String;
      case 'Clipboard.getData':
        return {'text': clipboard};
      case 'Clipboard.hasStrings':
        return {'value': clipboard.isNotEmpty};
      case 'setPreventClose':
        _isGuarded = (call.arguments as Map)['isPreventClose'] as bool;
      case 'isPreventClose':
        return _isGuarded;
      case 'close':
        closes++;
      case 'System.exitApplication':
        exits.add((call.arguments as Map)['type']);
    }
    return null;
  }
}
