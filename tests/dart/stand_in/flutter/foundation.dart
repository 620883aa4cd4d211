/// A stand-in for the parts of Flutter that the runtime and the examples touch.
///
/// It shows that they compile, and runs `MenucDelegate`. All that `MenucBar`
/// needs besides is only declared. It proves nothing about Flutter, for which
/// there is `tests/flutter`.
library;

typedef VoidCallback = void Function();
typedef ValueChanged<T> = void Function(T value);

const kIsWeb = bool.fromEnvironment('web');
const kDebugMode =
    !bool.fromEnvironment('dart.vm.product') &&
    !bool.fromEnvironment('dart.vm.profile');

enum TargetPlatform { android, iOS, linux, macOS, windows }

var defaultTargetPlatform = TargetPlatform.macOS;

final printed = <String>[];

void debugPrint(String? message) => printed.add('$message');

bool listEquals<T>(List<T> one, List<T> other) =>
    one.length == other.length &&
    one.indexed.every((pair) => pair.$2 == other[pair.$1]);

class FlutterErrorDetails {
  FlutterErrorDetails({
    required this.exception,
    StackTrace? stack,
    String? library,
  });

  final Object exception;
}

class FlutterError extends Error {
  FlutterError(String message);

  static final reported = <Object>[];

  static void reportError(FlutterErrorDetails details) =>
      reported.add(details.exception);
}

class Key {
  const Key();
}

class ValueKey<T> extends Key {
  const ValueKey(T value);
}

typedef ObjectKey = ValueKey<Object?>;

class GlobalKey extends Key {}

class Listenable {
  external static Listenable merge(List<Listenable> all);
  external void addListener(VoidCallback listener);
  external void removeListener(VoidCallback listener);
}

class ChangeNotifier extends Listenable {
  final _listeners = <VoidCallback>[];

  @override
  void addListener(VoidCallback listener) => _listeners.add(listener);

  @override
  void removeListener(VoidCallback listener) => _listeners.remove(listener);

  void notifyListeners() {
    for (final listener in [..._listeners]) {
      listener();
    }
  }

  void dispose() => _listeners.clear();
}
