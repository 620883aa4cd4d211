/// Habit S1: what a modal dialog blocks.
library;

import 'support/app.dart';
import 'support/system.dart';

Future<void> ctrlWithoutFrame(
  WidgetTester tester,
  LogicalKeyboardKey key,
) async {
  await tester.sendKeyDownEvent(K.controlLeft);
  await tester.sendKeyEvent(key);
  await tester.sendKeyUpEvent(K.controlLeft);
}

void main() {
  setUp(calls.clear);

  final openers = <String, void Function(BuildContext context)>{
    'a dialog': (context) =>
        showDialog<void>(context: context, builder: (_) => const Text('modal')),
    'a dialog that takes no focus': (context) => showDialog<void>(
      context: context,
      requestFocus: false,
      builder: (_) => const Text('modal'),
    ),
    'a sheet in an inner navigator': (context) => showModalBottomSheet<void>(
      context: context,
      builder: (_) => const Text('modal'),
    ),
  };
  for (final MapEntry(key: name, value: open) in openers.entries) {
    testWidgets('$name blocks the bar and its keys, but not `of`', (
      tester,
    ) async {
      final page = Navigator(
        onGenerateRoute: (_) => MaterialPageRoute<void>(
          builder: (_) => const Material(child: TextField(autofocus: true)),
        ),
      );
      final create = MenuBinding(
        onSelected: () => open(tester.element(find.byType(TextField))),
      );
      await tester.show(
        app(bind: binding({MenuId.create: create}), body: page),
      );
      await ctrlWithoutFrame(tester, K.keyN);
      await ctrlWithoutFrame(tester, K.keyN);
      await tester.ctrl(K.keyS);
      await tester.click(['File', 'Save']);
      await tester.chord([K.escape]);
      expect(find.text('modal'), findsOneWidget);
      expect(calls, isEmpty);

      expect(tester.command('Save').enabled, true);
      tester.command('Save').invoke();
      Navigator.pop(tester.element(find.text('modal')));
      await tester.ctrl(K.keyS);
      expect(calls, ['save', 'save']);
    }, variant: inWindow);
  }

  testWidgets("a Mac's bar goes grey, except for the editing roles", (
    tester,
  ) async {
    final host = FakeHost();
    await tester.show(app());
    showDialog<void>(
      context: tester.element(find.text('page')),
      builder: (_) => const Dialog(child: TextField(autofocus: true)),
    );
    await host.choose('Save');
    await tester.pumpAndSettle();
    expect(
      [host.item('Save')['enabled'], host.item('Paste')['enabled']],
      [false, true],
    );
    expect(calls, isEmpty);
  }, variant: onMac);

  testWidgets(
    'a pushed page blocks nothing, and nor does the dialog that a bar is in',
    (tester) async {
      await tester.show(app());
      final context = tester.element(find.text('page'));
      Navigator.push(
        context,
        MaterialPageRoute<void>(builder: (_) => const Text('next')),
      );
      await tester.pumpAndSettle();
      await tester.ctrl(K.keyS);
      final inner = binding({
        MenuId.save: MenuBinding(onSelected: calling('inner')),
      });
      showDialog<void>(
        context: context,
        builder: (_) => MenucBar(bind: inner, child: const SizedBox()),
      );
      await tester.pumpAndSettle();
      await tester.ctrl(K.keyS);
      expect(calls, ['save', 'inner']);
    },
    variant: inWindow,
  );

  testWidgets("a tab's dialog blocks whenever its tab is in front", (
    tester,
  ) async {
    final navigator = Navigator(
      onGenerateRoute: (_) =>
          MaterialPageRoute<void>(builder: (_) => const Text('tab')),
    );
    Future<void> showTab(int index) => tester.show(
      app(
        body: IndexedStack(
          index: index,
          children: [navigator, const SizedBox()],
        ),
      ),
    );
    await showTab(0);
    showDialog<void>(
      context: tester.element(find.text('tab')),
      useRootNavigator: false,
      builder: (_) => const Text('dialog'),
    );
    await tester.pumpAndSettle();
    await showTab(1);
    await tester.ctrl(K.keyN);
    await showTab(0);
    await tester.ctrl(K.keyS);
    expect(calls, ['create']);
  }, variant: onWindows);
}
