/// Some frames of an app that animates, with a bar and 200 closed context menus and
/// without them. The table calls the app without them Material's.
library;

import 'package:bench/menus/menus.dart';
import 'package:flutter/material.dart';
import 'package:flutter_test/flutter_test.dart';

import 'comparison.dart';

const _rowCount = 200;
const _frames = 5;

final _turns = ValueNotifier(0.0);

Widget _withMenu(Widget row) => MenucContextMenu(
  popup: MenucPopups.row,
  bind: (context, id) => fail('bind must not run for a closed menu'),
  child: row,
);

Widget _withBar(BuildContext context, Widget? child) => MenucBar(
  bind: (context, id) => MenuBinding(onSelected: () {}),
  child: child!,
);

/// A spinner above a grid, whose rows are all built.
Widget _app({required bool hasMenus}) {
  final rows = [
    for (var index = 0; index < _rowCount; index++)
      ListTile(title: Text('Row $index')),
  ];
  return MaterialApp(
    builder: hasMenus ? _withBar : null,
    home: Scaffold(
      body: Column(
        children: [
          ValueListenableBuilder(
            valueListenable: _turns,
            builder: (_, turns, _) =>
                CircularProgressIndicator(value: turns % 1),
          ),
          SizedBox(
            height: 600,
            child: GridView.count(
              crossAxisCount: 10,
              childAspectRatio: 4,
              children: hasMenus ? [...rows.map(_withMenu)] : rows,
            ),
          ),
        ],
      ),
    ),
  );
}

class _Spin extends Scenario {
  void advance(int frame) => _turns.value += 0.01;

  /// Flutter looks for what is under the mouse after each frame.
  @override
  Future<void> setUp() => mouse.moveTo(const Offset(1270, 790));

  /// One frame is too short to time.
  @override
  Future<void> act(int step) async {
    for (var frame = 1; frame < _frames; frame++) {
      advance(frame);
      await tester.pump();
    }
    advance(_frames);
  }
}

class _SpinAndScroll extends _Spin {
  late ScrollPosition _grid;

  @override
  Future<void> setUp() {
    _grid = tester.state<ScrollableState>(find.byType(Scrollable)).position;
    return super.setUp();
  }

  @override
  void advance(int frame) {
    super.advance(frame);
    _grid.jumpTo(frame.toDouble());
  }
}

void main() {
  setUpAll(printHeading);

  for (final (name, scenario) in [
    ('scroll, with a spinner', _SpinAndScroll()),
    ('only the spinner', _Spin()),
  ]) {
    testWidgets(
      name,
      (tester) => compare(
        tester,
        name,
        scenario,
        menuc: () => _app(hasMenus: true),
        material: () => _app(hasMenus: false),
        // The difference is smaller than the noise of a few rounds.
        rounds: 60,
      ),
      semanticsEnabled: false,
      variant: TargetPlatformVariant.only(TargetPlatform.windows),
    );
  }
}
