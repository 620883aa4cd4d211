import 'dart:math';

import 'package:menuc_runtime/src/core.dart';
import 'package:test/test.dart';

import '../support/nodes.dart';

const window = Box(0, 0, 800, 600);

MeasureMenu wide(double width) =>
    (_, most) => min(width, most);

void main() {
  MenuPlacer placer({bool isRtl = false, Box room = window}) =>
      MenuPlacer(room, isRtl: isRtl);

  test(
    'L1: the sizes are those of a desktop, unless a finger or large text needs more',
    () {
      expect(MenuMetrics.barHeight(18.2), 30);
      expect(MenuMetrics(lineHeight: 18.2, isForTouch: false).rowHeight, 28);
      expect(MenuMetrics(lineHeight: 18.2, isForTouch: true).rowHeight, 48);
      expect(MenuMetrics(lineHeight: 36.4, isForTouch: false).rowHeight, 45);
    },
  );

  test('L3: a tall menu stops at the bar, and so does its submenu', () {
    final menus = placer();
    expect(
      menus.placeOutermost(const BelowBox(Box(50, 0, 90, 30)), 2000, wide(200)),
      const Box(50, 30, 250, 600),
    );
    expect(
      menus.placeSubmenu(
        const Box(50, 300, 250, 328),
        2000,
        wide(200),
        margin: 4,
      ),
      const Box(250, 30, 450, 600),
    );
  });

  test('L3: scrolling moves no further than it takes to show the lit row', () {
    final tall = menu('M', [for (var row = 0; row < 20; row++) item('$row')]);
    final metrics = MenuMetrics(lineHeight: 18, isForTouch: false);
    double showing(String id, double offset) =>
        metrics.offsetShowing(id, tall, offset: offset, viewHeight: 100);
    expect(
      [showing('19', 0), showing('1', 400), showing('2', 50)],
      [metrics.heightOf(tall) - 100, 9 + 28, 50],
    );
  });

  test('L4: a menu stays inside the window', () {
    expect(
      placer().placeOutermost(
        const BelowBox(Box(750, 0, 790, 30)),
        100,
        wide(200),
      ),
      const Box(600, 30, 800, 130),
    );
    expect(
      placer().placeOutermost(
        const BelowBox(Box(50, 0, 90, 30)),
        100,
        wide(999),
      ),
      const Box(0, 30, 800, 130),
    );
    expect(
      placer(
        isRtl: true,
      ).placeOutermost(const BelowBox(Box(700, 0, 740, 30)), 100, wide(200)),
      const Box(540, 30, 740, 130),
    );
    expect(
      placer().placeOutermost(
        const BelowBox(Box(0, 560, 40, 600)),
        100,
        wide(200),
      ),
      const Box(0, 460, 200, 560),
    );
  });

  test(
    'L4: a submenu goes to the side with room, and the next keeps going',
    () {
      Iterable<double> lefts(MenuPlacer menus, double start) => [
        for (var depth = 0; depth < 2; depth++)
          start = menus
              .placeSubmenu(
                Box.sized(start, 50, 200, 28),
                99,
                wide(200),
                margin: 4,
              )
              .left,
      ];
      expect(lefts(placer(), 100), [300, 500]);
      expect(lefts(placer(), 500), [300, 100]);
      expect(lefts(placer(isRtl: true), 500), [300, 100]);
      expect(lefts(placer(isRtl: true), 100), [300, 500]);
    },
  );

  test(
    'L4: a wide submenu is cut to fit beside its parent, except on a phone',
    () {
      const row = Box(0, 50, 300, 98);
      expect(
        placer().placeSubmenu(row, 100, wide(700), margin: 4),
        const Box(300, 46, 800, 146),
      );
      expect(
        placer(
          room: const Box(0, 0, 360, 640),
        ).placeSubmenu(row, 100, wide(250), margin: 4),
        const Box(110, 98, 360, 198),
      );
    },
  );

  test('L4: a pop-up turns away from the edges', () {
    Box at(double x, double y, {bool isRtl = false}) => placer(
      isRtl: isRtl,
    ).placeOutermost(AtSpot((x: x, y: y)), 100, wide(200));
    expect(at(300, 300), const Box(300, 300, 500, 400));
    expect(at(300, 300, isRtl: true), const Box(100, 300, 300, 400));
    expect(at(700, 550), const Box(500, 450, 700, 550));
  });

  test('L5: titles that do not fit move into a last menu', () {
    final titles = [
      for (final label in ['A', 'B', 'C']) menu(label, []),
    ];
    String fitted(double room) => outline(
      fitTitles(
        titles,
        room: room,
        widthOf: (title) => isMoreMenu(title) ? 5 : 10,
      ),
    ).replaceAll('[-]', '');
    expect([30.0, 29.0, 24.0, 0.0].map(fitted), [
      'A B C',
      'A B …[C]',
      'A …[B C]',
      '…[A B C]',
    ]);
  });

  test('a menu has only its own side of a hinge', () {
    const window = Box(0, 20, 800, 600);
    const upright = [Box(390, 0, 410, 600)];
    const level = [Box(0, 300, 800, 300)];
    expect(window.sideOf(upright, (x: 395, y: 50)), const Box(0, 20, 390, 600));
    expect(
      window.sideOf(upright, (x: 700, y: 50)),
      const Box(410, 20, 800, 600),
    );
    expect(window.sideOf(level, (x: 9, y: 400)), const Box(0, 300, 800, 600));
  });

  test("a camera's cut-out, or a hinge beside the window, divides nothing", () {
    const window = Box(0, 20, 380, 600);
    const features = [Box(180, 0, 200, 40), Box(390, 0, 410, 600)];
    expect(window.sideOf(features, (x: 9, y: 50)), window);
  });

  test('a submenu that has no room beside its parent is a row taller', () {
    final inner = menu('Move', [item('Work')]).withChildren([item('Work')]);
    final outer = inner.withChildren([inner]);
    final metrics = MenuMetrics(lineHeight: 0, isForTouch: true);
    double heightIn(double width) {
      final placer = MenuPlacer(Box(0, 0, width, 640), isRtl: false);
      Box place(MenuNode menu) =>
          placer.place(menu, const AtSpot((x: 0, y: 0)), metrics, wide(200));
      place(outer);
      return place(inner).height;
    }

    expect([heightIn(800), heightIn(360)], [56, 104]);
  });
}
