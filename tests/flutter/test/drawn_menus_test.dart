/// The widgets pass the user's input to the state machine, and show its state.
library;

import 'package:flutter/gestures.dart';
import 'package:flutter/semantics.dart';

import 'support/app.dart';

MenuBinding rows(int count, {String prefix = 'Row'}) => MenuBinding(
  items: [
    for (var row = 0; row < count; row++)
      PlatformMenuItem(label: '$prefix $row', onSelected: calling('$row')),
  ],
);

void main() {
  setUp(calls.clear);

  testWidgets('M3: a drag from a title runs an item', (tester) async {
    await tester.show(app());
    final mouse = await tester.startGesture(
      tester.getCenter(find.text('File')),
      kind: PointerDeviceKind.mouse,
    );
    await tester.pump();
    await mouse.moveTo(tester.getCenter(find.text('Save')));
    await mouse.up();
    expect(calls, ['save']);
  }, variant: inWindow);

  testWidgets('M4: the click that closes a menu reaches nothing', (
    tester,
  ) async {
    final button = TextButton(
      onPressed: calling('button'),
      child: const Text('button'),
    );
    await tester.show(app(body: Center(child: button)));
    for (final at in [
      tester.getCenter(find.text('button')),
      const Offset(700, 15),
    ]) {
      await tester.click(['File']);
      await tester.clickAt(at);
      await tester.pump();
      expect(openMenus, findsNothing);
    }
    expect(calls, isEmpty);
    await tester.click(['button']);
    expect(calls, ['button']);
  }, variant: inWindow);

  testWidgets('M8: the menus close when the window loses the focus', (
    tester,
  ) async {
    await tester.show(app());
    await tester.alt(K.keyF);
    tester.binding.handleAppLifecycleStateChanged(AppLifecycleState.inactive);
    await tester.pump();
    expect(openMenus, findsNothing);
    tester.binding.handleAppLifecycleStateChanged(AppLifecycleState.resumed);
  }, variant: inWindow);

  testWidgets('K1: a tap on Alt lights the bar on Windows', (tester) async {
    await tester.show(app(body: const TextField(autofocus: true)));
    for (final key in [K.altLeft, K.arrowDown, K.enter]) {
      await tester.sendKeyEvent(key);
    }
    expect(calls, ['create']);
  }, variant: onWindows);

  testWidgets(
    'K8 and L3: keys without frames scroll a tall menu, and open its submenu',
    (tester) async {
      final last = PlatformMenu(
        label: 'Last',
        menus: rows(2, prefix: 'Inner').items!,
      );
      final plugins = MenuBinding(items: [...rows(60).items!, last]);
      await tester.show(app(bind: binding({MenuId.plugins: plugins})));
      await tester.sendKeyDownEvent(K.altLeft);
      await tester.sendKeyEvent(K.keyT);
      await tester.sendKeyUpEvent(K.altLeft);
      await tester.sendKeyEvent(K.end);
      await tester.chord([K.arrowRight]);
      final menu = tester.getRect(openMenus.first);
      expect((menu.top, menu.bottom), (30, 600));
      expect(tester.getRect(row('Last')).bottom, 596);
      expect(tester.getRect(row('Inner 1')).bottom, 596);
      expect(tester.getRect(openMenus.last).left, menu.right);
    },
    variant: inWindow,
  );

  testWidgets('L1 and L6: sizes, and the room before a shortcut', (
    tester,
  ) async {
    await tester.show(app());
    await tester.click(['File']);
    expect(tester.getSize(theBar).height, 30);
    expect(tester.getSize(row('Save')).height, 28);
    expect(tester.getSize(ofType('MenuSeparator')).height, 9);
    final gap =
        tester.getRect(find.text('Ctrl+Shift+S')).left -
        tester.getRect(find.text('Save & Close')).right;
    expect(gap, greaterThanOrEqualTo(24));
    await tester.click(['File']);
    await tester.tap(find.text('File'));
    await tester.pump();
    expect(tester.getSize(row('Save')).height, 48);
  }, variant: inWindow);

  testWidgets('L4 and L5: a narrow window cuts labels and gathers titles', (
    tester,
  ) async {
    tester.resize(const Size(200, 400));
    await tester.show(
      app(
        bind: binding({
          MenuId.manual: MenuBinding(
            label: 'Long ' * 30,
            onSelected: calling('manual'),
          ),
        }),
      ),
    );
    expect(find.text('Help'), findsNothing);
    await tester.alt(K.keyH);
    expect(find.text('…'), findsOneWidget);
    expect(tester.getRect(openMenus.last).right, lessThanOrEqualTo(200));
    await tester.chord([K.enter]);
    expect(calls, ['manual']);
  }, variant: inWindow);

  testWidgets("L7: it follows the app's menu themes", (tester) async {
    const bar = Colors.red;
    const panel = Colors.green;
    const label = Colors.blue;
    await tester.show(
      MaterialApp(
        theme: ThemeData(
          menuBarTheme: const MenuBarThemeData(
            style: MenuStyle(backgroundColor: WidgetStatePropertyAll(bar)),
          ),
          menuTheme: const MenuThemeData(
            style: MenuStyle(backgroundColor: WidgetStatePropertyAll(panel)),
          ),
          menuButtonTheme: MenuButtonThemeData(
            style: MenuItemButton.styleFrom(
              foregroundColor: label,
              minimumSize: const Size(0, 40),
            ),
          ),
        ),
        builder: (context, child) =>
            MenucBar(bind: binding(), child: const SizedBox()),
      ),
    );
    await tester.click(['File']);
    final colors = tester
        .widgetList<DecoratedBox>(find.byType(DecoratedBox))
        .map((box) => (box.decoration as ShapeDecoration).color);
    expect(colors, containsAll([bar, panel]));
    expect(
      DefaultTextStyle.of(tester.element(find.text('Save'))).style.color,
      label,
    );
    expect(tester.getSize(row('Save')).height, 40);
  }, variant: inWindow);

  testWidgets("L7: without a theme it follows the system's brightness", (
    tester,
  ) async {
    addTearDown(tester.platformDispatcher.clearAllTestValues);
    await tester.show(
      WidgetsApp(
        color: Colors.red,
        builder: (context, _) =>
            MenucBar(bind: binding(), child: const SizedBox()),
      ),
    );
    for (final brightness in [Brightness.dark, Brightness.light]) {
      tester.platformDispatcher.platformBrightnessTestValue = brightness;
      await tester.pump();
      final color = DefaultTextStyle.of(
        tester.element(find.text('File')),
      ).style.color;
      expect(color, ThemeData(brightness: brightness).colorScheme.onSurface);
    }
  }, variant: inWindow);

  testWidgets('L8: a screen reader hears each state, and can choose', (
    tester,
  ) async {
    final semantics = tester.ensureSemantics();
    await tester.show(
      app(
        bind: binding({
          MenuId.ruler: const MenuBinding(checked: true),
          MenuId.star: const MenuBinding(visible: false),
        }),
      ),
    );
    tester.semantics.tap(find.semantics.byLabel('View'));
    await tester.pumpAndSettle();
    expect(
      tester.getSemantics(row('View')),
      containsSemantics(isExpanded: true),
    );
    expect(
      tester.getSemantics(row('Ruler')),
      containsSemantics(isChecked: true, isEnabled: false, hint: 'Alt+V'),
    );
    expect(
      tester.getSemantics(row('Play')),
      containsSemantics(hasCheckedState: true, isChecked: false),
    );
    expect(
      tester.getSemantics(row('Down')),
      containsSemantics(hasCheckedState: false, isEnabled: true),
    );
    tester.semantics.tap(find.semantics.byLabel('Down'));
    await tester.pumpAndSettle();
    expect(calls, ['down']);
    semantics.dispose();
  }, variant: inWindow);

  testWidgets("a slot's menu is told when it opens and closes", (tester) async {
    final menu = PlatformMenu(
      label: 'More',
      menus: rows(1).items!,
      onOpen: calling('open'),
      onClose: calling('close'),
    );
    await tester.show(
      app(
        bind: binding({
          MenuId.plugins: MenuBinding(items: [menu]),
        }),
      ),
    );
    await tester.click(['Tools', 'More', 'Row 0']);
    expect(calls, ['open', 'close', '0']);
  }, variant: inWindow);

  testWidgets("the child's MediaQuery has the room that is left", (
    tester,
  ) async {
    await tester.show(app());
    expect(
      MediaQuery.sizeOf(tester.element(find.text('page'))),
      const Size(800, 570),
    );
  }, variant: inWindow);

  testWidgets('moving the highlight rebuilds two rows', (tester) async {
    await tester.show(app(bind: binding({MenuId.plugins: rows(20)})));
    await tester.alt(K.keyT);
    final before = tester.widgetList(find.byType(Text)).toSet();
    await tester.chord([K.arrowDown]);
    final changed = tester
        .widgetList<Text>(find.byType(Text))
        .where((text) => !before.contains(text));
    expect(changed.map((text) => text.textSpan!.toPlainText()), [
      'Row 0',
      'Row 1',
    ]);
  }, variant: inWindow);

  testWidgets('K1: Alt with the wheel or during a drag is no tap', (
    tester,
  ) async {
    await tester.show(app());
    const at = Offset(400, 300);
    await tester.sendKeyDownEvent(K.altLeft);
    await tester.sendEventToBinding(const PointerScrollEvent(position: at));
    await tester.sendKeyUpEvent(K.altLeft);
    await tester.chord([K.arrowDown]);
    expect(openMenus, findsNothing);

    final mouse = await tester.startGesture(at, kind: PointerDeviceKind.mouse);
    await tester.sendKeyDownEvent(K.altLeft);
    await mouse.up();
    await tester.sendKeyUpEvent(K.altLeft);
    await tester.chord([K.arrowDown]);
    expect(openMenus, findsNothing);
  }, variant: onWindows);

  testWidgets('K1: titles get the keys before a menu button', (tester) async {
    const both = Column(children: [MenucMenuButton(), MenucMenuBar()]);
    await tester.show(
      MaterialApp(
        home: MenucBar(bind: binding(), showBar: false, child: both),
      ),
    );
    await tester.chord([K.f10]);
    expect(openMenus, findsNothing);
    await tester.chord([K.arrowDown]);
    expect(find.text('New'), findsOneWidget);
  }, variant: inWindow);

  testWidgets('a slip of the press that opened a pop-up chooses nothing', (
    tester,
  ) async {
    final menu = MenucContextMenu(
      popup: MenucPopups.note,
      bind: (context, id) => MenuBinding(onSelected: calling(id.name)),
      child: const Text('note'),
    );
    await tester.show(app(body: menu));
    final mouse = await tester.startGesture(
      tester.getCenter(find.text('note')),
      kind: PointerDeviceKind.mouse,
      buttons: kSecondaryButton,
    );
    await tester.pump();
    await mouse.moveTo(tester.getTopLeft(row('Rename')) + const Offset(4, 4));
    await mouse.up();
    await tester.pump();
    expect(calls, isEmpty);
    expect(openMenus, findsOneWidget);
  }, variant: inWindow);

  testWidgets('L3: the lit row stays in view as the window shrinks', (
    tester,
  ) async {
    await tester.show(app(bind: binding({MenuId.plugins: rows(60)})));
    await tester.alt(K.keyT);
    await tester.chord([K.end]);
    tester.resize(const Size(800, 300));
    await tester.pumpAndSettle();
    expect(tester.getRect(row('Row 59')).bottom, 296);
  }, variant: inWindow);

  testWidgets('L4: a shortcut leaves room for its label', (tester) async {
    tester.resize(const Size(360, 600));
    tester.platformDispatcher.textScaleFactorTestValue = 2;
    addTearDown(tester.platformDispatcher.clearAllTestValues);
    await tester.show(appIn(const Locale('en')));
    await tester.alt(K.keyF);
    final label = tester.getRect(find.text('Save & Close'));
    final shortcut = tester.getRect(find.text('Ctrl+Shift+S'));
    expect(label.width, greaterThan(90));
    expect(shortcut.left - label.right, greaterThanOrEqualTo(24));
    expect(shortcut.right, lessThan(360));
  }, variant: inWindow);

  testWidgets('L8: a screen reader can dismiss a menu', (tester) async {
    await tester.show(app());
    await tester.click(['File']);
    tester.semantics.dismiss(find.semantics.byAction(SemanticsAction.dismiss));
    await tester.pump();
    expect(openMenus, findsNothing);
  }, variant: inWindow);

  testWidgets(
    "M9: a text field's toolbar makes way for a menu",
    (tester) async {
      final text = TextEditingController(text: 'word');
      addTearDown(text.dispose);
      await tester.show(
        app(
          body: Column(
            children: [
              const MenucMenuButton(),
              TextField(controller: text),
            ],
          ),
        ),
      );
      await tester.longPressAt(
        tester.getTopLeft(find.text('word')) + const Offset(8, 8),
      );
      await tester.pumpAndSettle();
      expect(find.text('Copy'), findsOneWidget);
      await tester.tap(find.byType(IconButton));
      await tester.pumpAndSettle();
      expect(openMenus, findsOneWidget);
      expect(find.text('Copy'), findsNothing);
      expect(text.selection.textInside(text.text), 'word');
    },
    variant: TargetPlatformVariant.only(TargetPlatform.android),
  );
}
