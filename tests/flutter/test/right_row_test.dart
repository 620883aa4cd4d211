/// A choice runs for the row that was clicked, or not at all.
library;

import 'package:provider/provider.dart';

import 'support/notes.dart';

typedef RowOf = Widget Function(String name, NoteBind bind, Widget tile);

/// Ways to tell a row from its neighbours.
final identified = <String, RowOf>{
  'a target': (name, bind, tile) =>
      note(name, target: name, bind: bind, child: tile),
  'its own key': (name, bind, tile) =>
      note(name, key: Key(name), bind: bind, child: tile),
  "its child's key": (name, bind, tile) => note(
    name,
    bind: bind,
    child: KeyedSubtree(key: Key(name), child: tile),
  ),
  'a key around it': (name, bind, tile) => Card(
    key: Key(name),
    child: note(name, bind: bind, child: tile),
  ),
};

final unidentified = <String, RowOf>{
  'no key': (name, bind, tile) => note(name, bind: bind, child: tile),
  'a shared key': (name, bind, tile) => Card(
    child: note(name, key: const Key('row'), bind: bind, child: tile),
  ),
  'a shared key on its child': (name, bind, tile) => note(
    name,
    bind: bind,
    child: KeyedSubtree(key: const Key('row'), child: tile),
  ),
};

/// Each row's text is its position. Rename is called [label].
Widget list(RowOf rowOf, String names, {String label = 'Rename'}) => app(
  body: ListView(
    children: [
      for (final (index, name) in names.split('').indexed)
        rowOf(
          name,
          (context, id) => MenuBinding(
            label: id == NotePopupId.rename ? label : null,
            onSelected: calling('$label $name'),
          ),
          ListTile(title: Text('row $index')),
        ),
    ],
  ),
);

