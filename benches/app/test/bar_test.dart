/// The drawn bar beside a Material `MenuBar`. Each has five menus of 60 rows.
library;

import 'package:bench/main_material.dart';
import 'package:bench/main_menuc.dart';
import 'package:bench/page.dart';
import 'package:flutter/widgets.dart';
import 'package:flutter_test/flutter_test.dart';

import 'comparison.dart';

final _title = find.text('Menu 1');

/// A row of the menu that [_title] opens.
Finder _row(int index) => find.text('Command Number ${60 + index}…');

class _ChangeLabel extends Scenario {
  @override
  void act(int step) => probeLabel.value = 'Label $step';
}

class _OpenMenu extends Scenario {
  late Offset _spot;

  @override
  Future<void> prepare(int step) async {
    await mouse.click(
      tester.getBottomRight(find.byWidget(page)) - const Offset(9, 9),
    );
    await tester.pumpAndSettle();
    expect(_row(0), findsNothing);
    await mouse.moveTo(_spot = tester.getCenter(_title));
  }

  @override
  Future<void> act(int step) => mouse.click(_spot);

  @override
  void check(int step) => expect(_row(0), findsOneWidget);
}

class _MoveHighlight extends Scenario {
  late List<Offset> _spots;

  @override
  Future<void> setUp() async {
    await mouse.click(tester.getCenter(_title));
    await tester.pumpAndSettle();
    _spots = [tester.getCenter(_row(1)), tester.getCenter(_row(2))];
    await mouse.moveTo(_spots.last);
  }

  @override
  Future<void> act(int step) => mouse.moveTo(_spots[step % 2]);
}

extension on TestGesture {
  Future<void> click(Offset spot) async {
    await down(spot);
    await up();
  }
}

void main() {
  setUpAll(printHeading);

  _compareBars('change a label in a closed menu', _ChangeLabel(), (cost) {
    expect(cost.elements, inInclusiveRange(1, 40));
  });
  _compareBars('open a menu of 60 rows', _OpenMenu(), (cost) {
    expect(cost.rows, inInclusiveRange(1, 60));
  });
  _compareBars('move the highlight', _MoveHighlight(), (cost) {
    expect(cost.rows, 2);
  });
}

/// Counts are the same on every machine, so [check] can require them.
void _compareBars(String name, Scenario scenario, void Function(Cost) check) =>
    testWidgets(
      name,
      (tester) async => check(
        await compare(
          tester,
          name,
          scenario,
          menuc: menucApp,
          material: materialApp,
        ),
      ),
      semanticsEnabled: false,
      variant: TargetPlatformVariant.only(TargetPlatform.windows),
    );
