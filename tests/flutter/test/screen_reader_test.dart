/// What a screen reader hears of the menus, and what it can do with them.
library;

import 'package:flutter/foundation.dart';
import 'package:flutter/semantics.dart';

import 'support/notes.dart';
import 'support/system.dart';

const phones = TargetPlatformVariant({
  TargetPlatform.android,
  TargetPlatform.iOS,
});
final onLinux = TargetPlatformVariant.only(TargetPlatform.linux);

final filled = binding({
  MenuId.recent: MenuBinding(
    items: [PlatformMenuItem(label: 'a.txt', onSelected: calling('a.txt'))],
  ),
  MenuId.close: const MenuBinding(),
});

/// The bar where an app places it, which it can on every platform.
Widget placed(Widget bar, {Widget body = const Text('page')}) => MaterialApp(
  builder: (_, child) => MenucBar(showBar: false, bind: filled, child: child!),
  home: Scaffold(
    appBar: AppBar(title: bar),
    body: body,
  ),
);

final behind = TextButton(
  onPressed: calling('behind'),
  child: const Text('Behind'),
);

/// What is sent to the reader during a test.
class Reader {
  Reader(this.tester) {
    FakeHost();
    tester.binding.defaultBinaryMessenger.setMockDecodedMessageHandler<Object?>(
      SystemChannels.accessibility,
      (event) async => events.add(event! as Map),
    );
  }

  final WidgetTester tester;
  final events = <Map>[];

  Iterable<SemanticsNode> get focused =>
      find.semantics.byFlag(SemanticsFlag.isFocused).evaluate();

  /// The name of the node that it is at, as one line.
  String get place => focused.single.label.trim().replaceAll('\n', ', ');

  List<Object?> get announced => [
    for (final event in events)
      if (event case {'type': 'announce', 'data': {'message': final message}})
        message,
  ];

  Iterable<String> get names => tester.semantics
      .simulatedAccessibilityTraversal()
      .map((node) => node.label.trim());

  Future<void> tap(Pattern label) async {
    tester.semantics.tap(find.semantics.byLabel(label));
    await tester.pumpAndSettle();
  }

  Future<void> pressButton() async {
    tester.semantics.tap(find.semantics.byFlag(SemanticsFlag.hasExpandedState));
    await tester.pumpAndSettle();
  }
}

