/// Menus beside an input method.
library;

import 'support/notes.dart';

const composed = TextEditingValue(
  text: 'かな',
  selection: TextSelection.collapsed(offset: 2),
  composing: TextRange(start: 0, end: 2),
);

void main() {
  setUp(calls.clear);

  testWidgets('while it composes, it keeps every key but the commands', (
    tester,
  ) async {
    await tester.show(
      app(body: note('a', child: const TextField(autofocus: true))),
    );
    tester.testTextInput.updateEditingValue(composed);
    await tester.pumpAndSettle();
    for (final key in [K.f1, K.f2, K.f10]) {
      expect(await tester.chord([key]), false);
    }
    await tester.ctrl(K.keyS);
    tester.testTextInput.enterText('仮名');
    await tester.chord([K.f1]);
    expect(calls, ['save', 'manual']);
  }, variant: inWindow);

  for (final (how, open) in <(String, Future<void> Function(WidgetTester))>[
    ('a click', (tester) => tester.click(['File'])),
    ('F10', (tester) => tester.chord([K.f10])),
    ('a right click', (tester) => tester.rightClick('a')),
  ]) {
    testWidgets(
      'it has no field to type in from $how until the menus close',
      (tester) async {
        final (text, focus) = (TextEditingController(text: 'oat'), FocusNode());
        await tester.show(
          app(
            body: Column(
              children: [
                TextField(controller: text, focusNode: focus, autofocus: true),
                note('a'),
              ],
            ),
          ),
        );
        await open(tester);
        expect(
          (tester.testTextInput.hasAnyClients, focus.hasFocus),
          (false, true),
        );
        await tester.chord([K.escape]);
        expect(tester.testTextInput.editingState?['text'], 'oat');
        tester.testTextInput.updateEditingValue(composed);
        expect(text.text, 'かな');
      },
      variant: inWindow,
    );
  }

  testWidgets("a phone's keyboard that was put away stays away", (
    tester,
  ) async {
    await tester.show(
      app(
        body: Column(children: [const TextField(autofocus: true), dotsOf('a')]),
      ),
    );
    tester.testTextInput.hide();
    await tester.touch(dots);
    await tester.touch(find.text('Rename'));
    expect(tester.testTextInput.isVisible, false);
  });

  testWidgets(
    'nor has it a field that takes the focus under an open menu',
    (tester) async {
      final focus = FocusNode();
      await tester.show(app(body: TextField(focusNode: focus)));
      await tester.click(['File']);
      focus.requestFocus();
      await tester.pumpAndSettle();
      expect(tester.testTextInput.hasAnyClients, false);
      await tester.chord([K.escape]);
      expect(tester.testTextInput.hasAnyClients, true);
    },
    variant: inWindow,
  );

  testWidgets(
    "a phone's keyboard that is up stays up, and types nothing meanwhile",
    (tester) async {
      final text = TextEditingController();
      tester.view.viewInsets = const FakeViewPadding(bottom: 300);
      addTearDown(tester.view.reset);
      await tester.show(
        app(
          body: Column(
            children: [
              TextField(controller: text, autofocus: true),
              dotsOf('a'),
            ],
          ),
        ),
      );
      tester.testTextInput.log.clear();
      await tester.touch(dots);
      tester.testTextInput.updateEditingValue(composed);
      await tester.touch(find.text('Rename'));
      expect(text.text, isEmpty);
      expect(
        tester.testTextInput.log.map((call) => call.method),
        isNot(contains('TextInput.hide')),
      );
      tester.testTextInput.updateEditingValue(composed);
      expect(text.text, 'かな');
    },
  );

  testWidgets('a pop-up that a handler opens keeps it from the field too', (
    tester,
  ) async {
    MenuBinding bind(BuildContext context, MenuId id) => MenuBinding(
      onSelected: () => showMenucPopup(
        context: context,
        popup: MenucPopups.note,
        bind: bindTo('a'),
        position: Offset.zero,
      ),
    );
    await tester.show(app(bind: bind, body: const TextField(autofocus: true)));
    await tester.click(['File', 'New']);
    expect(
      (openMenus.evaluate().length, tester.testTextInput.hasAnyClients),
      (1, false),
    );
    await tester.chord([K.escape]);
    expect(tester.testTextInput.hasAnyClients, true);
  }, variant: inWindow);
}
