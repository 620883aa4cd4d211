/// The bar in each common shape of app.
library;

import 'package:flutter/foundation.dart';
import 'package:flutter/gestures.dart';

import 'support/app.dart';
import 'support/system.dart';

Widget withBar(BuildContext context, Widget? child) =>
    MenucBar(bind: binding(), child: child!);

/// Save runs [handler] with the context that `bind` is given.
TransitionBuilder savingWith(void Function(BuildContext context) handler) =>
    (context, child) => MenucBar(
      bind: (context, id) => MenuBinding(
        onSelected: id == MenuId.save ? () => handler(context) : null,
      ),
      child: child!,
    );

/// An app that has none of Material's localizations, as a `CupertinoApp` hasn't.
Widget plainApp(TransitionBuilder builder) => WidgetsApp(
  color: const Color(0xff000000),
  title: 'Plain',
  builder: builder,
  pageRouteBuilder: <T>(settings, page) => PageRouteBuilder<T>(
    settings: settings,
    pageBuilder: (context, _, _) => page(context),
  ),
  home: const Text('page'),
);

class OnePageRouter extends RouterDelegate<Object> with ChangeNotifier {
  @override
  Widget build(BuildContext context) => Navigator(
    pages: const [MaterialPage<void>(child: Text('page'))],
    onDidRemovePage: (_) {},
  );

  @override
  Future<bool> popRoute() async => false;

  @override
  Future<void> setNewRoutePath(Object configuration) async {}
}

