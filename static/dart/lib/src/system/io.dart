/// What the runtime needs from `dart:io`. `web.dart` has the same for a browser.
library;

import 'dart:io';

import '../core/live/transport.dart';
import '../core/menu/event.dart';

/// The path of the running program.
String? get executablePath => Platform.resolvedExecutable;

LiveTransport createTransport() => _IoTransport();

/// Only a browser has a menu of its own, or turns a click into a reader's tap.
void watchBrowser(PressTest partAt) {}

InputKind? get inputOfBrowserClick => null;

/// Only a browser's platform views take the pointer from what is drawn above them.
void Function() shieldPlatformViews() => () {};

/// What to tell the developer about a connection that failed.
String explainFailure(Object error, Uri address) {
  final server = '${address.host}:${address.port}';
  return switch (error) {
    SocketException(osError: OSError(errorCode: 1)) =>
      'the sandbox forbids connecting to $server. Run `menuc init`, or add '
          'com.apple.security.network.client to '
          'macos/Runner/DebugProfile.entitlements, and build again.',
    SocketException(osError: OSError(errorCode: 65)) =>
      'there is no route to $server. Allow this app in Settings > Privacy & '
          'Security > Local Network, and join the same network as the server.',
    WebSocketException() =>
      '$server refused the connection. Check that MENUC_URL is as '
          '`menuc serve` printed it: the token is new at each start.',
    _ => noServerAt(address),
  };
}

final class _IoTransport implements LiveTransport {
  // The server is never behind the proxy that the environment may name.
  final _http = HttpClient()
    ..findProxy = ((_) => 'DIRECT')
    ..connectionTimeout = const Duration(seconds: 5);

  WebSocket? _socket;
  bool _isStopped = false;

  @override
  Future<String?> run(Uri address, void Function(String? frame) onFrame) async {
    try {
      final socket = await WebSocket.connect('$address', customClient: _http);
      // An iPad that has slept gets no other word that the server has gone.
      _socket = socket..pingInterval = const Duration(seconds: 15);
      if (_isStopped) {
        stop();
        return null;
      }
      await socket
          .listen((data) => onFrame(data is String ? data : null))
          .asFuture<void>();
      return explainClosing(socket.closeCode, socket.closeReason);
    } on Object catch (error) {
      return explainFailure(error, address);
    }
  }

  @override
  void stop() {
    _isStopped = true;
    _socket?.close();
    _http.close(force: true);
  }
}