void main() {
  setUp(calls.clear);

  for (final MapEntry(key: way, value: rowOf) in identified.entries) {
    testWidgets(
      'with $way, an open menu follows its row until that goes',
      (tester) async {
        await tester.show(list(rowOf, 'ab'));
        await tester.rightClick('row 0');
        await tester.show(list(rowOf, 'abc', label: 'Retitle'));
        await tester.click(['Retitle']);
        expect(calls, ['Retitle a']);

        await tester.rightClick('row 0');
        await tester.show(list(rowOf, 'bc'));
        expect(openMenus, findsNothing);
      },
      variant: onWindows,
    );
  }

  for (final MapEntry(key: way, value: rowOf) in unidentified.entries) {
    testWidgets('with $way, it keeps the bind that it opened with', (
      tester,
    ) async {
      for (final (before, after) in [
        ('ab', 'ba'),
        ('ab', 'nab'),
        ('a', 'na'),
        ('a', 'n'),
      ]) {
        await tester.show(list(rowOf, before));
        await tester.rightClick('row 0');
        await tester.show(list(rowOf, after, label: 'Retitle'));
        await tester.click(['Rename']);
      }
      expect(calls, List.filled(4, 'Rename a'));
    }, variant: onWindows);
  }

  testWidgets(
    "it doesn't follow a provider that has gone to another row",
    (tester) async {
      final row = note(
        'row',
        bind: (context, id) =>
            MenuBinding(onSelected: calling(context.watch<String>())),
      );
      Widget rows(List<String> names) => app(
        body: Column(
          children: [
            for (final name in names) Provider.value(value: name, child: row),
          ],
        ),
      );
      await tester.show(rows(['a', 'b']));
      await tester.clickAt(
        tester.getCenter(find.text('row').first),
        buttons: kSecondaryButton,
      );
      await tester.show(rows(['b', 'a']));
      await tester.click(['Rename']);
      expect(calls, ['a']);
    },
    variant: onWindows,
  );

  testWidgets('a ⋮ button follows its target, and closes for another', (
    tester,
  ) async {
    Future<void> show(String target, String name) =>
        tester.show(app(body: dotsOf(name, target: target)));
    await show('a', 'old');
    await tester.touch(dots);
    await show('a', 'new');
    await tester.touch(find.text('Rename'));
    await tester.touch(dots);
    await show('b', 'other');
    expect(calls, ['rename new']);
    expect(openMenus, findsNothing);
  });

  group('with the focus inside', () {
    const focused = Focus(autofocus: true, child: Text('row'));

    testWidgets('the shortcut that a binding gives is the one that works', (
      tester,
    ) async {
      MenuBinding bind(BuildContext _, NotePopupId id) => switch (id) {
        NotePopupId.rename => MenuBinding(
          onSelected: calling('rename'),
          shortcut: const SingleActivator(K.f3),
        ),
        NotePopupId.folders => MenuBinding(
          items: [
            PlatformMenuItem(
              label: 'Work',
              onSelected: calling('work'),
              shortcut: const SingleActivator(K.f4),
            ),
          ],
        ),
        _ => const MenuBinding(),
      };
      await tester.show(
        app(
          body: note('a', bind: bind, child: focused),
        ),
      );
      final handled = [
        for (final key in [K.f2, K.f3, K.f4]) await tester.chord([key]),
      ];
      await tester.ctrl(K.keyN);
      expect(handled, [false, true, true]);
      expect(calls, ['rename', 'work', 'create']);
    }, variant: inWindow);

    testWidgets('a key gets what bind says now, even without a build', (
      tester,
    ) async {
      String? selected;
      MenuBinding bind(BuildContext _, NotePopupId id) =>
          MenuBinding(onSelected: calling(selected!));
      await tester.show(
        app(
          body: note('a', bind: bind, child: focused),
        ),
      );
      for (final name in ['a', 'b']) {
        selected = name;
        await tester.chord([K.f2]);
      }
      expect(calls, ['a', 'b']);
    }, variant: inWindow);

    testWidgets(
      'a key that comes before a frame is for the row that has the focus',
      (tester) async {
        Widget row(String name) => note(
          name,
          child: Focus(autofocus: name == 'a', child: Text(name)),
        );
        await tester.show(app(body: Column(children: [row('a'), row('b')])));
        for (final key in [K.f2, K.tab, K.f2]) {
          await tester.sendKeyEvent(key);
        }
        await tester.pumpAndSettle();
        expect(calls, ['rename a', 'rename b']);
      },
      variant: inWindow,
    );

    testWidgets(
      'a held key runs on into nothing that gets the focus next',
      (tester) async {
        final next = FocusNode(
          onKeyEvent: (_, event) {
            if (event is KeyRepeatEvent) calls.add('repeat');
            return KeyEventResult.ignored;
          },
        );
        MenuBinding bind(BuildContext _, NotePopupId id) =>
            MenuBinding(onSelected: next.requestFocus);
        await tester.show(
          app(
            body: Column(
              children: [
                note('a', bind: bind, child: focused),
                Focus(focusNode: next, child: const Text('next')),
              ],
            ),
          ),
        );
        await tester.sendKeyDownEvent(K.f2);
        await tester.pumpAndSettle();
        await tester.sendKeyRepeatEvent(K.f2);
        await tester.sendKeyUpEvent(K.f2);
        expect(next.hasFocus, true);
        expect(calls, isEmpty);
      },
      variant: inWindow,
    );
  });

  testWidgets("a section's key is not taken for that of its only row", (
    tester,
  ) async {
    Widget sections(String first) => app(
      body: ListView(
        children: [
          for (final (key, names) in [('today', first), ('later', 'z')])
            Column(
              key: Key(key),
              children: [
                for (final name in names.split(''))
                  note(name, child: Text(name)),
              ],
            ),
        ],
      ),
    );
    await tester.show(sections('a'));
    await tester.rightClick('a');
    await tester.show(sections('na'));
    await tester.click(['Rename']);
    expect(calls, ['rename a']);
  }, variant: onWindows);
}
