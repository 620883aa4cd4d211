/// The WebSocket client.
library;

import 'dart:async';
import 'dart:convert';
import 'dart:io';

import 'bar.dart';
import 'entry.dart';
import 'live.dart';

const _protocol = 1;
const _firstWait = Duration(milliseconds: 100);
const _longestWait = Duration(seconds: 2);

void Function() connect(
  LiveListener listener,
  String url,
  Map<String, String> query,
) {
  final uri = Uri.tryParse(url);
  if (uri == null || !uri.isScheme('ws') && !uri.isScheme('wss')) {
    listener.log('MENUC_URL should look like ws://127.0.0.1:6368/ws: $url');
    return () {};
  }
  final address = uri.replace(
    queryParameters: {...uri.queryParameters, ...query},
  );
  return (_Client(listener, address)..attempt()).stop;
}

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
    _ => 'no dev server at $server; run `menuc serve` for live menus.',
  };
}

final class _Client {
  _Client(this._listener, this._address);

  final LiveListener _listener;
  final Uri _address;

  // The server is never behind the proxy that the environment may name.
  final _http = HttpClient()
    ..findProxy = ((_) => 'DIRECT')
    ..connectionTimeout = const Duration(seconds: 5);

  Duration _wait = _firstWait;
  Timer? _retry;
  WebSocket? _socket;
  bool _stopped = false;

  Future<void> attempt() async {
    try {
      final socket = await WebSocket.connect('$_address', customClient: _http);
      // An iPad that has slept gets no other word that the server has gone.
      _socket = socket..pingInterval = const Duration(seconds: 15);
      if (_stopped) return stop();
      await socket.listen(_receive).asFuture<void>();
      if (socket.closeCode == WebSocketStatus.policyViolation) {
        _listener.log('${socket.closeReason}; keeping the built-in menus.');
      }
    } on Object catch (error) {
      if (!_stopped) _listener.log(explainFailure(error, _address));
    }
    _listener.onDisconnected();
    if (_stopped) return;
    _retry = Timer(_wait, attempt);
    _wait = _wait * 2 < _longestWait ? _wait * 2 : _longestWait;
  }

  void stop() {
    _stopped = true;
    _retry?.cancel();
    _socket?.close();
    _http.close(force: true);
  }

  void _receive(Object? data) {
    final void Function() deliver;
    try {
      deliver = _read(jsonDecode(data as String) as Json);
    } on Object {
      return _listener.log('ignored a frame that it could not read.');
    }
    _wait = _firstWait;
    // Outside the `try`, so that the app's own errors are reported as usual.
    deliver();
  }

  void Function() _read(Json frame) {
    switch (frame) {
      case {'protocol': final int protocol} when protocol > _protocol:
        return () => _listener.log(
          'the dev server is newer than this app; restart the app.',
        );
      case {'method': 'Menu.Set'}:
        final bar = Bar(
          frame['args'] as Json,
          frame['roles'] as Json? ?? const {},
          frame['translations'] as Json? ?? const {},
        );
        return () => _listener.onBar(bar);
      case {'method': 'Menu.Clear'}:
        return () => _listener.onBar(Bar.empty());
      case {'method': 'Menu.Selected', 'args': {'id': final String id}}:
        return () => _listener.onSelected(id);
      default:
        return () {};
    }
  }
}