void main() {
  setUp(calls.clear);

  testWidgets(
    'on Windows and Linux it follows the highlight, and hears what the engine drops',
    (tester) async {
      final reader = Reader(tester);
      await tester.show(app(bind: filled));
      final places = <String>[];
      for (final key in [
        K.f10,
        K.arrowDown,
        K.arrowDown,
        K.arrowDown,
        K.arrowRight,
      ]) {
        await tester.chord([key]);
        places.add(reader.place);
      }
      expect(places, [
        'File, menu',
        'New, Ctrl+N',
        'Save, Ctrl+S',
        'Recent, menu',
        'a.txt',
      ]);
      expect(
        reader.names,
        containsAll(['File menu', 'Recent menu', 'Save & Close\nunavailable']),
      );
      expect(reader.announced, isEmpty);
    },
    variant: inWindow,
  );

  testWidgets('on a Mac each move is announced', (tester) async {
    final reader = Reader(tester);
    await tester.show(placed(const MenucMenuBar()));
    for (final key in [K.f10, K.arrowDown, K.end, K.arrowLeft, K.end]) {
      await tester.chord([key]);
    }
    expect(reader.announced, [
      'File, menu',
      'File menu, New, ⌘N',
      'Recent, menu',
      'Help menu, Manual, F1',
      'Dark, not checked',
    ]);
  }, variant: onMac);

  testWidgets(
    'a menu that the mouse opens is heard by a name that a user knows',
    (tester) async {
      final reader = Reader(tester);
      await tester.show(app(body: note('a')));
      await tester.rightClick('a');
      final isMac = defaultTargetPlatform == TargetPlatform.macOS;
      expect(isMac ? reader.announced.single : reader.place, 'Popup menu');
    },
    variant: TargetPlatformVariant.desktop(),
  );

  testWidgets(
    'no two places in a row have one name, at which Orca would freeze',
    (tester) async {
      final reader = Reader(tester);
      await tester.show(app(body: Row(children: [note('a'), note('b')])));
      final names = <String>{};
      for (final row in ['a', 'b', 'a']) {
        await tester.rightClick(row);
        names.add(reader.focused.single.label);
        await tester.chord([K.arrowDown]);
        names.add(reader.focused.single.label);
      }
      expect(names, hasLength(6));
    },
    variant: onLinux,
  );

  for (final (name, child) in [
    (
      'a field',
      const TextField(
        autofocus: true,
        decoration: InputDecoration(labelText: 'Place'),
      ),
    ),
    (
      'a button',
      TextButton(autofocus: true, onPressed: () {}, child: const Text('Place')),
    ),
  ]) {
    testWidgets(
      "Linux's engine sees the focus come back to $name, which never loses it",
      (tester) async {
        final reader = Reader(tester);
        await tester.show(app(body: child));
        final focus = FocusManager.instance.primaryFocus!;
        final mouse = await tester.createGesture(kind: PointerDeviceKind.mouse);
        await mouse.addPointer(
          location: tester.getCenter(find.byWidget(child)),
        );
        await tester.alt(K.keyE);
        await tester.sendKeyEvent(K.escape);
        final isThere = <bool>[];
        while (tester.binding.hasScheduledFrame) {
          await tester.pump(const Duration(milliseconds: 50));
          isThere.add(reader.focused.any((node) => node.label == 'Place'));
          expect(focus.hasFocus, true);
        }
        expect(isThere, containsAllInOrder([false, true]));
        expect((isThere.last, focus.hasPrimaryFocus), (true, true));
      },
      variant: onLinux,
    );
  }

  for (final MapEntry(key: name, value: opener) in {
    ...openers,
    "the bar's button": (
      widget: const MenucMenuButton(),
      finder: dots,
      buttons: kPrimaryButton,
    ),
    'a placed bar': (
      widget: const MenucMenuBar(),
      finder: find.text('File'),
      buttons: kPrimaryButton,
    ),
  }.entries) {
    testWidgets('$name hides the page from it, and can be dismissed', (
      tester,
    ) async {
      final reader = Reader(tester);
      await tester.show(
        placed(
          const SizedBox(),
          body: Column(children: [opener.widget, behind]),
        ),
      );
      await tester.open(opener);
      expect(reader.names, isNot(anyElement(anyOf('Behind', 'note'))));
      expect(reader.names.last, 'Dismiss menu');
      await reader.tap('Dismiss menu');
      await reader.tap('Behind');
      expect(calls, ['behind']);
    }, variant: everywhere);
  }

  testWidgets(
    'the usual bar hides the page from it, and keeps the titles',
    (tester) async {
      final reader = Reader(tester);
      await tester.show(app(body: behind));
      await reader.tap('File');
      expect(reader.names, isNot(contains('Behind')));
      await reader.tap('Help');
      await reader.tap('Dark');
      expect(calls, ['dark']);
      expect(reader.names, contains('Behind'));
    },
    variant: inWindow,
  );

  testWidgets(
    'on a phone it gets rows for a finger, and returns to the button',
    (tester) async {
      final reader = Reader(tester);
      await tester.show(placed(const MenucMenuButton()));
      final button = find.semantics
          .byFlag(SemanticsFlag.hasExpandedState)
          .evaluate()
          .single
          .id;
      await reader.pressButton();
      await reader.tap('Help');
      final routes = find.semantics.byFlag(SemanticsFlag.namesRoute).evaluate();
      expect(routes.map((node) => node.label), ['Popup menu', 'Help menu']);
      expect(tester.getSize(row('Dark')).height, 48);
      await reader.tap('Dark');
      expect(calls, ['dark']);
      expect(
        reader.events
            .where((event) => event['type'] == 'focus')
            .map((event) => event['nodeId']),
        [button],
      );
    },
    variant: phones,
  );

  testWidgets(
    'a button says that it has a menu, and whether that is open',
    (tester) async {
      final reader = Reader(tester);
      await tester.show(placed(dotsOf('a')));
      final data = tester
          .getSemantics(find.byType(IconButton))
          .getSemanticsData();
      expect(
        '${data.label} ${data.tooltip} ${data.hint}',
        allOf(contains('Show menu'), contains('Popup menu')),
      );
      bool? isOpen() => tester
          .widget<Semantics>(
            find.byWidgetPredicate(
              (widget) =>
                  widget is Semantics && widget.properties.hint == 'Popup menu',
            ),
          )
          .properties
          .expanded;
      expect(isOpen(), false);
      await reader.pressButton();
      expect(isOpen(), true);
    },
    variant: everywhere,
  );

  testWidgets(
    'a row that leaves the long press to the app has an action for its menu',
    (tester) async {
      Reader(tester);
      final region = MenucContextMenu(
        popup: MenucPopups.note,
        bind: bindTo('a'),
        openOnLongPress: false,
        child: behind,
      );
      await tester.show(placed(const SizedBox(), body: region));
      tester.semantics.customAction(
        find.semantics.byAction(SemanticsAction.customAction),
        const CustomSemanticsAction(label: 'Show menu'),
      );
      await tester.pumpAndSettle();
      expect(find.text('Rename'), findsOneWidget);
    },
    variant: phones,
  );
}