void main() {
  setUp(calls.clear);

  testWidgets('it works without Material around it', (tester) async {
    await tester.show(plainApp(withBar));
    await tester.click(['File', 'Save']);
    await tester.ctrl(LogicalKeyboardKey.keyN);
    expect(calls, ['save', 'create']);
  }, variant: inWindow);

  testWidgets('About opens without Material around it', (tester) async {
    await tester.show(plainApp(savingWith((_) {})));
    await tester.click(['Help', 'About Notes']);
    expect(find.text('Plain'), findsOneWidget);
    await tester.click(['Close']);
    expect(find.text('Plain'), findsNothing);
    expect(find.text('page'), findsOneWidget);
  }, variant: inWindow);

  testWidgets("a handler finds the app's Router", (tester) async {
    final router = OnePageRouter();
    Object? found;
    await tester.show(
      MaterialApp.router(
        routerDelegate: router,
        builder: savingWith(
          (context) => found = Router.of<Object>(context).routerDelegate,
        ),
      ),
    );
    tester.commands[MenuId.save]!.invoke();
    expect(found, router);
  });

  final popUps = <String, void Function(BuildContext context)>{
    'a dialog': (context) =>
        showDialog<void>(context: context, builder: (_) => const Text('shown')),
    'a sheet': (context) => showModalBottomSheet<void>(
      context: context,
      builder: (_) => const Text('shown'),
    ),
    'a pop-up menu': (context) => showMenu<void>(
      context: context,
      position: RelativeRect.fill,
      items: const [PopupMenuItem(child: Text('shown'))],
    ),
    'a snack bar': (context) => ScaffoldMessenger.of(
      context,
    ).showSnackBar(const SnackBar(content: Text('shown'))),
    'an about dialog': (context) =>
        showAboutDialog(context: context, applicationName: 'shown'),
  };
  for (final MapEntry(key: name, value: open) in popUps.entries) {
    testWidgets('a handler opens $name', (tester) async {
      FakeHost();
      await tester.show(
        MaterialApp(builder: savingWith(open), home: const Scaffold()),
      );
      tester.commands[MenuId.save]!.invoke();
      await tester.pumpAndSettle();
      expect(find.text('shown'), findsOneWidget);
    }, variant: TargetPlatformVariant.desktop());
  }

  testWidgets("the Edit menu serves a dialog's field", (tester) async {
    FakeSystem().clipboard = 'soy';
    final text = TextEditingController(text: 'Buy oat milk');
    await tester.show(app(body: const TextField(autofocus: true)));
    showDialog<void>(
      context: tester.element(find.byType(Scaffold)),
      builder: (_) =>
          Dialog(child: TextField(controller: text, autofocus: true)),
    );
    await tester.pumpAndSettle();
    text.selection = const TextSelection(baseOffset: 4, extentOffset: 7);
    await tester.alt(LogicalKeyboardKey.keyE);
    await tester.chord([LogicalKeyboardKey.escape]);
    await tester.click(['Edit', 'Paste']);
    expect(text.text, 'Buy soy milk');
    await tester.chord([LogicalKeyboardKey.escape]);
    expect(find.byType(Dialog), findsNothing);
  }, variant: inWindow);

  testWidgets(
    "a toolbar's Copy gets the field's selection",
    (tester) async {
      FakeHost();
      final system = FakeSystem();
      final text = TextEditingController(text: 'Buy oat milk');
      Widget button(BuildContext context) {
        final all = MenucBar.of(context).all;
        final copy = all.singleWhere((command) => command.label == 'Copy');
        return TextButton(
          onPressed: copy.enabled ? copy.invoke : null,
          child: const Text('button'),
        );
      }

      final toolbar = TextFieldTapRegion(child: Builder(builder: button));
      final field = TextField(controller: text, autofocus: true);
      await tester.show(app(body: Column(children: [toolbar, field])));
      text.selection = const TextSelection(baseOffset: 4, extentOffset: 7);
      await tester.click(['button']);
      expect(system.clipboard, 'oat');
    },
    variant: TargetPlatformVariant.desktop(),
  );

  testWidgets(
    'a hot reload keeps the bar, and binds again',
    (tester) async {
      final host = FakeHost();
      var label = 'Before';
      MenuBinding bind(BuildContext context, MenuId id) => MenuBinding(
        label: id == MenuId.save ? label : null,
        onSelected: calling(label),
      );
      await tester.show(app(bind: bind));
      label = 'After';
      tester.binding.reassembleApplication();
      await tester.pumpAndSettle();
      await (defaultTargetPlatform == TargetPlatform.macOS
          ? host.choose('After')
          : tester.click(['File', 'After']));
      expect(calls, ['After']);
    },
    variant: TargetPlatformVariant.desktop(),
    skip: !kDebugMode,
  );

  testWidgets("a field's context menu opens at the pointer, and works", (
    tester,
  ) async {
    Widget menu(BuildContext _, EditableTextState field) =>
        AdaptiveTextSelectionToolbar.buttonItems(
          anchors: field.contextMenuAnchors,
          buttonItems: [
            ContextMenuButtonItem(
              label: 'Define',
              onPressed: () => showDialog<void>(
                context: field.context,
                builder: (_) => const Text('dialog'),
              ),
            ),
          ],
        );
    await tester.show(app(body: TextField(contextMenuBuilder: menu)));
    final at = tester.getCenter(find.byType(TextField));
    await tester.tapAt(
      at,
      kind: PointerDeviceKind.mouse,
      buttons: kSecondaryButton,
    );
    await tester.pumpAndSettle();
    final corner = tester.getTopLeft(
      find.byType(DesktopTextSelectionToolbarButton),
    );
    expect(corner, within(distance: 1, from: at));
    await tester.tap(find.text('Define'), kind: PointerDeviceKind.mouse);
    await tester.pumpAndSettle();
    expect(find.text('dialog'), findsOneWidget);
  }, variant: inWindow);

  testWidgets('an open menu follows a change of language', (tester) async {
    await tester.show(appIn(const Locale('en')));
    await tester.click(['File']);
    await tester.show(appIn(const Locale('he')));
    await tester.click(['שמירה']);
    expect(calls, ['save']);
  }, variant: inWindow);

  testWidgets('right to left, the left arrow goes to Edit', (tester) async {
    await tester.show(appIn(const Locale('he')));
    await tester.click(['קובץ']);
    await tester.chord([LogicalKeyboardKey.arrowLeft]);
    expect(find.text('Ctrl+V'), findsOneWidget);
  }, variant: inWindow);

  testWidgets("it is drawn in the app's theme", (tester) async {
    for (final theme in [ThemeData.light(), ThemeData.dark()]) {
      await tester.show(
        MaterialApp(theme: theme, builder: withBar, home: const Scaffold()),
      );
      final label = DefaultTextStyle.of(tester.element(find.text('File')));
      expect(label.style.color, theme.colorScheme.onSurface);
    }
  }, variant: inWindow);

  testWidgets('a window that comes back has its selection', (tester) async {
    final system = FakeSystem();
    final text = TextEditingController(text: 'Buy oat milk');
    await tester.show(app(body: TextField(controller: text, autofocus: true)));
    text.selection = const TextSelection(baseOffset: 4, extentOffset: 7);
    await tester.alt(LogicalKeyboardKey.keyE);
    for (final state in [
      AppLifecycleState.inactive,
      AppLifecycleState.resumed,
    ]) {
      tester.binding.handleAppLifecycleStateChanged(state);
      await tester.pumpAndSettle();
    }
    await tester.click(['Edit', 'Copy']);
    expect(system.clipboard, 'oat');
  }, variant: inWindow);
}
