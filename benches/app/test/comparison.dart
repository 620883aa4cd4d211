/// Measures one action in an app with menuc's menus and in one with Material's.
library;

import 'dart:async';

import 'package:flutter/gestures.dart';
import 'package:flutter/widgets.dart';
import 'package:flutter_test/flutter_test.dart';

const _warmUpRounds = 4;
const _stepsInRound = 8;

/// What the user or the app does. Only [act] and the frame after it are timed.
abstract class Scenario {
  late WidgetTester tester;
  late TestGesture mouse;

  /// Runs once in each new app.
  Future<void> setUp() async {}

  /// Runs before each [act].
  Future<void> prepare(int step) async {}

  FutureOr<void> act(int step);

  /// Fails unless the one frame has shown the result.
  void check(int step) {}
}

/// What one action rebuilds until the app is at rest, and its median time.
final class Cost {
  int elements = 0;
  int rows = 0;
  final List<int> _times = [];

  double get milliseconds => (_times..sort())[_times.length ~/ 2] / 1000;

  @override
  String toString() =>
      '$elements | $rows | ${milliseconds.toStringAsFixed(2)} ms';
}

void printHeading() => print(
  '| action | elements | rows | time '
  "| Material's elements | rows | time | ratio of times |\n"
  '|---|---|---|---|---|---|---|---|',
);

/// Prints one row of the table, and gives menuc's cost. The apps take turns.
Future<Cost> compare(
  WidgetTester tester,
  String name,
  Scenario scenario, {
  required Widget Function() menuc,
  required Widget Function() material,
  int rounds = 7,
}) async {
  tester.view
    ..physicalSize = const Size(1280, 800)
    ..devicePixelRatio = 1;
  addTearDown(tester.view.reset);
  scenario
    ..tester = tester
    ..mouse = await tester.createGesture(kind: PointerDeviceKind.mouse);
  await scenario.mouse.addPointer();

  final (ours, theirs) = (Cost(), Cost());
  for (var round = -_warmUpRounds; round < rounds; round++) {
    await _runRound(scenario, menuc(), round < 0 ? Cost() : ours);
    await _runRound(scenario, material(), round < 0 ? Cost() : theirs);
  }
  await scenario.mouse.removePointer();
  final ratio = ours.milliseconds / theirs.milliseconds;
  print('| $name | $ours | $theirs | ${ratio.toStringAsFixed(2)} |');
  return ours;
}

Future<void> _runRound(Scenario scenario, Widget app, Cost cost) async {
  final tester = scenario.tester;
  await tester.pumpWidget(KeyedSubtree(key: UniqueKey(), child: app));
  await scenario.setUp();
  for (var step = 0; step <= _stepsInRound; step++) {
    await scenario.prepare(step);
    await tester.pumpAndSettle();
    // Counting takes time, so it has a step of its own.
    await (step < _stepsInRound ? _time : _count)(scenario, step, cost);
  }
}

Future<void> _time(Scenario scenario, int step, Cost cost) async {
  final watch = Stopwatch()..start();
  await scenario.act(step);
  await scenario.tester.pump();
  cost._times.add(watch.elapsedMicroseconds);
  scenario.check(step);
}

Future<void> _count(Scenario scenario, int step, Cost cost) async {
  final (elements, rows) = (<Element>{}, <Element>{});
  debugOnRebuildDirtyWidget = (element, _) {
    elements.add(element);
    if (_rowAround(element) case final row?) rows.add(row);
  };
  await scenario.act(step);
  await scenario.tester.pumpAndSettle();
  debugOnRebuildDirtyWidget = null;
  cost
    ..elements = elements.length
    ..rows = rows.length;
}

Element? _rowAround(Element element) {
  // The runtime doesn't export the class of its rows.
  const rowTypes = {'MenuRow', 'MenuItemButton'};
  Element? row;
  element.visitAncestorElements((ancestor) {
    if (rowTypes.contains('${ancestor.widget.runtimeType}')) row = ancestor;
    return row == null;
  });
  return row;
}
