/// The native host, as seen through the stand-in's channel.
library;

import 'package:flutter/services.dart';

import 'harness.dart';

/// The arguments of the last call.
Object? get shown => MethodChannel.sent.last.arguments;

Map<String, Object?> item(String label) =>
    nodes(shown).firstWhere((node) => node['label'] == label);

Future<void> choose(String label) => MethodChannel.handler!(
  MethodCall('Menu.Selected', {'id': item(label)['id']}),
);
