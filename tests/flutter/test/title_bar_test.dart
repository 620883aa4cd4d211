/// Menus that the app places itself, on desktops and on phones.
library;

import 'package:flutter/gestures.dart';

import 'support/app.dart';
import 'support/system.dart';

final onAndroid = TargetPlatformVariant.only(TargetPlatform.android);

Widget withoutBar(Widget home) => MaterialApp(
  builder: (context, child) =>
      MenucBar(showBar: false, bind: binding(), child: child!),
  home: home,
);

Widget get phonePage => Scaffold(
  appBar: AppBar(actions: const [MenucMenuButton()]),
  body: const Text('page'),
);

void main() {
  setUp(calls.clear);

  testWidgets(
    'a title bar above the navigator has the menus on every desktop',
    (tester) async {
      FakeHost();
      await tester.show(
        MaterialApp(
          builder: (context, child) => MenucBar(
            showBar: false,
            bind: binding(),
            child: Column(
              children: [
                GestureDetector(
                  behavior: HitTestBehavior.opaque,
                  onPanStart: (_) => calls.add('drag'),
                  child: const Row(children: [Expanded(child: MenucMenuBar())]),
                ),
                Expanded(child: child!),
              ],
            ),
          ),
          home: const Scaffold(),
        ),
      );
      expect(theBar, findsOneWidget);
      final mouse = await tester.startGesture(
        tester.getCenter(find.text('File')),
        kind: PointerDeviceKind.mouse,
      );
      await tester.pump();
      await mouse.moveTo(tester.getCenter(find.text('Save')));
      await mouse.up();
      await tester.pump();
      await tester.dragFrom(const Offset(700, 15), const Offset(0, 80));
      expect(calls, ['save', 'drag']);
    },
    variant: TargetPlatformVariant.desktop(),
  );

  testWidgets(
    'isNative tells whether the system shows the menus',
    (tester) async {
      FakeHost();
      await tester.show(withoutBar(const Scaffold()));
      expect(
        tester.commands.isNative,
        Theme.of(tester.element(find.byType(Scaffold))).platform ==
            TargetPlatform.macOS,
      );
      expect(theBar, findsNothing);
    },
    variant: TargetPlatformVariant.desktop(),
  );

  testWidgets('however many show, a key does one thing', (tester) async {
    await tester.show(
      app(body: const Column(children: [MenucMenuBar(), MenucMenuButton()])),
    );
    await tester.ctrl(K.keyS);
    await tester.alt(K.keyF);
    expect(openMenus, findsOneWidget);
    await tester.ctrl(K.keyN);
    expect(calls, ['save', 'create']);
  }, variant: inWindow);

  testWidgets('Alt and a letter go through a menu button', (tester) async {
    await tester.show(withoutBar(phonePage));
    await tester.alt(K.keyF);
    await tester.chord([K.enter]);
    expect(calls, ['create']);
  }, variant: inWindow);

  testWidgets(
    'changing showBar keeps the state of the child',
    (tester) async {
      FakeHost();
      for (final showBar in [true, false, true]) {
        await tester.show(
          MaterialApp(
            home: MenucBar(
              showBar: showBar,
              child: const Material(child: TextField()),
            ),
          ),
        );
        if (calls.isEmpty)
          await tester.enterText(find.byType(TextField), 'kept');
        calls.add('shown');
        expect(find.text('kept'), findsOneWidget);
      }
    },
    variant: TargetPlatformVariant.desktop(),
  );

  testWidgets('Android draws no bar, and a keyboard has the shortcuts', (
    tester,
  ) async {
    await tester.show(app());
    expect(theBar, findsNothing);
    await tester.ctrl(K.keyS);
    expect(calls, ['save']);
  }, variant: onAndroid);

  testWidgets('by touch, rows are tall and a submenu fits a phone', (
    tester,
  ) async {
    tester.resize(const Size(360, 640));
    await tester.show(withoutBar(phonePage));
    for (final target in [find.byType(MenucMenuButton), find.text('File')]) {
      await tester.tap(target);
      await tester.pumpAndSettle();
    }
    final save = tester.getRect(row('Save & Close'));
    expect((save.height, save.left >= 0, save.right <= 360), (48, true, true));
    await tester.tap(find.text('Save'));
    expect(calls, ['save']);
  }, variant: onAndroid);

  for (final canPop in [true, false]) {
    testWidgets(
      'Back closes the menu and not the page, with canPop $canPop',
      (tester) async {
        await tester.show(withoutBar(const Text('home')));
        final page = PopScope<void>(canPop: canPop, child: phonePage);
        Navigator.push(
          tester.element(find.text('home')),
          MaterialPageRoute<void>(builder: (_) => page),
        );
        await tester.pumpAndSettle();
        await tester.tap(find.byType(MenucMenuButton));
        await tester.pumpAndSettle();
        await tester.binding.handlePopRoute();
        await tester.pumpAndSettle();
        expect(openMenus, findsNothing);
        expect(find.text('page'), findsOneWidget);
        await tester.binding.handlePopRoute();
        await tester.pumpAndSettle();
        expect(find.text('page'), canPop ? findsNothing : findsOneWidget);
      },
      variant: onAndroid,
    );
  }

  testWidgets('without a MenucBar it says what is missing', (tester) async {
    await tester.pumpWidget(const MaterialApp(home: MenucMenuBar()));
    expect(
      '${tester.takeException()}',
      contains('MenucMenuBar shows the menus of a MenucBar'),
    );
  });
}
