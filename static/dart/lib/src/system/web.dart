/// What `io.dart` has, for a browser.
library;

import '../core/live/transport.dart';

/// A page is not run from a file.
String? get executablePath => null;

/// The web has no menu bar to reload.
LiveTransport? createTransport() => null;
