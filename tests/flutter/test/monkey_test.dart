/// Seeded runs of keys, presses, routes and changes to a list, many of them with
/// no frame in between.
library;

import 'dart:math';

import 'package:flutter/foundation.dart';

import 'support/notes.dart';
import 'support/system.dart';

const seeds = 8;
const steps = 250;

const keys = [
  K.arrowDown,
  K.arrowUp,
  K.arrowLeft,
  K.arrowRight,
  K.pageDown,
  K.enter,
  K.enter, //
  K.escape, K.tab, K.f2, K.f10, K.contextMenu, K.keyR,
];

enum Identity { none, sharedKey, ownKey, target }

/// It knows which note it has asked for, by what was on screen at the time.
class Monkey {
  Monkey(this.tester, int seed)
    : random = Random(seed),
      identity = Identity.values[seed % Identity.values.length];

  final WidgetTester tester;
  final Random random;
  final Identity identity;
  final names = ValueNotifier(['n0', 'n1', 'n2']);
  var made = 3;

  /// The notes that a press or a key has been aimed at, since the menus were
  /// last seen to be closed.
  final aimedAt = <String>{};
  final ran = <String>[];
  final wrong = <String>[];

  T pick<T>(List<T> list) => list[random.nextInt(list.length)];

  Widget build() => app(
    bind: binding({MenuId.about: const MenuBinding(enabled: false)}),
    body: Column(
      children: [
        const TextField(),
        Expanded(
          child: ValueListenableBuilder(
            valueListenable: names,
            builder: (_, names, _) => ListView(children: [...names.map(rowOf)]),
          ),
        ),
      ],
    ),
  );

  Widget rowOf(String name) {
    void run() => (aimedAt.contains(name) ? ran : wrong).add(name);
    MenuBinding bind(BuildContext context, NotePopupId id) => MenuBinding(
      onSelected: run,
      items: [PlatformMenuItem(label: 'Work', onSelected: run)],
    );
    final target = identity == Identity.target ? name : null;
    return MetaData(
      key: identity == Identity.ownKey ? Key(name) : null,
      metaData: name,
      child: note(
        name,
        target: target,
        bind: bind,
        child: ListTile(
          key: identity == Identity.sharedKey ? const Key('tile') : null,
          title: const Text('row'),
          onTap: () {},
          trailing: dotsOf(name, target: target, bind: bind),
        ),
      ),
    );
  }

  void aimAt(BuildContext? context) {
    if (context == null || !context.mounted) return;
    if (context.findAncestorWidgetOfExactType<MetaData>()?.metaData
        case final String name)
      aimedAt.add(name);
  }

  Future<void> press(Finder finder, {int buttons = kPrimaryButton}) async {
    final found = finder.hitTestable().evaluate().toList();
    final all = finder.evaluate().toList();
    if (all.isEmpty) return;
    final element = pick(found.isEmpty ? all : found);
    final at = tester.getCenter(
      find.byElementPredicate((each) => each == element),
    );
    aimAt(element);
    // A menu's row may have closed with no frame since, over a row of the list.
    for (final tile in find.byType(ListTile).evaluate()) {
      if (tester
              .getRect(find.byElementPredicate((each) => each == tile))
              .contains(at) &&
          !isOpen)
        aimAt(tile);
    }
    final isFinger = buttons == kPrimaryButton && random.nextBool();
    final pointer = await tester.startGesture(
      at,
      kind: isFinger ? PointerDeviceKind.touch : PointerDeviceKind.mouse,
      buttons: buttons,
    );
    if (random.nextInt(3) == 0) await tester.pump();
    await pointer.up();
    await pointer.removePointer();
  }

  /// As far as the screen shows.
  bool get isOpen => openMenus.hitTestable().evaluate().isNotEmpty;

  Future<void> type() async {
    aimAt(FocusManager.instance.primaryFocus?.context);
    await tester.sendKeyEvent(pick(keys));
  }

  void changeList() {
    final list = [...names.value]..shuffle(random);
    if (list.length > 1 && random.nextBool()) list.removeLast();
    if (list.length < 5 && random.nextBool()) list.insert(0, 'n${made++}');
    names.value = list;
  }

  void navigate() {
    final navigator = tester.state<NavigatorState>(find.byType(Navigator));
    if (navigator.canPop()) return navigator.popUntil((route) => route.isFirst);
    navigator.push<void>(
      pick([
        Toast.new,
        () => MaterialPageRoute<void>(builder: (_) => const Scaffold()),
        () => DialogRoute<void>(
          context: navigator.context,
          builder: (_) => const Text('dialog'),
        ),
      ])(),
    );
  }

  Future<void> settle() async {
    await tester.pumpAndSettle();
    if (openMenus.evaluate().isEmpty) aimedAt.clear();
  }

  Future<void> step() async {
    await pick<Future<void> Function()>([
      type,
      type,
      type,
      () => press(find.text('row'), buttons: kSecondaryButton),
      () => press(dots),
      () => press(find.text(pick(['Rename', 'Remove', 'Move To', 'Work']))),
      () => press(find.text(pick(['Rename', 'Remove']))),
      () => press(pick([find.text('File'), find.byType(TextField)])),
      () async => changeList(),
      () async => changeList(),
      () async => random.nextBool() ? navigate() : null,
      () async =>
          random.nextInt(3) == 0 ? await tester.binding.handlePopRoute() : null,
    ])();
    await pick([() async {}, tester.pump, settle])();
  }
}

/// The objects that Flutter says have been made, and not yet disposed.
Set<Object> watchUndisposed() {
  final undisposed = Set<Object>.identity();
  void notice(ObjectEvent event) => event is ObjectCreated
      ? undisposed.add(event.object)
      : undisposed.remove(event.object);
  FlutterMemoryAllocations.instance.addListener(notice);
  addTearDown(() => FlutterMemoryAllocations.instance.removeListener(notice));
  return undisposed;
}

void main() {
  const platforms = TargetPlatformVariant({
    TargetPlatform.windows,
    TargetPlatform.macOS,
    TargetPlatform.android,
  });

  testWidgets(
    'nothing throws, leaks, or runs for a row that was not asked',
    (tester) async {
      FakeHost();
      FakeSystem();
      // The first app makes some objects that Flutter keeps for good.
      await tester.show(const MaterialApp(home: Scaffold()));
      await tester.show(const SizedBox());
      final undisposed = watchUndisposed();
      var runs = 0;
      for (var seed = 0; seed < seeds; seed++) {
        final monkey = Monkey(tester, seed);
        await tester.show(monkey.build());
        for (var step = 0; step < steps; step++) {
          await monkey.step();
          expect(
            tester.takeException(),
            isNull,
            reason: 'seed $seed, step $step',
          );
          expect(monkey.wrong, isEmpty, reason: 'seed $seed, step $step');
        }
        await tester.show(const SizedBox());
        monkey.names.dispose();
        runs += monkey.ran.length;
        // The test's binding keeps the layers of its last frame, and its managers.
        undisposed.removeWhere((object) => object is RestorationManager);
        expect(
          undisposed.where(
            (object) =>
                object is Listenable || object is Route || object is State,
          ),
          isEmpty,
          reason: 'seed $seed',
        );
      }
      expect(
        runs,
        greaterThan(4 * seeds),
        reason: 'the monkey must reach the items',
      );
    },
    variant: platforms,
  );
}
