/// The debug build's connection to `menuc serve`.
library;

import 'bar.dart';
import 'live_stub.dart' if (dart.library.io) 'live_io.dart' as client;

/// Flutter's `kDebugMode`. Being a constant, it lets the compiler drop the
/// client from profile and release builds.
const _isDebug =
    !bool.fromEnvironment('dart.vm.product') &&
    !bool.fromEnvironment('dart.vm.profile');

/// Where the dev server is.
const defaultUrl = String.fromEnvironment(
  'MENUC_URL',
  defaultValue: 'ws://127.0.0.1:6368/ws',
);

/// Hears what the dev server has to say.
abstract interface class LiveListener {
  void onBar(Bar bar);

  /// A preview has chosen an item.
  void onSelected(String id);

  void onDisconnected();

  /// May be given the same message many times.
  void log(String message);
}

/// Replaces `MENUC_URL`, and turns live reload on in a test.
String? urlForTests;

/// Keeps [listener] connected until the returned function is called.
///
/// Outside a debug build, this does nothing. Nor does it [inTest], which must
/// see the menus that it was built with, and leave no timer behind.
void Function() connectLive(
  LiveListener listener, {
  required String platform,
  required String? project,
  String url = defaultUrl,
  bool inTest = false,
}) {
  url = urlForTests ?? (inTest ? '' : url);
  if (!_isDebug || url.isEmpty) return () {};
  return client.connect(listener, url, {
    'platform': platform,
    if (project != null) 'project': project,
  });
}
