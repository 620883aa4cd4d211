/// A channel whose other end is the test.
library;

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
  static Object? failure;

  Future<T?> invokeMethod<T>(String method, [dynamic arguments]) async {
    if (name != 'enhanced_platform_menu') throw StateError('no plugin');
    sent.add(MethodCall(method, arguments));
    if (failure case final failure?) throw failure;
    return null;
  }

  void setMethodCallHandler(Future<dynamic> Function(MethodCall call)? given) =>
      handler = given;
}
