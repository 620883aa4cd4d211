/// What the user can see and touch has its menus, and nothing else has.
library;

import 'support/notes.dart';
import 'support/system.dart';

Widget saving(String name, Widget child) => MenucBindings(
  bindings: {MenuId.save: MenuBinding(onSelected: calling(name))},
  child: child,
);

Widget bar(Widget child) => MenucBar(bind: binding(), child: child);

final pin = FocusNode();

Widget lockOver(Widget app, {required bool isLocked}) => Stack(
  children: [
    app,
    if (isLocked)
      Overlay.wrap(
        child: Scaffold(body: TextField(focusNode: pin..requestFocus())),
      ),
  ],
);

/// The places in which apps put a lock screen.
final lockedApps = <String, Widget Function({required bool isLocked})>{
  'around the bar': ({required isLocked}) => MaterialApp(
    builder: (_, child) => lockOver(bar(child!), isLocked: isLocked),
    home: Scaffold(body: note('a')),
  ),
  "around the navigator of a page's bar": ({required isLocked}) => MaterialApp(
    builder: (_, child) => lockOver(child!, isLocked: isLocked),
    home: bar(Scaffold(body: note('a'))),
  ),
  'in the page': ({required isLocked}) => MaterialApp(
    home: lockOver(bar(Scaffold(body: note('a'))), isLocked: isLocked),
  ),
};

extension on WidgetTester {
  NavigatorState get navigator => state(find.byType(Navigator));
}

