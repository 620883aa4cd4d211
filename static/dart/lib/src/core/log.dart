/// Messages for the app's developer.
library;

/// Prints each message once, since most would come again with every build.
final class OnceLog {
  OnceLog(this._print);

  final void Function(String line) _print;
  final Set<String> _printed = {};

  void say(String message) {
    if (_printed.add(message)) _print('menuc: $message');
  }
}
