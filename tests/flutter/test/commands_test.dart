/// `MenucBar.of`, greying, and rebinding.
library;

import 'package:flutter/foundation.dart';

import 'support/app.dart';

void main() {
  setUp(calls.clear);

  testWidgets('a command describes its item', (tester) async {
    await tester.show(
      app(
        bind: binding({
          MenuId.close: const MenuBinding(checked: true),
          MenuId.create: const MenuBinding(visible: false),
          MenuId.recent: MenuBinding(
            items: [PlatformMenuItem(label: 'a', onSelected: calling('a'))],
          ),
        }),
      ),
    );
    final isMac = defaultTargetPlatform == TargetPlatform.macOS;
    final close = tester.commands[MenuId.close]!;
    final keys = close.shortcut! as SingleActivator;
    expect((close.label, close.enabled), ('Save & Close', false));
    expect(close.checked, true);
    expect(close.shortcutText, isMac ? '⇧⌘S' : 'Ctrl+Shift+S');
    expect(
      (keys.trigger, keys.shift, keys.meta, keys.control),
      (LogicalKeyboardKey.keyS, true, isMac, !isMac),
    );
    expect(tester.command('Manual').shortcutText, 'F1');
    expect(tester.commands[MenuId.create], isNull);
    expect(tester.command('a').path, ['File', 'Recent']);
    close.invoke();
    tester.command('a').invoke();
    expect(calls, ['a']);
  }, variant: TargetPlatformVariant.desktop());

  testWidgets('a toolbar is rebuilt only by a change', (tester) async {
    final seen = <bool>[];
    final toolbar = Builder(
      builder: (context) {
        seen.add(MenucBar.of(context)[MenuId.save]!.enabled);
        return const SizedBox();
      },
    );
    await tester.show(app(body: toolbar));
    final stale = tester.commands[MenuId.save]!;
    seen.clear();
    final newer = MenuBinding(onSelected: calling('newer'));
    await tester.show(app(bind: binding({MenuId.save: newer}), body: toolbar));
    stale.invoke();
    const off = MenuBinding();
    await tester.show(app(bind: binding({MenuId.save: off}), body: toolbar));
    stale.invoke();
    expect(seen, [false]);
    expect(calls, ['newer']);
  }, variant: everywhere);

  testWidgets("a dialog finds the commands of a page's bar", (tester) async {
    MenuBinding bind(BuildContext context, MenuId id) => MenuBinding(
      onSelected: () => showDialog<void>(
        context: context,
        builder: (dialog) => Text(MenucBar.of(dialog)[id]!.label),
      ),
    );
    await tester.show(
      MaterialApp(
        home: MenucBar(bind: bind, child: const Scaffold()),
      ),
    );
    tester.commands[MenuId.zoom]!.invoke();
    await tester.pumpAndSettle();
    expect(find.text('Zoom In'), findsOneWidget);
  }, variant: everywhere);

  testWidgets('with no bar, `of` says where to put one', (tester) async {
    await tester.pumpWidget(const SizedBox());
    expect(
      () => MenucBar.of(tester.element(find.byType(SizedBox))),
      throwsA(predicate((error) => '$error'.contains("your app's builder"))),
    );
  });

  testWidgets('roles and intents are grey without an action', (tester) async {
    final (field, canvas) = (FocusNode(), FocusNode());
    final bind = binding({
      MenuId.ruler: const MenuBinding(intent: TestIntent()),
      MenuId.star: MenuBinding(
        intent: const TestIntent(),
        onSelected: calling('fallback'),
      ),
    });
    final body = Column(
      children: [
        TextField(focusNode: field),
        handlingTestIntent(Focus(focusNode: canvas, child: const Text('c'))),
      ],
    );
    await tester.show(app(bind: bind, body: body));

    Future<void> expectEnabled(Set<String> wanted) async {
      await tester.pumpAndSettle();
      const labels = {'Copy', 'Undo', 'Ruler', 'Star'};
      expect(labels.where((label) => tester.command(label).enabled), wanted);
      tester.command('Star').invoke();
    }

    await expectEnabled({'Star'});
    field.requestFocus();
    await expectEnabled({'Copy', 'Undo', 'Star'});
    canvas.requestFocus();
    await expectEnabled({'Ruler', 'Star'});
    expect(calls, ['fallback', 'fallback', 'action']);
  }, variant: everywhere);

  testWidgets('an action that appears under the focus counts', (tester) async {
    final canHandle = ValueNotifier(false);
    final body = ValueListenableBuilder(
      valueListenable: canHandle,
      builder: (context, can, child) => Actions(
        actions: {if (can) TestIntent: DoNothingAction()},
        child: const Focus(autofocus: true, child: SizedBox()),
      ),
    );
    const ruler = MenuBinding(intent: TestIntent());
    await tester.show(app(bind: binding({MenuId.ruler: ruler}), body: body));
    expect(tester.command('Ruler').enabled, false);
    canHandle.value = true;
    await tester.pumpAndSettle();
    expect(tester.command('Ruler').enabled, true);
  });

  testWidgets("with no focus, a page's bar finds its actions", (tester) async {
    final bind = binding({
      MenuId.ruler: const MenuBinding(intent: TestIntent()),
    });
    await tester.show(
      MaterialApp(
        home: handlingTestIntent(MenucBar(bind: bind, child: const Scaffold())),
      ),
    );
    expect(tester.command('Ruler').enabled, true);
    tester.command('Ruler').invoke();
    expect(calls, ['action']);
  }, variant: everywhere);

  testWidgets('a binding removes a shortcut, or takes one', (tester) async {
    await tester.show(
      app(
        bind: binding({
          MenuId.create: MenuBinding(
            onSelected: calling('create'),
            shortcut: MenuBinding.noShortcut,
          ),
          MenuId.star: MenuBinding(
            onSelected: calling('star'),
            shortcut: const CharacterActivator('s', control: true),
          ),
        }),
      ),
    );
    expect(
      ['New', 'Save', 'Star'].map((each) => tester.command(each).shortcutText),
      [null, null, 'Ctrl+S'],
    );
    await tester.ctrl(LogicalKeyboardKey.keyN);
    await tester.ctrl(LogicalKeyboardKey.keyS);
    expect(calls, ['star']);
  }, variant: inWindow);

  testWidgets("an app's test can make commands from menus of its own", (
    tester,
  ) async {
    await tester.show(app());
    final save = tester.command('Save');
    final menus = [
      MenucMenu(key: const Key('file'), label: 'File', children: [save]),
    ];
    expect(MenucCommands(() => menus).all, [save]);
  });
}
