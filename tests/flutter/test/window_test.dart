/// What the in-window bar shows.
library;

import 'package:flutter/foundation.dart';

import 'support/app.dart';
import 'support/system.dart';

MenuBinding filledWith(String label) => MenuBinding(
  items: [PlatformMenuItem(label: label, onSelected: calling(label))],
);

void main() {
  setUp(calls.clear);

  testWidgets('it is above the child, which has the rest', (tester) async {
    final host = FakeHost();
    await tester.show(app());
    final bar = tester.getRect(ofType('UsualBar'));
    expect((bar.topLeft, bar.width), (Offset.zero, 800));
    expect(
      tester.getRect(find.byType(Scaffold)),
      Rect.fromLTRB(0, bar.bottom, 800, 600),
    );
    expect(host.received, isEmpty);
  }, variant: inWindow);

  testWidgets('a screen reader finds it', (tester) async {
    final semantics = tester.ensureSemantics();
    await tester.show(app());
    expect(find.semantics.byLabel('File'), findsOne);
    semantics.dispose();
  }, variant: inWindow);

  testWidgets('ticks, icons, keys and disabled items show', (tester) async {
    await tester.show(
      app(
        bind: binding({
          MenuId.ruler: const MenuBinding(checked: true),
          MenuId.zoom: const MenuBinding(icon: Icon(Icons.zoom_in)),
        }),
      ),
    );
    await logOf(() => tester.click(['View']));
    expect(inRow('Ruler', ofType('Glyph')), findsOneWidget);
    expect(inRow('Zoom In', find.byIcon(Icons.zoom_in)), findsOneWidget);
    expect(inRow('Zoom In', find.text('Ctrl++')), findsOneWidget);
    final star = tester.widget<Image>(inRow('Star', find.byType(Image)));
    expect((star.image as AssetImage).assetName, 'assets/my star.png');
    expect(
      tester.getTopLeft(find.text('Ruler')).dx,
      tester.getTopLeft(find.text('Down')).dx,
    );
    await tester.click(['Ruler', 'Down']);
    expect(calls, ['down']);
  }, variant: inWindow);

  testWidgets('a symbol shows nothing', (tester) async {
    await tester.show(app());
    await tester.click(['File']);
    expect(inRow('New', find.byType(Image)), findsNothing);
    expect(inRow('New', find.byType(Icon)), findsNothing);
  }, variant: inWindow);

  testWidgets('an empty menu is left out until it is filled', (tester) async {
    await tester.show(app());
    await tester.click(['File']);
    expect(find.text('Tools'), findsNothing);
    expect(find.text('Recent'), findsNothing);
    expect(ofType('MenuSeparator'), findsOneWidget);

    final given = {
      MenuId.recent: filledWith('a.txt'),
      MenuId.plugins: filledWith('Lint'),
    };
    await tester.show(app(bind: binding(given)));
    await tester.click(['Recent', 'Save'], hover: {'Recent', 'Save'});
    expect(find.text('a.txt'), findsNothing);
    await tester.click(['Recent', 'a.txt', 'Tools', 'Lint'], hover: {'Recent'});
    expect(calls, ['a.txt', 'Lint']);
  }, variant: inWindow);

  testWidgets('the open menu is marked in the bar', (tester) async {
    await tester.show(app());
    Iterable<bool> marks() => ['File', 'Edit'].map((label) {
      final box = tester.widget<DecoratedBox>(
        inRow(label, find.byType(DecoratedBox)),
      );
      return (box.decoration as ShapeDecoration).color!.a > 0;
    });
    await tester.click(['File', 'Edit'], hover: {'Edit'});
    expect(marks(), [false, true]);
    await tester.click(['Edit']);
    expect(marks(), [false, false]);
  }, variant: inWindow);

  testWidgets('an open menu can go away', (tester) async {
    const field = TextField(autofocus: true);
    final filled = binding({MenuId.plugins: filledWith('Lint')});
    await tester.show(app(bind: filled, body: field));
    final focus = FocusManager.instance.primaryFocus;
    await tester.alt(LogicalKeyboardKey.keyT);
    expect(find.text('Lint'), findsOneWidget);
    await tester.show(app(body: field));
    expect(FocusManager.instance.primaryFocus, focus);
  }, variant: inWindow);

  testWidgets('right to left, File is on the right', (tester) async {
    await tester.show(appIn(const Locale('he')));
    expect(tester.getCenter(find.text('קובץ')).dx, greaterThan(700));
    await tester.click(['קובץ', 'שמירה']);
    expect(calls, ['save']);
  }, variant: inWindow);

  testWidgets('About opens a dialog, and Quit asks to exit', (tester) async {
    final system = FakeSystem();
    await tester.show(app());
    final isWindows = defaultTargetPlatform == TargetPlatform.windows;
    await tester.click(['File', isWindows ? 'Exit' : 'Quit']);
    expect(system.exits, ['required']);
    await tester.click(['Help', 'About Notes']);
    expect(calls, ['about']);
    await tester.show(app(bind: binding({MenuId.about: const MenuBinding()})));
    await tester.click(['Help', 'About Notes']);
    expect(find.widgetWithText(AboutDialog, 'notes'), findsOneWidget);
  }, variant: inWindow);

  testWidgets('a dialog opened from a menu gets the focus', (tester) async {
    final inDialog = FocusNode();
    final dialog = Dialog(
      child: TextField(focusNode: inDialog, autofocus: true),
    );
    MenuBinding bind(BuildContext context, MenuId id) => MenuBinding(
      onSelected: () =>
          showDialog<void>(context: context, builder: (_) => dialog),
    );
    await tester.show(app(bind: bind, body: const TextField(autofocus: true)));
    final inPage = FocusManager.instance.primaryFocus!;
    for (final choose in [
      () => tester.click(['File', 'Save']),
      () async {
        await tester.alt(LogicalKeyboardKey.keyF);
        await tester.chord([LogicalKeyboardKey.keyS]);
      },
    ]) {
      await choose();
      expect(inDialog.hasPrimaryFocus, true);
      Navigator.pop(inDialog.context!);
      await tester.pumpAndSettle();
      expect(inPage.hasPrimaryFocus, true);
    }
  }, variant: inWindow);

  testWidgets('a builder places the bar, or draws its own', (tester) async {
    Widget titleBar(BuildContext context, List<MenucMenu> menus, Widget bar) =>
        Row(
          children: [
            Expanded(child: bar),
            Text(menus.map((menu) => menu.accessKey).join()),
          ],
        );
    await tester.show(
      MaterialApp(
        home: MenucBar(bind: binding(), builder: titleBar, child: const Card()),
      ),
    );
    expect(find.text('feih'), findsOneWidget);
    await tester.click(['File', 'Save']);
    await tester.ctrl(LogicalKeyboardKey.keyN);
    expect(calls, ['save', 'create']);
  }, variant: inWindow);

  testWidgets('a rebuild that changes nothing builds nothing', (tester) async {
    final ticks = ValueNotifier(0);
    await tester.show(
      MaterialApp(
        builder: (context, child) => ValueListenableBuilder(
          valueListenable: ticks,
          builder: (_, _, _) => MenucBar(bind: binding(), child: child!),
        ),
        home: Builder(
          builder: (context) => Text('${MenucBar.of(context).all.length}'),
        ),
      ),
    );
    final widgets = find.byWidgetPredicate(
      (widget) => widget is Text || widget is RichText || widget is Navigator,
    );
    final before = tester.widgetList(widgets).toList();
    ticks.value++;
    await tester.pump();
    expect(tester.widgetList(widgets), before.map(same));
    expect(tester.binding.hasScheduledFrame, false);
  }, variant: inWindow);
}
