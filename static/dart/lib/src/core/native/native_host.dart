/// The native code that draws a bar.
library;

import '../model/node.dart';
import '../model/user_action.dart';
import '../payload/json.dart';

/// Calls a method on a host's channel.
typedef SendToHost = Future<void> Function(String method, Json? arguments);

abstract interface class NativeHost {
  /// What a message to the developer calls it.
  String get name;

  Future<void> show(List<Node> menus);

  /// Null for a call that means nothing to the app.
  UserAction? read(String method, Object? arguments);
}
