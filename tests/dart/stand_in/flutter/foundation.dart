/// A stand-in for the parts of Flutter that the runtime and the examples touch.
///
/// It shows that they compile and that their own logic holds. It proves nothing
/// about Flutter.
library;

typedef VoidCallback = void Function();

const kIsWeb = bool.fromEnvironment('web');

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

abstract class FlutterError {
  static final reported = <Object>[];

  static void reportError(FlutterErrorDetails details) =>
      reported.add(details.exception);
}
