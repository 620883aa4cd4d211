/// The socket under live reload, which differs between `dart:io` and the web.
library;

/// The close code with which the server turns an app away.
const _refused = 1008;

abstract interface class LiveTransport {
  /// Connects, and passes on each frame until the socket closes. A frame that
  /// is not text is null.
  ///
  /// Returns what to tell the developer, if the connection failed.
  Future<String?> run(Uri address, void Function(String? frame) onFrame);

  /// Closes the socket, or gives up the attempt to open it.
  void stop();
}

/// The usual reason for a failed connection.
String noServerAt(Uri address) =>
    'no dev server at ${address.host}:${address.port}; run `menuc serve` for '
    'live menus.';

/// Null unless the server has turned the app away, and said why.
String? explainClosing(int? code, String? reason) =>
    code == _refused ? '$reason; keeping the built-in menus.' : null;
