/// Context menus, the ⋮ button and `showMenucPopup`.
library;

import 'package:provider/provider.dart';

import 'support/notes.dart';
import 'support/system.dart';

void main() {
  setUp(() {
    calls.clear();
    binds = 0;
  });

  testWidgets('it opens at the pointer wherever its widget is', (tester) async {
    for (final body in [
      note('a'),
      ListView(
        controller: ScrollController(initialScrollOffset: 900),
        children: [
          const SizedBox(height: 1000),
          note('a'),
          const SizedBox(height: 1000),
        ],
      ),
      Padding(
        padding: const EdgeInsets.all(50),
        child: Navigator(
          onGenerateRoute: (_) =>
              MaterialPageRoute<void>(builder: (_) => note('a')),
        ),
      ),
      Transform.rotate(
        angle: 0.3,
        child: Transform.scale(scale: 1.5, child: note('a')),
      ),
    ]) {
      await tester.show(app(body: body));
      await tester.rightClick('a');
      expect(
        tester.getTopLeft(openMenus),
        within(distance: 0.01, from: tester.getCenter(find.text('a'))),
      );
      await tester.click(['Rename']);
    }
    expect(calls, List.filled(4, 'rename a'));
  }, variant: inWindow);

  testWidgets('it works in a dialog, and with no MenucBar', (tester) async {
    await tester.show(const MaterialApp(home: Text('page')));
    showDialog<void>(
      context: tester.element(find.text('page')),
      builder: (_) => Dialog(child: note('a')),
    );
    await tester.pumpAndSettle();
    final log = await logOf(
      () =>
          tester.longPress(find.text('a')).then((_) => tester.pumpAndSettle()),
    );
    expect(log, [contains('until a MenucBar is in the tree')]);
    expect(find.text('Save'), findsNothing);
    expect(tester.getSize(row('Rename')).height, 48);
    await tester.tap(find.text('Rename'));
    expect(calls, ['rename a']);
  }, variant: everywhere);

  testWidgets(
    'a right click elsewhere moves it, and a left one only closes it',
    (tester) async {
      final second = InkWell(onTap: calling('tap'), child: note('b'));
      await tester.show(app(body: Column(children: [second, note('a')])));
      await tester.rightClick('a');
      await tester.rightClick('b');
      expect(openMenus, findsOneWidget);
      await tester.click(['Rename']);
      await tester.rightClick('a');
      await tester.clickAt(tester.getCenter(find.text('b')));
      expect(openMenus, findsNothing);
      expect(calls, ['rename b']);
    },
    variant: inWindow,
  );

  testWidgets('the innermost wins, and a text field keeps its own menu', (
    tester,
  ) async {
    final inside = Column(
      children: [
        note('inner'),
        TextField(controller: TextEditingController(text: 'field')),
      ],
    );
    await tester.show(app(body: note('outer', child: inside)));
    await tester.rightClick('inner');
    await tester.click(['Rename']);
    await tester.rightClick('field');
    expect(openMenus, findsNothing);
    expect(find.byType(AdaptiveTextSelectionToolbar), findsOneWidget);
    expect(calls, ['rename inner']);
  }, variant: inWindow);

  testWidgets(
    'M9: a text field elsewhere keeps its focus and its selection',
    (tester) async {
      final (focus, text) = (
        FocusNode(),
        TextEditingController(text: 'oat milk'),
      );
      await tester.show(
        app(
          body: Column(
            children: [
              TextField(focusNode: focus, controller: text, autofocus: true),
              note('a'),
            ],
          ),
        ),
      );
      const oat = TextSelection(baseOffset: 0, extentOffset: 3);
      text.selection = oat;
      await tester.rightClick('a');
      await tester.click(['Rename']);
      expect((focus.hasPrimaryFocus, text.selection), (true, oat));
      await tester.longPress(find.text('a'));
      await tester.pumpAndSettle();
      await tester.click(['Rename']);
      expect((focus.hasPrimaryFocus, text.selection), (true, oat));
      expect(calls, ['rename a', 'rename a']);
    },
    variant: inWindow,
  );

  testWidgets("a used item has the bar's label, state and handler", (
    tester,
  ) async {
    Future<void> showWith(MenuBinding save) =>
        tester.show(app(bind: binding({MenuId.save: save}), body: note('a')));
    await showWith(const MenuBinding(visible: false));
    await tester.rightClick('a');
    expect(find.text('Ctrl+S'), findsNothing);
    await showWith(const MenuBinding(label: 'Keep'));
    await tester.click(['Keep']);
    expect(inRow('Keep', find.text('Ctrl+S')), findsOneWidget);
    await showWith(MenuBinding(onSelected: calling('save')));
    await tester.click(['Save']);
    expect(calls, ['save']);
  }, variant: inWindow);

  testWidgets('a slow click in a SelectionArea leaves one menu', (
    tester,
  ) async {
    await tester.show(app(body: SelectionArea(child: note('a'))));
    final mouse = await tester.startGesture(
      tester.getCenter(find.text('a')),
      kind: PointerDeviceKind.mouse,
      buttons: kSecondaryButton,
    );
    await tester.pump(const Duration(milliseconds: 150));
    await mouse.up();
    await tester.pumpAndSettle();
    expect(openMenus, findsOneWidget);
    expect(find.byType(AdaptiveTextSelectionToolbar), findsNothing);
  }, variant: inWindow);

  testWidgets("with the focus inside, it has the keys before the bar", (
    tester,
  ) async {
    final focus = FocusNode();
    await tester.show(
      app(
        body: note(
          'a',
          child: Focus(focusNode: focus, child: const Text('a')),
        ),
      ),
    );
    await tester.ctrl(K.keyN);
    expect(binds, 0);
    focus.requestFocus();
    await tester.pumpAndSettle();
    binds = 0;
    await tester.ctrl(K.keyS);
    expect(binds, 0);
    await tester.ctrl(K.keyN);
    for (final keys in [
      [K.contextMenu],
      [K.shiftLeft, K.f10],
    ]) {
      await tester.chord(keys);
      await tester.chord([K.enter]);
    }
    expect(calls, ['create', 'save', 'remove a', 'rename a', 'rename a']);
    expect(focus.hasPrimaryFocus, true);
  }, variant: inWindow);

  testWidgets('bind can watch, and runs only while the menu is open', (
    tester,
  ) async {
    final label = ValueNotifier('One');
    final menu = MenucContextMenu(
      popup: MenucPopups.note,
      bind: (context, id) {
        binds++;
        return MenuBinding(
          label:
              '${id.name} ${context.select((ValueNotifier<String> label) => label.value)}',
        );
      },
      child: const Text('a'),
    );
    await tester.show(
      app(
        body: ChangeNotifierProvider.value(value: label, child: menu),
      ),
    );
    expect(binds, 0);
    await tester.rightClick('a');
    label.value = 'Two';
    await tester.pumpAndSettle();
    expect(find.text('rename Two'), findsOneWidget);
    await tester.chord([K.escape]);
    binds = 0;
    label.value = 'Three';
    await tester.pumpAndSettle();
    expect(binds, 0);
  }, variant: inWindow);

  testWidgets('the ⋮ button opens it below itself', (tester) async {
    await tester.show(
      app(
        body: MenucMenuButton.popup(popup: MenucPopups.note, bind: bindTo('a')),
      ),
    );
    await tester.clickAt(tester.getCenter(find.byType(IconButton)));
    expect(
      tester.getTopLeft(openMenus),
      tester.getBottomLeft(find.byType(IconButton)),
    );
    await tester.click(['Rename']);
    expect(calls, ['rename a']);
  }, variant: inWindow);

  testWidgets(
    'showMenucPopup opens from a press, stays in the window, and completes',
    (tester) async {
      final canvas = Builder(
        builder: (context) => Listener(
          behavior: HitTestBehavior.opaque,
          onPointerDown: (event) => showMenucPopup(
            context: context,
            popup: MenucPopups.note,
            bind: bindTo('shape'),
            position: event.position,
          ).then((_) => calls.add('closed')),
          child: const SizedBox.expand(),
        ),
      );
      await tester.show(app(body: canvas));
      await tester.clickAt(const Offset(100, 100), buttons: kSecondaryButton);
      await tester.clickAt(const Offset(790, 590), buttons: kSecondaryButton);
      expect(tester.getBottomRight(openMenus), const Offset(790, 590));
      await tester.click(['Rename']);
      expect(calls, ['closed', 'rename shape', 'closed']);
    },
    variant: inWindow,
  );

  testWidgets('it shows in the frame after the press', (tester) async {
    for (final Opener(:widget, :finder, :buttons) in openers.values) {
      await tester.show(app(body: widget));
      await tester.tap(finder, kind: PointerDeviceKind.mouse, buttons: buttons);
      await tester.pump();
      expect(find.text('Rename'), findsOneWidget);
      await tester.chord([K.escape]);
    }
  }, variant: inWindow);

  testWidgets('keys that come before that frame reach its items', (
    tester,
  ) async {
    await tester.show(
      app(
        body: note('a', child: const Focus(autofocus: true, child: Text('a'))),
      ),
    );
    for (final key in [K.contextMenu, K.end, K.enter]) {
      await tester.sendKeyEvent(key);
    }
    await tester.pumpAndSettle();
    expect(calls, ['remove a']);
    expect(openMenus, findsNothing);
  }, variant: inWindow);

  testWidgets('a press that changes the page throws nothing', (tester) async {
    for (final opener in openers.values) {
      for (final isKept in [true, false]) {
        final isEditing = ValueNotifier(true);
        final field = TextField(
          autofocus: true,
          onTapOutside: (_) => isEditing.value = false,
        );
        Widget page(BuildContext _, bool isOn, Widget? _) => Listener(
          onPointerDown: (_) => isEditing.value = false,
          child: Column(
            children: [
              SizedBox(height: 60, child: isOn ? field : null),
              if (isOn || isKept) opener.widget,
            ],
          ),
        );
        await tester.show(
          app(
            body: ValueListenableBuilder(
              valueListenable: isEditing,
              builder: page,
            ),
          ),
        );
        await tester.open(opener);
        expect(openMenus, isKept ? findsOneWidget : findsNothing);
        await tester.chord([K.escape]);
      }
    }
  }, variant: inWindow);

  testWidgets('a long press gives back a field whose text was trimmed', (
    tester,
  ) async {
    final (text, focus) = (TextEditingController(), FocusNode());
    focus.addListener(() => text.text = text.text.trim());
    await tester.show(
      app(
        body: Column(
          children: [
            TextField(controller: text, focusNode: focus),
            note('a'),
          ],
        ),
      ),
    );
    await tester.enterText(find.byType(TextField), 'oat  ');
    await tester.pumpAndSettle();
    await tester.longPress(find.text('a'));
    await tester.pumpAndSettle();
    await tester.click(['Rename']);
    expect(
      (focus.hasFocus, text.selection),
      (true, const TextSelection.collapsed(offset: 3)),
    );
  }, variant: inWindow);

  testWidgets("a choice from a Mac's own bar closes it", (tester) async {
    final host = FakeHost();
    await tester.show(app(body: note('a')));
    await tester.rightClick('a');
    await host.choose('New');
    await tester.pumpAndSettle();
    expect(calls, ['create']);
    expect(openMenus, findsNothing);
  }, variant: onMac);
}
