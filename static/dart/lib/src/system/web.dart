/// What `io.dart` has, for a browser.
library;

import 'dart:async';
import 'dart:js_interop';

import '../core/live/transport.dart';
import '../core/menu/event.dart';

/// A page is not run from a file.
String? get executablePath => null;

LiveTransport createTransport() => _WebTransport();

/// The last press in the page, until it has made its click or a key goes down.
({InputKind input, PressedPart part})? _press;
bool _isWatching = false;

/// Keeps the browser's own menu off the app's menus and regions.
///
/// Flutter's switch for that would take the browser's menu from every text field
/// too. And with semantics on, Flutter hears of a press only after the browser
/// has acted on it. So this asks [partAt] at the browser's own events.
void watchBrowser(PressTest partAt) {
  if (_isWatching) return;
  _isWatching = true;
  _listenersOfPage?.abort();
  final signal = (_listenersOfPage = _AbortController()).signal;
  void listen(String type, void Function(_Event event) handler) =>
      _addEventListener(
        type,
        handler.toJS,
        _ListenerOptions(capture: true, signal: signal),
      );

  listen('keydown', (_) => _press = null);
  listen('click', (_) => Timer.run(() => _press = null));
  listen('pointerdown', (event) {
    final input = event.pointerType == 'mouse'
        ? InputKind.mouse
        : InputKind.touch;
    _press = (input: input, part: _partUnder(event, partAt));
  });
  // It would move the focus from a text field to the node that was pressed.
  listen('mousedown', (event) {
    final isRightClick =
        _press?.part == PressedPart.region && event.button == 2;
    if (isRightClick || _press?.part == PressedPart.menus) {
      event.preventDefault();
    }
  });
  // On Windows this comes with the release, which may have closed the menu.
  listen('contextmenu', (event) {
    final part = _press?.part ?? _partUnder(event, partAt);
    if (part != PressedPart.other) event.preventDefault();
  });
}

PressedPart _partUnder(_Event event, PressTest partAt) {
  final target = event.target;
  final view = target.isA<_Element>()
      ? (target! as _Element).closest('flutter-view')
      : null;
  final id = int.tryParse(view?.getAttribute('flt-view-id') ?? '');
  if (view == null || id == null) return PressedPart.other;
  final corner = view.getBoundingClientRect();
  return partAt((x: event.clientX - corner.x, y: event.clientY - corner.y), id);
}

/// With semantics on, a click comes as a reader's tap. Null if it really is one.
InputKind? get inputOfBrowserClick => _press?.input;

/// Keeps the pointer and the keys from every iframe and other platform view, until
/// the result is called. They would take both from a menu that is drawn above them.
void Function() shieldPlatformViews() {
  final sheet = _StyleSheet()
    ..replaceSync(
      'flt-platform-view, flt-platform-view * { pointer-events: none !important }',
    );
  _styleSheets = [..._styleSheets.toDart, sheet].toJS;
  final focused = _activeElement;
  final view = focused?.closest('flt-platform-view')?.closest('flutter-view');
  view?.focus();
  return () {
    _styleSheets = [
      ..._styleSheets.toDart.where((other) => other != sheet),
    ].toJS;
    if (view != null) focused?.focus();
  };
}

/// A hot restart keeps the page, so the next app ends the last one's listeners.
@JS('menucListeners')
external _AbortController? _listenersOfPage;

@JS('document.activeElement')
external _Element? get _activeElement;

@JS('document.adoptedStyleSheets')
external JSArray<_StyleSheet> _styleSheets;

@JS('addEventListener')
external void _addEventListener(
  String type,
  JSFunction listener,
  _ListenerOptions options,
);

extension type _ListenerOptions._(JSObject _) implements JSObject {
  external factory _ListenerOptions({bool capture, JSObject signal});
}

@JS('AbortController')
extension type _AbortController._(JSObject _) implements JSObject {
  external factory _AbortController();

  external JSObject get signal;
  external void abort();
}

@JS('CSSStyleSheet')
extension type _StyleSheet._(JSObject _) implements JSObject {
  external factory _StyleSheet();

  external void replaceSync(String rules);
}

extension type _Event._(JSObject _) implements JSObject {
  external JSObject? get target;
  external String get pointerType;
  external int get button;
  external double get clientX;
  external double get clientY;
  external void preventDefault();
}

@JS('Element')
extension type _Element._(JSObject _) implements JSObject {
  external _Element? closest(String selector);
  external String? getAttribute(String name);
  external void focus();
  external _Rect getBoundingClientRect();
}

extension type _Rect._(JSObject _) implements JSObject {
  external double get x;
  external double get y;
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
