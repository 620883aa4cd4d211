/// What the tests of the generated Dart share.
library;

import 'dart:async';
import 'dart:convert';

import 'package:test/test.dart' show setUp, test;

void runTests(
  Map<String, FutureOr<void> Function()> tests, {
  void Function()? before,
}) {
  if (before != null) setUp(before);
  tests.forEach(test);
}

/// Compares as JSON, so the order of keys counts.
void expect(Object? actual, Object? expected) {
  final [got, wanted] = [actual, expected].map(jsonEncode).toList();
  if (got != wanted) throw StateError('wanted $wanted\n but got $got');
}

Future<void> eventually(String what, bool Function() holds) async {
  final watch = Stopwatch()..start();
  while (!holds()) {
    if (watch.elapsed.inSeconds > 30) throw StateError('never saw $what');
    await Future<void>.delayed(const Duration(milliseconds: 5));
  }
}

/// Every node of a payload, parents first.
List<Map<String, Object?>> nodes(Object? parent) => [
  if (parent is Map)
    for (final node
        in (parent['menus'] ?? parent['children'] ?? []) as List) ...[
      node as Map<String, Object?>,
      ...nodes(node),
    ],
];

/// A menu's children in a line: labels, `-` for a separator, `!` for disabled.
String layout(Object? payload, String menu) {
  final children = nodes(payload).firstWhere((node) => node['label'] == menu);
  String name(Object? node) => switch (node) {
    {'label': final label, 'enabled': false} => '!$label',
    {'label': final label} || {'type': final label} => '$label',
    _ => '-',
  };
  return (children['children'] as List).map(name).join(' ');
}
