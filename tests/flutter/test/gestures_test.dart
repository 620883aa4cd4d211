/// The presses that open a pop-up, in the places where apps put one.
library;

import 'support/notes.dart';

/// The button that opens the whole bar, whose menu has the titles.
final Opener barButton = (
  widget: const MenucMenuButton(),
  finder: dots,
  buttons: kPrimaryButton,
);

Widget withoutBar(Widget body) => MaterialApp(
  builder: (_, child) =>
      MenucBar(showBar: false, bind: binding(), child: child!),
  home: Scaffold(body: body),
);

void main() {
  setUp(calls.clear);

  for (final MapEntry(key: name, value: opener) in openers.entries) {
    testWidgets(
      '$name is used in one gesture',
      (tester) async {
        await tester.show(
          app(
            body: GestureDetector(
              onPanStart: (_) => calls.add('drag'),
              child: opener.widget,
            ),
          ),
        );
        final mouse = await tester.startGesture(
          tester.getCenter(opener.finder),
          kind: PointerDeviceKind.mouse,
          buttons: opener.buttons,
        );
        await tester.pumpAndSettle();
        await mouse.moveTo(tester.getCenter(find.text('Remove')));
        await mouse.up();
        await tester.pumpAndSettle();
        expect(calls, ['remove a']);
      },
      variant: const TargetPlatformVariant({
        TargetPlatform.linux,
        TargetPlatform.android,
      }),
    );

    testWidgets('$name works in a popover', (tester) async {
      final popover = MenuController();
      await tester.show(
        app(
          body: MenuAnchor(
            controller: popover,
            menuChildren: [opener.widget],
            child: const Text('anchor'),
          ),
        ),
      );
      popover.open();
      await tester.pumpAndSettle();
      await tester.open(opener);
      await tester.click(['Rename']);
      expect(calls, ['rename a']);
      expect(popover.isOpen, true);
    }, variant: inWindow);

    testWidgets(
      'a right click closes $name, and opens the menu of what was clicked',
      (tester) async {
        await tester.show(app(body: Row(children: [opener.widget, note('b')])));
        await tester.open(opener);
        await tester.rightClick('b');
        await tester.click(['Rename']);
        expect(calls, ['rename b']);
      },
      variant: inWindow,
    );
  }

  testWidgets("a right click closes the bar's menu, and opens the row's", (
    tester,
  ) async {
    await tester.show(app(body: Center(child: note('a'))));
    await tester.click(['File']);
    await tester.rightClick('a');
    expect(find.text('New'), findsNothing);
    await tester.click(['Rename']);
    expect(calls, ['rename a']);
  }, variant: inWindow);

  for (final (button, path, call) in [
    (dotsOf('a'), ['Rename'], 'rename a'),
    (barButton.widget, ['File', 'Save'], 'save'),
  ]) {
    testWidgets(
      'a button that shows only on hover stays for ${path.last}',
      (tester) async {
        final isHovered = ValueNotifier(false);
        final tile = ValueListenableBuilder(
          valueListenable: isHovered,
          builder: (_, isOn, _) => ListTile(
            title: const Text('row'),
            trailing: isOn ? button : null,
          ),
        );
        await tester.show(
          withoutBar(
            InkWell(
              onTap: calling('tap'),
              onHover: (isOn) => isHovered.value = isOn,
              child: tile,
            ),
          ),
        );
        final mouse = await tester.createGesture(kind: PointerDeviceKind.mouse);
        await mouse.addPointer(location: tester.getCenter(find.text('row')));
        await tester.pumpAndSettle();
        for (final finder in [dots, ...path.map(find.text)]) {
          await mouse.moveTo(tester.getCenter(finder));
          await tester.pumpAndSettle();
          await mouse.down(tester.getCenter(finder));
          await mouse.up();
          await tester.pumpAndSettle();
        }
        expect(calls, [call]);
        expect(dots, findsNothing);
      },
      variant: inWindow,
    );
  }

  testWidgets("a long press gives the system's haptic", (tester) async {
    final messenger = tester.binding.defaultBinaryMessenger;
    await tester.show(app(body: note('a')));
    messenger.setMockMethodCallHandler(
      SystemChannels.platform,
      (call) async => calls.add(call.method),
    );
    addTearDown(
      () => messenger.setMockMethodCallHandler(SystemChannels.platform, null),
    );
    await tester.longPress(find.text('a'));
    await tester.pumpAndSettle();
    expect(calls, contains('HapticFeedback.vibrate'));
  });

  testWidgets('an app can keep the long press, and a right click still opens', (
    tester,
  ) async {
    final row = MenucContextMenu(
      popup: MenucPopups.note,
      bind: bindTo('a'),
      openOnLongPress: false,
      child: const Text('a'),
    );
    await tester.show(
      app(
        body: GestureDetector(
          onLongPress: calling('select'),
          child: note('outer', child: row),
        ),
      ),
    );
    await tester.longPress(find.text('a'));
    await tester.pumpAndSettle();
    expect(openMenus, findsNothing);
    await tester.rightClick('a');
    await tester.touch(find.text('Rename'));
    expect(calls, ['select', 'rename a']);
  });

  group('on a phone', () {
    MenuBinding withFolders(BuildContext _, NotePopupId id) => MenuBinding(
      onSelected: calling(id.name),
      items: [PlatformMenuItem(label: 'Work', onSelected: calling('work'))],
    );

    for (final (button, submenu) in [
      (dotsOf('a', bind: withFolders), 'Move To'),
      (barButton.widget, 'File'),
    ]) {
      testWidgets(
        'Back closes $submenu and then its parent, and no PopScope hears',
        (tester) async {
          await tester.show(
            withoutBar(
              PopScope<void>(
                canPop: false,
                onPopInvokedWithResult: (_, _) => calls.add('asked'),
                child: button,
              ),
            ),
          );
          await tester.touch(dots);
          await tester.touch(find.text(submenu));
          for (final left in [1, 0]) {
            await tester.back();
            expect(openMenus, findsNWidgets(left));
          }
          expect(calls, isEmpty);
          await tester.back();
          expect(calls, ['asked']);
        },
      );

      testWidgets('$submenu covers its parent, and has a row that leads back', (
        tester,
      ) async {
        tester.resize(const Size(240, 600));
        await tester.show(withoutBar(button));
        await tester.touch(dots);
        await tester.touch(find.text(submenu));
        expect(
          tester
              .getRect(openMenus.last)
              .contains(tester.getCenter(row('Back'))),
          true,
        );
        final scroll = tester.state<ScrollableState>(
          find.byType(Scrollable).last,
        );
        expect(scroll.position.maxScrollExtent, 0);
        await tester.touch(find.text('Back'));
        expect(openMenus, findsOneWidget);
        expect(calls, isEmpty);
      });
    }

    testWidgets("a handler pops the app's page, and not the menu", (
      tester,
    ) async {
      await tester.show(withoutBar(const Text('home')));
      final button = dotsOf(
        'a',
        bind: (context, id) =>
            MenuBinding(onSelected: () => Navigator.pop(context)),
      );
      Navigator.push(
        tester.element(find.text('home')),
        MaterialPageRoute<void>(builder: (_) => Scaffold(body: button)),
      );
      await tester.pumpAndSettle();
      await tester.touch(dots);
      await tester.touch(find.text('Rename'));
      expect(find.text('home'), findsOneWidget);
    });

    testWidgets('the volume keys are left alone', (tester) async {
      await tester.show(withoutBar(dotsOf('a')));
      await tester.touch(dots);
      expect(await tester.chord([K.audioVolumeUp]), false);
      expect(openMenus, findsOneWidget);
    });
  });

  testWidgets("an open menu has the usual cursor, and not its row's", (
    tester,
  ) async {
    await tester.show(
      app(
        body: MouseRegion(
          cursor: SystemMouseCursors.grab,
          onExit: (_) {},
          child: note('a'),
        ),
      ),
    );
    await tester.rightClick('a');
    final mouse = await tester.createGesture(kind: PointerDeviceKind.mouse);
    await mouse.addPointer(location: const Offset(700, 500));
    await tester.pump();
    expect(
      tester.binding.mouseTracker.debugDeviceActiveCursor(1),
      SystemMouseCursors.basic,
    );
  }, variant: inWindow);

  testWidgets('Back closes a pop-up that a key has opened from code', (
    tester,
  ) async {
    final page = Builder(
      builder: (context) => CallbackShortcuts(
        bindings: {
          const SingleActivator(K.f5): () => showMenucPopup(
            context: context,
            popup: MenucPopups.note,
            bind: bindTo('a'),
            position: Offset.zero,
          ),
        },
        child: const Focus(autofocus: true, child: Text('page')),
      ),
    );
    await tester.show(withoutBar(page));
    await tester.chord([K.f5]);
    expect(openMenus, findsOneWidget);
    await tester.back();
    expect(openMenus, findsNothing);
  });
}
