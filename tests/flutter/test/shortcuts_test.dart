/// The in-window bar's shortcuts and Alt letters.
library;

import 'package:flutter/foundation.dart';

import 'support/app.dart';
import 'support/system.dart';

const field = TextField(autofocus: true);

String textOf(WidgetTester tester) =>
    tester.widget<EditableText>(find.byType(EditableText)).controller.text;

void main() {
  setUp(calls.clear);

  testWidgets('Ctrl+S fires once, wherever the focus is but in a dialog', (
    tester,
  ) async {
    final button = TextButton(
      autofocus: true,
      onPressed: () {},
      child: const Text('b'),
    );
    for (final body in [const SizedBox(), field, button]) {
      await tester.show(app(body: body));
      expect(await tester.ctrl(K.keyS), true);
    }
    FocusManager.instance.rootScope.requestScopeFocus();
    await tester.pump();
    await tester.ctrl(K.keyS);
    showDialog<void>(
      context: tester.element(find.text('b')),
      builder: (_) => const Dialog(child: field),
    );
    await tester.pumpAndSettle();
    await tester.ctrl(K.keyS);
    await tester.chord([K.escape]);
    await tester.chord([K.controlLeft, K.shiftLeft, K.keyS]);
    expect(calls, [...List.filled(4, 'save'), 'close']);
  }, variant: inWindow);

  testWidgets('a disabled item leaves its keys alone', (tester) async {
    final save = MenuBinding(onSelected: calling('save'), enabled: false);
    await tester.show(app(bind: binding({MenuId.save: save})));
    expect(await tester.ctrl(K.keyS), false);
    expect(calls, isEmpty);
  }, variant: inWindow);

  testWidgets('Ctrl+Q asks to exit on Linux alone', (tester) async {
    final system = FakeSystem();
    await tester.show(app(body: field));
    await tester.ctrl(K.keyQ);
    final isLinux = defaultTargetPlatform == TargetPlatform.linux;
    expect(system.exits, [if (isLinux) 'required']);
  }, variant: inWindow);

  testWidgets('a held key fires once', (tester) async {
    await tester.show(app());
    await tester.sendKeyDownEvent(K.f1);
    await tester.sendKeyRepeatEvent(K.f1);
    await tester.sendKeyUpEvent(K.f1);
    expect(calls, ['manual']);
  }, variant: inWindow);

  testWidgets("the app's own shortcut wins, not Flutter's", (tester) async {
    final body = CallbackShortcuts(
      bindings: {const SingleActivator(K.keyS, control: true): calling('own')},
      child: ListView(
        children: const [Focus(autofocus: true, child: SizedBox(height: 5000))],
      ),
    );
    await tester.show(app(body: body));
    await tester.ctrl(K.keyS);
    await tester.ctrl(K.arrowDown);
    await tester.chord([K.space]);
    await tester.chord([K.controlLeft, K.shiftLeft, K.equal], character: '');
    await tester.ctrl(K.numpadAdd);
    expect(calls, ['own', 'down', 'play', 'zoom', 'zoom']);
  }, variant: inWindow);

  testWidgets('a text field keeps its keys', (tester) async {
    FakeSystem().clipboard = 'x';
    final all = MenuBinding(
      onSelected: calling('all'),
      shortcut: const SingleActivator(K.keyA, control: true),
    );
    await tester.show(app(bind: binding({MenuId.star: all}), body: field));
    await tester.ctrl(K.keyV);
    await tester.ctrl(K.keyV);
    expect(textOf(tester), 'xx');
    await tester.ctrl(K.keyA);
    await tester.ctrl(K.keyV);
    expect(textOf(tester), 'x');
    expect(await tester.chord([K.space]), false);
    expect(calls, isEmpty);
  }, variant: inWindow);

  testWidgets("Redo has its platform's keys", (tester) async {
    await tester.show(app(body: field));
    for (final text in ['a', 'ab', 'abc']) {
      await tester.pump(const Duration(seconds: 1));
      await tester.enterText(find.byType(TextField), text);
    }
    await tester.pump(const Duration(seconds: 1));
    await tester.ctrl(K.keyZ);
    await tester.ctrl(K.keyZ);
    expect(textOf(tester), 'a');
    await (defaultTargetPlatform == TargetPlatform.windows
        ? tester.ctrl(K.keyY)
        : tester.chord([K.controlLeft, K.shiftLeft, K.keyZ]));
    expect(textOf(tester), 'ab');
  }, variant: inWindow);

  testWidgets('Alt+F opens File, and a letter chooses', (tester) async {
    final recent = MenuBinding(
      items: [PlatformMenuItem(label: 'a.txt', onSelected: calling('a.txt'))],
    );
    await tester.show(app(bind: binding({MenuId.recent: recent}), body: field));
    final focus = FocusManager.instance.primaryFocus;
    await tester.alt(K.keyF);
    expect(find.text('Save & Close'), findsOneWidget);
    await tester.chord([K.keyS]);
    await tester.alt(K.keyF);
    await tester.alt(K.keyC);
    await tester.alt(K.keyF);
    await tester.chord([K.keyR]);
    await tester.chord([K.keyA]);
    expect(calls, ['save', 'close', 'a.txt']);
    expect(find.text('Save'), findsNothing);
    expect(FocusManager.instance.primaryFocus, focus);
  }, variant: inWindow);

  testWidgets("letters keep clear of the bar's shortcuts", (tester) async {
    await tester.show(app());
    await tester.alt(K.keyV);
    expect(calls, ['ruler']);
    expect(find.text('Ruler'), findsNothing);
    await tester.alt(K.keyI);
    expect(find.text('Ruler'), findsOneWidget);
    await tester.alt(K.keyH);
    expect(find.text('Ruler'), findsNothing);
    expect(find.text('Manual'), findsOneWidget);
  }, variant: inWindow);

  testWidgets('a letter is underlined while Alt is down', (tester) async {
    await tester.show(app());
    TextSpan? span() =>
        tester.widget<Text>(find.text('View')).textSpan as TextSpan?;
    expect(span(), isNull);
    await tester.sendKeyDownEvent(K.altLeft);
    await tester.pump();
    final marked = span()!.children!.singleWhere((part) => part.style != null);
    expect(marked.toPlainText(), 'i');
    await tester.sendKeyEvent(K.keyJ);
    await tester.sendKeyUpEvent(K.altLeft);
    await tester.pump();
    expect(span(), isNull);
  }, variant: inWindow);

  testWidgets('letters follow the language', (tester) async {
    await tester.show(appIn(const Locale('en')));
    await tester.show(appIn(const Locale('ja')));
    expect(find.text('ファイル(F)'), findsOneWidget);
    await tester.alt(K.keyF);
    await tester.chord([K.keyS]);
    await tester.show(appIn(const Locale('he')));
    await tester.chord([K.altLeft, K.keyQ], character: 'ק');
    await tester.chord([K.keyA], character: 'ש');
    expect(calls, ['save', 'save']);
  }, variant: inWindow);

  testWidgets('arrows, Enter and Escape work in a menu', (tester) async {
    await tester.show(app(body: field));
    final focus = FocusManager.instance.primaryFocus;
    for (final open in [
      () => tester.alt(K.keyF),
      () => tester.click(['File']),
    ]) {
      await open();
      expect(await tester.chord([K.keyJ]), true);
      await tester.chord([K.escape]);
      expect(find.text('Save'), findsNothing);
      await open();
      for (final key in [K.home, K.arrowDown, K.enter]) {
        await tester.chord([key]);
      }
      await open();
      await tester.chord([K.arrowRight]);
      expect(find.text('Paste'), findsOneWidget);
      await tester.ctrl(K.keyN);
      expect(find.text('Paste'), findsNothing);
      expect(FocusManager.instance.primaryFocus, focus);
    }
    expect(calls, ['save', 'create', 'save', 'create']);
  }, variant: inWindow);
}
