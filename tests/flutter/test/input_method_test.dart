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
}
