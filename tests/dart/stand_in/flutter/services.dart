/// A channel whose other end is the test.
library;

export 'src/keys.dart';

class MethodCall {
  const MethodCall(this.method, [this.arguments]);

  final String method;
  final dynamic arguments;
}

class MethodChannel {
  const MethodChannel(this.name);

  final String name;

  static final sent = <MethodCall>[];
  static Future<dynamic> Function(MethodCall call)? handler;
  static String? lastName;
  static Object? failure;

  Future<T?> invokeMethod<T>(String method, [dynamic arguments]) async {
    lastName = name;
    sent.add(MethodCall(method, arguments));
    if (failure case final failure?) throw failure;
    return null;
  }

  void setMethodCallHandler(Future<dynamic> Function(MethodCall call)? given) =>
      handler = given;
}

abstract class PlatformException {
  external String code;
}

mixin TextInputClient {}

typedef TextInputConnection = ({void Function() show, void Function() close});

abstract class TextInput {
  external static TextInputConnection attach(client, configuration);
}

abstract class SystemChannels {
  external static MethodChannel platform;
  external static ({void Function(Object) send}) accessibility;
}
