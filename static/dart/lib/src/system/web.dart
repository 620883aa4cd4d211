/// What `io.dart` has, for a browser.
library;

import 'dart:async';
import 'dart:js_interop';

import '../core/live/transport.dart';

/// A page is not run from a file.
String? get executablePath => null;

LiveTransport createTransport() => _WebTransport();

/// Keeps the browser's own context menu shut until the result is called.
///
/// Flutter's switch for that acts too late for the click in hand, and would
/// take the browser's menu from every text field too.
void Function() blockBrowserMenu() {
  final block = ((_Event event) => event.preventDefault()).toJS;
  _addEventListener('contextmenu', block, true);
  return () => _removeEventListener('contextmenu', block, true);
}

@JS('addEventListener')
external void _addEventListener(String type, JSFunction listener, bool capture);

@JS('removeEventListener')
external void _removeEventListener(
  String type,
  JSFunction listener,
  bool capture,
);

extension type _Event._(JSObject _) implements JSObject {
  external void preventDefault();
}

@JS('WebSocket')
extension type _Socket._(JSObject _) implements JSObject {
  external factory _Socket(String url);

  external set onopen(JSFunction? handler);
  external set onmessage(JSFunction? handler);
  external set onclose(JSFunction? handler);
  external void close();
}

extension type _MessageEvent._(JSObject _) implements JSObject {
  external JSAny? get data;
}

extension type _CloseEvent._(JSObject _) implements JSObject {
  external int get code;
  external String get reason;
}

/// A hot restart keeps the page and its sockets, which would go on calling the
/// app that is gone. So the page remembers the socket for the next app to end.
@JS('menucSocket')
external _Socket? _socketOfPage;

bool _hasConnectedBefore = false;

final class _WebTransport implements LiveTransport {
  _Socket? _socket;

  @override
  Future<String?> run(Uri address, void Function(String? frame) onFrame) async {
    if (!_hasConnectedBefore) {
      _socketOfPage
        ?..onmessage = null
        ..onclose = null
        ..close();
    }
    _hasConnectedBefore = true;

    final _Socket socket;
    try {
      socket = _socketOfPage = _socket = _Socket('$address');
    } on Object catch (error) {
      // As on a page that came by https.
      return 'the browser forbids connecting to the dev server: $error';
    }
    final closing = Completer<String?>();
    var hasOpened = false;
    socket
      ..onopen = (JSObject _) {
        hasOpened = true;
      }.toJS
      ..onmessage = (_MessageEvent event) {
        final data = event.data;
        onFrame(data.isA<JSString>() ? (data! as JSString).toDart : null);
      }.toJS
      ..onclose = (_CloseEvent event) {
        closing.complete(
          hasOpened
              ? explainClosing(event.code, event.reason)
              : _explainFailure(address),
        );
      }.toJS;
    return closing.future;
  }

  @override
  void stop() => _socket?.close();

  /// A browser doesn't tell a page whether it was refused or found nobody.
  static String _explainFailure(Uri address) =>
      '${noServerAt(address)} If it is running, its project must name `web`, and this page must be on localhost.';
}
