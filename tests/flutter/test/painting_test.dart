/// What an open menu paints.
library;

import 'dart:ui' show DisplayFeature, DisplayFeatureState, DisplayFeatureType;

import 'package:flutter/rendering.dart';

import 'support/notes.dart';

final scheme = ThemeData().colorScheme;

/// The colours of the shapes that [finder] paints, other than clear ones.
List<int> fillsOf(Finder finder) {
  final fills = <int>[];
  final anyCall = paints
    ..everything((method, arguments) {
      final colors = arguments.whereType<Paint>().map((paint) => paint.color);
      fills.addAll(
        colors.where((color) => color.a > 0).map((color) => color.toARGB32()),
      );
      return true;
    });
  expect(finder, anyCall);
  return fills;
}

extension on WidgetTester {
  Color inkOf(String label) =>
      renderObject<RenderParagraph>(find.text(label)).text.style!.color!;
}

void main() {
  testWidgets('the lit row alone has the highlight', (tester) async {
    final highlight = scheme.primary.withValues(alpha: 0.2).toARGB32();
    await tester.show(app());
    await tester.click(['File', 'New'], hover: {'New'});
    await tester.chord([K.home]);
    expect(
      [fillsOf(row('New')), fillsOf(row('Save'))],
      [
        [highlight],
        isEmpty,
      ],
    );
    await tester.chord([K.arrowDown]);
    expect(
      [fillsOf(row('New')), fillsOf(row('Save'))],
      [
        isEmpty,
        [highlight],
      ],
    );
  }, variant: inWindow);

  testWidgets('a disabled row is grey, with its shortcut', (tester) async {
    await tester.show(app(bind: binding({MenuId.save: const MenuBinding()})));
    await tester.click(['File']);
    expect(
      row('Save'),
      paints
        ..paragraph()
        ..paragraph(),
    );
    expect(tester.inkOf('New'), scheme.onSurface);
    expect(tester.inkOf('Save'), scheme.onSurface.withValues(alpha: 0.38));
    expect(tester.inkOf('Ctrl+S').a, lessThan(0.38));
  }, variant: inWindow);

  testWidgets('a submenu has an arrow at its end, which points at it', (
    tester,
  ) async {
    final recent = MenuBinding(
      items: [PlatformMenuItem(label: 'a.txt', onSelected: () {})],
    );
    await tester.show(app(bind: binding({MenuId.recent: recent})));
    await tester.click(['File']);
    final arrow = inRow('Recent', find.byType(CustomPaint));
    expect(
      arrow,
      paints..path(
        color: scheme.onSurface,
        includes: const [Offset(10, 8)],
        excludes: const [Offset(6, 8)],
      ),
    );
    expect(fillsOf(row('Recent')), [scheme.onSurface.toARGB32()]);
    expect(
      tester.getRect(row('Recent')).right - tester.getRect(arrow).right,
      8,
    );
  }, variant: inWindow);

  testWidgets('a button is lit while its menu is open', (tester) async {
    for (final button in [dotsOf('a'), const MenucMenuButton()]) {
      await tester.show(app(body: button));
      final face = find.byWidget(button);
      final atRest = fillsOf(face);
      await tester.clickAt(tester.getCenter(dots));
      expect(fillsOf(face).length, atRest.length + 1);
      await tester.chord([K.escape]);
      expect(fillsOf(face), atRest);
    }
  }, variant: inWindow);

  for (final MapEntry(key: name, value: opener) in openers.entries) {
    testWidgets('$name follows the theme and the text scale', (tester) async {
      addTearDown(tester.platformDispatcher.clearAllTestValues);
      await tester.show(
        MaterialApp(
          darkTheme: ThemeData.dark(),
          builder: (_, child) => MenucBar(child: child!),
          home: Scaffold(body: opener.widget),
        ),
      );
      await tester.open(opener);
      tester.platformDispatcher
        ..platformBrightnessTestValue = Brightness.dark
        ..textScaleFactorTestValue = 2;
      await tester.pumpAndSettle();
      expect(tester.inkOf('Rename'), ThemeData.dark().colorScheme.onSurface);
      expect(tester.getSize(find.text('Rename')).height, greaterThan(28));
      expect(tester.getSize(row('Rename')).height, greaterThan(40));
    }, variant: onWindows);
  }

  testWidgets("menus keep off a foldable's hinge", (tester) async {
    const hinge = Rect.fromLTWH(230, 0, 30, 600);
    addTearDown(tester.view.reset);
    tester.view.displayFeatures = const [
      DisplayFeature(
        bounds: hinge,
        type: DisplayFeatureType.hinge,
        state: DisplayFeatureState.postureFlat,
      ),
    ];
    await tester.show(app(body: note('a')));
    for (final open in [
      () => tester.rightClick('a'),
      () => tester.click(['Edit']),
    ]) {
      await open();
      expect(tester.getRect(openMenus).right, lessThanOrEqualTo(hinge.left));
      await tester.chord([K.escape]);
    }
  }, variant: onWindows);

  testWidgets('Page Down lights the last row that was in view', (tester) async {
    final rows = MenuBinding(
      items: [
        for (var n = 0; n < 60; n++)
          PlatformMenuItem(label: 'Row $n', onSelected: () {}),
      ],
    );
    await tester.show(app(bind: binding({MenuId.plugins: rows})));
    await tester.alt(K.keyT);
    await tester.chord([K.pageDown]);
    expect(fillsOf(row('Row 19')), hasLength(1));
    expect(tester.getRect(row('Row 19')).bottom, inInclusiveRange(570, 600));
  }, variant: onWindows);
}
