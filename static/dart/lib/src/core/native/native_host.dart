/// The native code that draws a bar.
library;

import '../model/node.dart';
import '../payload/json.dart';

/// Calls a method on a host's channel.
typedef SendToHost = Future<void> Function(String method, Json? arguments);

abstract interface class NativeHost {
  /// What a message to the developer calls it.
  String get name;

  Future<void> show(List<Node> menus);

  /// The id of the item that a call from the host has chosen, if it has.
  String? chosenId(String method, Object? arguments);
}
