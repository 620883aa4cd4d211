/// The in-window Edit menu acts on the selection that the user made.
library;

import 'support/app.dart';
import 'support/system.dart';

const oat = TextSelection(baseOffset: 4, extentOffset: 7);

/// A one-line field that is partly selected.
Future<TextEditingController> showField(
  WidgetTester tester, [
  Widget Function(Widget body)? around,
]) async {
  final text = TextEditingController(text: 'Buy oat milk');
  final field = TextField(controller: text, autofocus: true);
  await tester.show(around?.call(field) ?? app(body: field));
  text.selection = oat;
  await tester.pump();
  return text;
}

Widget inPage(Widget body) => MaterialApp(
  home: MenucBar(
    bind: binding(),
    child: Scaffold(body: body),
  ),
);

void main() {
  for (final (place, around) in [('builder', null), ('page', inPage)]) {
    testWidgets('Copy, Paste and Cut by mouse, in a $place', (tester) async {
      final system = FakeSystem();
      final text = await showField(tester, around);
      await tester.click(['Edit', 'Copy']);
      expect((system.clipboard, text.selection), ('oat', oat));
      system.clipboard = 'soy';
      await tester.click(['File', 'Edit', 'Paste'], hover: {'Edit'});
      expect(text.text, 'Buy soy milk');
      text.selection = const TextSelection(baseOffset: 0, extentOffset: 4);
      await tester.click(['Edit', 'Cut']);
      expect((system.clipboard, text.text), ('Buy ', 'soy milk'));
    }, variant: inWindow);

    testWidgets('Paste and Escape by keyboard, in a $place', (tester) async {
      FakeSystem().clipboard = 'soy';
      final text = await showField(tester, around);
      await tester.alt(LogicalKeyboardKey.keyE);
      await tester.chord([LogicalKeyboardKey.escape]);
      expect(text.selection, oat);
      await tester.alt(LogicalKeyboardKey.keyE);
      expect(tester.command('Paste').enabled, true);
      await tester.chord([LogicalKeyboardKey.keyP]);
      expect(text.text, 'Buy soy milk');
    }, variant: inWindow);
  }

  testWidgets(
    'Paste from a palette replaces only the selection',
    (tester) async {
      FakeHost();
      FakeSystem().clipboard = 'soy';
      final text = await showField(tester);
      final (page, paste) = (
        tester.element(find.byType(Scaffold)),
        tester.command('Paste'),
      );
      showDialog<void>(
        context: page,
        builder: (_) => const Dialog(child: TextField(autofocus: true)),
      ).then((_) => paste.invoke());
      await tester.pumpAndSettle();
      Navigator.pop(page);
      await tester.pumpAndSettle();
      expect(text.text, 'Buy soy milk');
    },
    variant: TargetPlatformVariant.desktop(),
  );

  testWidgets('Alt+E, C copies, and Alt+E, T cuts', (tester) async {
    final system = FakeSystem();
    final text = await showField(tester);
    await tester.alt(LogicalKeyboardKey.keyE);
    await tester.chord([LogicalKeyboardKey.keyC]);
    expect((system.clipboard, text.text), ('oat', 'Buy oat milk'));
    await tester.alt(LogicalKeyboardKey.keyE);
    await tester.chord([LogicalKeyboardKey.keyT]);
    expect(text.text, 'Buy  milk');
  }, variant: inWindow);

  testWidgets('Delete spares the character before the caret', (tester) async {
    final text = await showField(tester);
    await tester.click(['Edit', 'Delete']);
    expect(text.text, 'Buy  milk');
    await tester.click(['Edit', 'Delete']);
    expect(text.text, 'Buy milk');
    expect(text.selection, const TextSelection.collapsed(offset: 4));
  }, variant: inWindow);

  testWidgets('a field that is tabbed to is copied whole', (tester) async {
    final system = FakeSystem();
    await showField(
      tester,
      (field) => app(body: Column(children: [field, const TextField()])),
    );
    await tester.chord([LogicalKeyboardKey.tab]);
    await tester.chord([LogicalKeyboardKey.tab]);
    await tester.click(['Edit', 'Copy']);
    expect(system.clipboard, 'Buy oat milk');
  }, variant: inWindow);

  testWidgets('the mouse never takes the focus', (tester) async {
    await showField(tester);
    final focus = FocusManager.instance.primaryFocus!;
    var changes = 0;
    focus.addListener(() => changes++);
    await tester.click(['Edit', 'Copy']);
    expect(changes, 0);
  }, variant: inWindow);

  testWidgets("a click on the menu's margin loses nothing", (tester) async {
    final system = FakeSystem();
    await showField(tester);
    await tester.click(['Edit']);
    final undo = row('Undo');
    final margin = tester.getRect(undo).topCenter - const Offset(0, 2);
    await tester.tapAt(margin);
    await tester.pumpAndSettle();
    await tester.click(['Copy']);
    expect(system.clipboard, 'oat');
  }, variant: inWindow);

  testWidgets('M4: a click in the field only closes the menu', (tester) async {
    final text = await showField(tester);
    await tester.alt(LogicalKeyboardKey.keyE);
    final end = tester.getRect(find.byType(TextField)).centerRight;
    await tester.tapAt(end - const Offset(9, 0));
    await tester.pumpAndSettle();
    expect(find.text('Copy'), findsNothing);
    expect(text.selection, oat);
  }, variant: inWindow);

  testWidgets('Copy by mouse works on selectable text', (tester) async {
    final (system, focus) = (FakeSystem(), FocusNode());
    await tester.show(
      app(
        body: SelectionArea(focusNode: focus, child: const Text('oat')),
      ),
    );
    focus.requestFocus();
    await tester.pump();
    await tester.ctrl(LogicalKeyboardKey.keyA);
    await tester.click(['Edit', 'Copy']);
    expect(system.clipboard, 'oat');
  }, variant: inWindow);

  testWidgets("a custom bar's Copy gets the selection too", (tester) async {
    final system = FakeSystem();
    Widget custom(BuildContext context, List<MenucMenu> menus, Widget _) {
      final copy = menus[1].children.whereType<MenucCommand>().elementAt(3);
      final item = MenuItemButton(
        onPressed: copy.enabled ? copy.invoke : null,
        child: Text(copy.label),
      );
      return MenuBar(
        children: [
          SubmenuButton(menuChildren: [item], child: const Text('Mine')),
        ],
      );
    }

    await showField(
      tester,
      (body) => MaterialApp(
        builder: (_, child) =>
            MenucBar(bind: binding(), builder: custom, child: child!),
        home: Scaffold(body: body),
      ),
    );
    await tester.click(['Mine', 'Copy']);
    expect(system.clipboard, 'oat');
  }, variant: inWindow);
}
