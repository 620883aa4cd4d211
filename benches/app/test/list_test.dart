/// A list whose 10,000 rows each have a context menu, beside one whose rows
/// have a bare `GestureDetector`. The table calls the latter Material's.
library;

import 'package:bench/menus/menus.dart';
import 'package:flutter/material.dart';
import 'package:flutter_test/flutter_test.dart';

import 'comparison.dart';

const _rowCount = 10000;
const _rowHeight = 20.0;

typedef _Wrap = Widget Function(Widget row);

Widget _withMenu(Widget row) => MenucContextMenu(
  popup: MenucPopups.row,
  bind: (context, id) => fail('bind must not run for a closed menu'),
  child: row,
);

Widget _withDetector(Widget row) =>
    GestureDetector(onSecondaryTapUp: (_) {}, onLongPress: () {}, child: row);

/// A new value throws the list away, and builds it again.
final _generation = ValueNotifier(0);

Widget _app(_Wrap wrap) => MaterialApp(
  home: ValueListenableBuilder(
    valueListenable: _generation,
    builder: (context, generation, _) => ListView.builder(
      key: ValueKey(generation),
      itemCount: _rowCount,
      itemExtent: _rowHeight,
      itemBuilder: (context, index) => wrap(Text('Row $index')),
    ),
  ),
);

class _BuildList extends Scenario {
  @override
  void act(int step) => _generation.value++;
}

class _ScrollList extends Scenario {
  int _rowAt(int step) => (step + 1) * 1100;

  @override
  void act(int step) => tester
      .state<ScrollableState>(find.byType(Scrollable))
      .position
      .jumpTo(_rowAt(step) * _rowHeight);

  @override
  void check(int step) =>
      expect(find.text('Row ${_rowAt(step)}'), findsOneWidget);
}

void main() {
  setUpAll(printHeading);

  for (final (name, scenario) in [
    ('build a list', _BuildList()),
    ('scroll it to a new screenful', _ScrollList()),
  ]) {
    testWidgets(
      name,
      (tester) => compare(
        tester,
        name,
        scenario,
        menuc: () => _app(_withMenu),
        material: () => _app(_withDetector),
      ),
      semanticsEnabled: false,
      variant: TargetPlatformVariant.only(TargetPlatform.windows),
    );
  }
}
