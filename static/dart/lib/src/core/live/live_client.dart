/// The debug build's connection to `menuc serve`.
library;

import 'dart:async';

import '../../system/io.dart'
    if (dart.library.js_interop) '../../system/web.dart';
import '../payload/compiled_bar.dart';
import '../payload/frame.dart';
import 'transport.dart';

/// Flutter's `kDebugMode`. Being a constant, it lets the compiler drop the
/// client from profile and release builds.
const _isDebug =
    !bool.fromEnvironment('dart.vm.product') &&
    !bool.fromEnvironment('dart.vm.profile');

const _firstWait = Duration(milliseconds: 100);
const _longestWait = Duration(seconds: 2);

/// Where the dev server is.
const defaultUrl = String.fromEnvironment(
  'MENUC_URL',
  defaultValue: 'ws://127.0.0.1:6368/ws',
);

/// Replaces `MENUC_URL`, and turns live reload on in a test.
String? urlForTests;

/// Hears what the dev server has to say.
abstract interface class LiveListener {
  void onBar(CompiledBar bar);

  void onPopup(String name, CompiledBar popup);

  /// A preview has chosen an item.
  void onSelected(String id);

  void onDisconnected();

  /// May be given the same message many times.
  void onProblem(String message);
}

/// Keeps a listener connected, trying again for as long as there is no server.
final class LiveClient {
  LiveClient._(this._listener, this._address, this._transport);

  /// Null outside a debug build. It is null [inTest] too, since a test must see
  /// the menus that it was built with, and leave no timer behind.
  static LiveClient? connect(
    LiveListener listener, {
    required String platform,
    required String? project,
    String url = defaultUrl,
    bool inTest = false,
  }) {
    if (!_isDebug) return null;
    url = urlForTests ?? (inTest ? '' : url);
    if (url.isEmpty) return null;
    final uri = Uri.tryParse(url);
    if (uri == null || !uri.isScheme('ws') && !uri.isScheme('wss')) {
      listener.onProblem(
        'MENUC_URL should look like ws://127.0.0.1:6368/ws: $url',
      );
      return null;
    }
    final address = uri.replace(
      queryParameters: {
        ...uri.queryParameters,
        'platform': platform,
        'project': ?project,
      },
    );
    return LiveClient._(listener, address, createTransport()).._attempt();
  }

  final LiveListener _listener;
  final Uri _address;
  final LiveTransport _transport;

  Duration _wait = _firstWait;
  Timer? _retry;
  bool _isStopped = false;

  void stop() {
    _isStopped = true;
    _retry?.cancel();
    _transport.stop();
  }

  Future<void> _attempt() async {
    final problem = await _transport.run(_address, _receive);
    if (problem != null && !_isStopped) _listener.onProblem(problem);
    _listener.onDisconnected();
    if (_isStopped) return;
    _retry = Timer(_wait, _attempt);
    _wait = _wait * 2 < _longestWait ? _wait * 2 : _longestWait;
  }

  void _receive(String? text) {
    final ServerFrame? frame;
    try {
      frame = ServerFrame.read(text!);
    } on Object {
      return _listener.onProblem('ignored a frame that it could not read.');
    }
    _wait = _firstWait;
    // Outside the `try`, so that the app's own errors are reported as usual.
    switch (frame) {
      case BarFrame(:final bar):
        _listener.onBar(bar);
      case PopupFrame(:final name, :final popup):
        _listener.onPopup(name, popup);
      case SelectedFrame(:final id):
        _listener.onSelected(id);
      case TooNewFrame():
        _listener.onProblem(
          'the dev server is newer than this app; restart the app.',
        );
      case null:
    }
  }
}
