/// `radio`, `hidden`, `repeat` and `access-key`, and keys that do what their items do.
library;

import 'package:flutter/semantics.dart';

import 'support/app.dart';
import 'support/system.dart';

void main() {
  setUp(calls.clear);

  testWidgets(
    'a hidden item has a shortcut and a command, but no row',
    (tester) async {
      final host = FakeHost();
      await tester.show(app(body: const TextField(autofocus: true)));
      expect(await tester.cmd(K.digit1), true);
      expect(calls, ['firstTab']);
      expect(tester.commands[MenuId.firstTab]!.path, ['Help']);
      await tester.alt(K.keyH);
      expect(find.text('First Tab'), findsNothing);
      expect('${host.received}', isNot(contains('First Tab')));
    },
    variant: TargetPlatformVariant.desktop(),
  );

  testWidgets('a radio group has one dot, and access-key and repeat hold', (
    tester,
  ) async {
    await tester.show(
      app(bind: binding({MenuId.dark: const MenuBinding(checked: true)})),
    );
    await tester.alt(K.keyH);
    expect(withRole(SemanticsRole.menuItemRadio), findsNWidgets(2));
    expect(ofType('Glyph'), findsOneWidget);
    expect(inRow('Dark', ofType('Glyph')), findsOneWidget);
    await tester.chord([K.keyK]);
    await tester.sendKeyDownEvent(K.controlLeft);
    await tester.sendKeyDownEvent(K.bracketLeft);
    await tester.sendKeyRepeatEvent(K.bracketLeft);
    await tester.sendKeyUpEvent(K.bracketLeft);
    await tester.sendKeyUpEvent(K.controlLeft);
    expect(calls, ['back', 'back', 'back']);
  }, variant: inWindow);

  testWidgets("a slot's item has a tick and an icon", (tester) async {
    const item = MenucMenuItem(
      label: 'Lint',
      checked: true,
      icon: Icon(Icons.star),
    );
    await tester.show(
      app(
        bind: binding({
          MenuId.plugins: const MenuBinding(items: [item]),
        }),
      ),
    );
    await tester.click(['Tools']);
    expect(inRow('Lint', ofType('Glyph')), findsOneWidget);
    expect(inRow('Lint', find.byIcon(Icons.star)), findsOneWidget);
  }, variant: inWindow);

  testWidgets(
    "S6: a field doesn't paste if Paste is replaced or grey",
    (tester) async {
      FakeHost();
      FakeSystem().clipboard = 'x';
      final text = TextEditingController();
      for (final paste in [
        MenuBinding(onSelected: calling('own')),
        const MenuBinding(enabled: false),
        const MenuBinding(),
      ]) {
        await tester.show(
          app(
            bind: binding({MenuId.paste: paste}),
            body: TextField(controller: text, autofocus: true),
          ),
        );
        expect(await tester.cmd(K.keyV), true);
      }
      expect(calls, ['own']);
      expect(text.text, 'x');
    },
    variant: TargetPlatformVariant.desktop(),
  );

  testWidgets("on a Mac a list doesn't take ⌘↓, and the system gets ⌘S", (
    tester,
  ) async {
    FakeHost();
    final scroll = ScrollController();
    await tester.show(
      app(
        body: ListView(
          controller: scroll,
          children: const [
            Focus(autofocus: true, child: SizedBox(height: 5000)),
          ],
        ),
      ),
    );
    expect(
      [await tester.cmd(K.arrowDown), await tester.cmd(K.keyS)],
      [true, false],
    );
    expect(calls, ['down']);
    expect(scroll.offset, 0);
  }, variant: onMac);
}
