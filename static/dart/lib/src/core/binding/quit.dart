/// What Quit and Exit do on Windows and Linux.
library;

/// Ends the app, unless it refuses in either of the ways that an app can.
///
/// [closeIfGuarded] says whether the window has a close guard, which it has
/// then left the decision to. [mayExit] asks the app's lifecycle listeners.
///
/// The engine would ask those listeners itself, but on Linux only once: after a
/// refusal, another request throws, and the close button crashes the app.
Future<void> quit({
  required Future<bool> Function() closeIfGuarded,
  required Future<bool> Function() mayExit,
  required Future<void> Function() exit,
}) async {
  if (await closeIfGuarded()) return;
  if (await mayExit()) await exit();
}