void main() {
  setUp(calls.clear);

  for (final MapEntry(key: name, value: opener) in openers.entries) {
    testWidgets(
      '$name and bindings work with their animations paused, and under a toast',
      (tester) async {
        await tester.show(
          app(
            body: TickerMode(
              enabled: false,
              child: saving('page', opener.widget),
            ),
          ),
        );
        tester.navigator.push(Toast());
        await tester.pumpAndSettle();
        await tester.open(opener);
        await tester.click(['Rename']);
        await tester.ctrl(K.keyS);
        expect(calls, ['rename a', 'page']);
      },
      variant: inWindow,
    );

    testWidgets('$name stays open for a toast, and closes for a dialog', (
      tester,
    ) async {
      await tester.show(app(body: opener.widget));
      await tester.open(opener);
      tester.navigator.push(Toast());
      await tester.pumpAndSettle();
      expect(openMenus, findsOneWidget);
      showDialog<void>(
        context: tester.element(opener.finder),
        builder: (_) => const Text('dialog'),
      );
      tester.navigator.push(Toast());
      await tester.pumpAndSettle();
      expect(openMenus, findsNothing);
      await tester.ctrl(K.keyS);
      expect(calls, isEmpty);
    }, variant: inWindow);
  }

  testWidgets(
    "a page's bar works with its animations paused, and under a toast",
    (tester) async {
      final page = MenucBar(
        bind: binding({MenuId.save: MenuBinding(onSelected: calling('page'))}),
        child: const Text('page'),
      );
      await tester.show(app(body: TickerMode(enabled: false, child: page)));
      tester.navigator.push(Toast());
      await tester.pumpAndSettle();
      await tester.alt(K.keyF);
      await tester.chord([K.keyS]);
      expect(calls, ['page']);
    },
    variant: inWindow,
  );

  testWidgets('a page under another binds nothing when that has a dialog', (
    tester,
  ) async {
    await tester.show(app(body: saving('covered', const Text('page'))));
    tester.navigator.push(
      MaterialPageRoute<void>(builder: (_) => const Text('next')),
    );
    await tester.pumpAndSettle();
    showDialog<void>(
      context: tester.element(find.text('next')),
      builder: (_) => const Text('dialog'),
    );
    await tester.pumpAndSettle();
    tester.command('Save').invoke();
    expect(calls, ['save']);
  }, variant: inWindow);

  testWidgets(
    'the only bar is blocked by the dialog of a page that covers it',
    (tester) async {
      await tester.show(MaterialApp(home: bar(const Text('page'))));
      tester.navigator.push(
        MaterialPageRoute<void>(builder: (_) => const Text('next')),
      );
      await tester.pumpAndSettle();
      showDialog<void>(
        context: tester.element(find.text('next')),
        builder: (_) => const Text('dialog'),
      );
      await tester.ctrl(K.keyS);
      expect(calls, isEmpty);
    },
    variant: inWindow,
  );

  testWidgets(
    "a row's keys do nothing under a dialog that leaves it the focus",
    (tester) async {
      await tester.show(
        app(
          body: note(
            'a',
            child: const Focus(autofocus: true, child: Text('a')),
          ),
        ),
      );
      showDialog<void>(
        context: tester.element(find.text('a')),
        requestFocus: false,
        builder: (_) => const Text('dialog'),
      );
      await tester.pumpAndSettle();
      await tester.chord([K.f2]);
      await tester.chord([K.contextMenu]);
      expect(calls, isEmpty);
      expect(openMenus, findsNothing);
    },
    variant: inWindow,
  );

  testWidgets(
    'a region around the navigator has its menu, whose handler opens a dialog',
    (tester) async {
      FakeHost();
      MenuBinding bind(BuildContext context, NotePopupId id) => MenuBinding(
        onSelected: () => showDialog<void>(
          context: context,
          builder: (_) => const Text('dialog'),
        ),
      );
      await tester.show(
        MaterialApp(
          builder: (_, child) => bar(note('a', bind: bind, child: child)),
          home: const Scaffold(body: Text('page')),
        ),
      );
      await tester.rightClick('page');
      await tester.touch(find.text('Rename'));
      expect(find.text('dialog'), findsOneWidget);
    },
    variant: everywhere,
  );

  for (final MapEntry(key: place, value: locked) in lockedApps.entries) {
    testWidgets(
      'a lock screen $place closes the menus and stops their keys',
      (tester) async {
        await tester.show(locked(isLocked: false));
        await tester.rightClick('a');
        await tester.show(locked(isLocked: true));
        await tester.ctrl(K.keyS);
        await tester.chord([K.f1]);
        await tester.alt(K.keyF);
        expect(openMenus, findsNothing);
        expect(calls, isEmpty);
        await tester.show(locked(isLocked: false));
        await tester.ctrl(K.keyS);
        expect(calls, ['save']);
      },
      variant: inWindow,
    );

    testWidgets("a lock screen $place greys a Mac's bar", (tester) async {
      final host = FakeHost();
      await tester.show(locked(isLocked: false));
      await tester.show(locked(isLocked: true));
      await host.choose('Save');
      expect(
        [
          for (final label in ['Save', 'Manual', 'Paste'])
            host.item(label)['enabled'],
        ],
        [false, false, true],
      );
      expect(calls, isEmpty);
    }, variant: onMac);
  }

  testWidgets(
    'a pane beside the bar that has the focus is no lock screen',
    (tester) async {
      final panes = Row(
        children: [
          const Expanded(child: TextField(autofocus: true)),
          Expanded(child: bar(const SizedBox())),
        ],
      );
      await tester.show(MaterialApp(home: Scaffold(body: panes)));
      await tester.ctrl(K.keyS);
      expect(calls, ['save']);
    },
    variant: inWindow,
  );

  testWidgets('a bar that is not enabled runs nothing, from anywhere', (
    tester,
  ) async {
    Future<void> show({required bool enabled}) => tester.show(
      MaterialApp(
        builder: (_, child) =>
            MenucBar(enabled: enabled, bind: binding(), child: child!),
        home: Scaffold(body: saving('page', note('a'))),
      ),
    );
    await show(enabled: false);
    await tester.ctrl(K.keyS);
    await tester.chord([K.f1]);
    await tester.click(['File', 'Save']);
    await tester.chord([K.escape]);
    await tester.rightClick('a');
    await tester.click(['Save']);
    expect(tester.command('Save').enabled, false);
    tester.command('Save').invoke();
    expect(calls, isEmpty);
    await tester.chord([K.escape]);
    await show(enabled: true);
    await tester.ctrl(K.keyS);
    expect(calls, ['page']);
  }, variant: inWindow);

  testWidgets('a submenu with nothing to choose under a dialog is grey', (
    tester,
  ) async {
    final recent = MenuBinding(
      items: [PlatformMenuItem(label: 'a.txt', onSelected: calling('a'))],
    );
    await tester.show(app(bind: binding({MenuId.recent: recent})));
    showDialog<void>(
      context: tester.element(find.text('page')),
      builder: (_) => const Text('dialog'),
    );
    await tester.pumpAndSettle();
    await tester.click(['File', 'Recent']);
    expect(tester.widget<Semantics>(row('Recent')).properties.enabled, false);
    expect(find.text('a.txt'), findsNothing);
  }, variant: inWindow);

  testWidgets('a frame of the app builds and binds no closed menu', (
    tester,
  ) async {
    final (ticks, built) = (ValueNotifier(0), <String>{});
    var barBinds = 0;
    final tree = MenucPopupTree(
      popup: MenucPopups.note,
      bind: bindTo('tray'),
      onChanged: (_) => calls.add('changed'),
      child: ValueListenableBuilder(
        valueListenable: ticks,
        builder: (_, _, _) => SizedBox(width: ticks.value * 1.0),
      ),
    );
    await tester.show(
      app(
        bind: (_, _) {
          barBinds++;
          return const MenuBinding();
        },
        body: saving(
          'page',
          Column(
            children: [
              note('a', child: const TextField(autofocus: true)),
              dotsOf('b'),
              tree,
            ],
          ),
        ),
      ),
    );
    calls.clear();
    barBinds = binds = 0;
    debugOnRebuildDirtyWidget = (element, _) =>
        built.add('${element.widget.runtimeType}');
    for (var frame = 0; frame < 3; frame++) {
      ticks.value++;
      await tester.pump();
    }
    debugOnRebuildDirtyWidget = null;
    expect(built, {'ValueListenableBuilder<int>'});
    expect((barBinds, binds, calls.length), (0, 0, 0));
  }, variant: inWindow);

  testWidgets('what a cross-fade has hidden binds nothing', (tester) async {
    for (final state in CrossFadeState.values) {
      await tester.show(
        app(
          body: AnimatedCrossFade(
            firstChild: saving('first', const Text('first')),
            secondChild: saving('second', const Text('second')),
            crossFadeState: state,
            duration: kThemeChangeDuration,
          ),
        ),
      );
      await tester.ctrl(K.keyS);
    }
    expect(calls, ['first', 'second']);
  }, variant: inWindow);

  testWidgets('a menu whose overlay has gone gives the keys back', (
    tester,
  ) async {
    Future<void> show({required bool showBar}) => tester.show(
      MaterialApp(
        builder: (_, child) =>
            MenucBar(showBar: showBar, bind: binding(), child: child!),
        home: Scaffold(body: note('a')),
      ),
    );
    await show(showBar: true);
    await tester.rightClick('a');
    await show(showBar: false);
    await tester.ctrl(K.keyN);
    expect(calls, ['create']);
  }, variant: inWindow);
}
