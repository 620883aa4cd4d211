/// `MenucBindings`, as apps use it.
library;

import 'package:flutter_bloc/flutter_bloc.dart';
import 'package:flutter_riverpod/flutter_riverpod.dart';
import 'package:get/get.dart' show Obx, RxBool;

import 'support/app.dart';

Widget saving(
  String name, {
  bool enabled = true,
  Widget child = const SizedBox(),
}) => MenucBindings(
  bindings: {
    MenuId.save: MenuBinding(onSelected: calling(name), enabled: enabled),
  },
  child: child,
);

class Dirty extends Notifier<bool> {
  @override
  bool build() => false;

  void set() => state = true;
}

class DirtyCubit extends Cubit<bool> {
  DirtyCubit() : super(false);

  void set() => emit(true);
}

class KeptAlive extends StatefulWidget {
  const KeptAlive(this.child, {super.key});

  final Widget child;

  @override
  State<KeptAlive> createState() => _KeptAliveState();
}

class _KeptAliveState extends State<KeptAlive>
    with AutomaticKeepAliveClientMixin {
  @override
  bool get wantKeepAlive => true;

  @override
  Widget build(BuildContext context) {
    super.build(context);
    return widget.child;
  }
}

void main() {
  setUp(calls.clear);

  testWidgets(
    'it replaces its ids while it is there, and leaves the others',
    (tester) async {
      await tester.show(app(body: saving('page')));
      await tester.ctrl(K.keyS);
      await tester.ctrl(K.keyN);
      await tester.pumpWidget(app(body: saving('newer')));
      await tester.ctrl(K.keyS);
      await tester.pumpWidget(app());
      await tester.ctrl(K.keyS);
      expect(calls, ['page', 'create', 'newer', 'save']);
    },
    variant: inWindow,
  );

  testWidgets('it follows Riverpod, bloc and GetX, with no bind', (
    tester,
  ) async {
    final (provider, cubit, rx) = (
      NotifierProvider<Dirty, bool>(Dirty.new),
      DirtyCubit(),
      RxBool(false),
    );
    final container = ProviderContainer();
    addTearDown(container.dispose);
    for (final (page, makeDirty) in <(Widget, VoidCallback)>[
      (
        Consumer(
          builder: (_, ref, _) => saving('a', enabled: ref.watch(provider)),
        ),
        () => container.read(provider.notifier).set(),
      ),
      (
        BlocBuilder<DirtyCubit, bool>(
          bloc: cubit,
          builder: (_, isDirty) => saving('b', enabled: isDirty),
        ),
        cubit.set,
      ),
      (Obx(() => saving('c', enabled: rx.value)), () => rx.value = true),
    ]) {
      await tester.show(
        UncontrolledProviderScope(
          container: container,
          child: MaterialApp(
            builder: (_, child) => MenucBar(child: child!),
            home: page,
          ),
        ),
      );
      expect(tester.command('Save').enabled, false);
      makeDirty();
      await tester.pumpAndSettle();
      expect(tester.command('Save').enabled, true);
      tester.command('Save').invoke();
    }
    expect(calls, ['a', 'b', 'c']);
  });

  testWidgets('of two panes, the focused one wins, and else the newer', (
    tester,
  ) async {
    final left = FocusNode();
    await tester.show(
      app(
        body: Column(
          children: [
            saving('left', child: TextField(focusNode: left)),
            saving('right'),
          ],
        ),
      ),
    );
    for (final change in [() {}, left.requestFocus, left.unfocus]) {
      change();
      await tester.pumpAndSettle();
      await tester.click(['File', 'Save']);
    }
    expect(calls, ['right', 'left', 'right']);
  }, variant: inWindow);

  testWidgets('a tab that is only kept alive binds nothing', (tester) async {
    final tabs = PageController();
    await tester.show(
      app(
        body: PageView(
          controller: tabs,
          children: [
            KeptAlive(saving('one')),
            KeptAlive(saving('two')),
            const Text('none'),
          ],
        ),
      ),
    );
    for (final tab in [1, 0, 2]) {
      tabs.jumpToPage(tab);
      await tester.pumpAndSettle();
      await tester.ctrl(K.keyS);
    }
    expect(calls, ['two', 'one', 'save']);
  }, variant: inWindow);

  testWidgets('a page stops binding as soon as it is covered or popped', (
    tester,
  ) async {
    await tester.show(app(body: saving('first', child: const Text('page'))));
    final navigator = Navigator.of(tester.element(find.text('page')));
    final save = tester.command('Save').invoke;
    navigator.push(MaterialPageRoute<void>(builder: (_) => saving('second')));
    save();
    await tester.pumpAndSettle();
    save();
    navigator.pop();
    await tester.pump();
    save();
    await tester.pumpAndSettle();
    expect(calls, ['save', 'second', 'first']);
  });

  testWidgets('in a dialog it is live, as is an item with in-dialogs', (
    tester,
  ) async {
    await tester.show(app(body: saving('page', child: const Text('page'))));
    showDialog<void>(
      context: tester.element(find.text('page')),
      builder: (_) => saving('dialog'),
    );
    await tester.pumpAndSettle();
    await tester.click(['File', 'Save']);
    await tester.ctrl(K.keyN);
    await tester.chord([K.f1]);
    await tester.chord([K.escape]);
    await tester.ctrl(K.keyS);
    expect(calls, ['dialog', 'manual', 'page']);
  }, variant: inWindow);

  testWidgets('a page that reads the bar and makes new icons settles', (
    tester,
  ) async {
    final page = Builder(
      builder: (context) => MenucBindings(
        bindings: {
          MenuId.save: MenuBinding(
            label: 'Keep',
            icon: SizedBox(key: UniqueKey()),
          ),
        },
        child: Text(MenucBar.of(context)[MenuId.save]!.label),
      ),
    );
    await tester.show(app(body: page));
    expect(find.text('Keep'), findsOneWidget);
  }, variant: inWindow);

  testWidgets('a page that is only built ahead binds nothing', (tester) async {
    final pages = PageController();
    await tester.show(
      app(
        body: PageView(
          controller: pages,
          allowImplicitScrolling: true,
          children: [saving('a'), saving('b')],
        ),
      ),
    );
    for (final page in [0, 1, 0]) {
      pages.jumpToPage(page);
      await tester.pumpAndSettle();
      await tester.ctrl(K.keyS);
    }
    expect(calls, ['a', 'b', 'a']);
  }, variant: onWindows);

  testWidgets("a pane holds the focus when its own scope has it", (
    tester,
  ) async {
    final scope = FocusScopeNode();
    final left = FocusScope(node: scope, child: const SizedBox());
    await tester.show(
      app(
        body: Row(
          children: [
            saving('left', child: left),
            saving('right'),
          ],
        ),
      ),
    );
    scope.requestFocus();
    await tester.pump();
    await tester.ctrl(K.keyS);
    expect(calls, ['left']);
  }, variant: onWindows);

  testWidgets('an intent finds the actions around it without the focus', (
    tester,
  ) async {
    const page = MenucBindings(
      bindings: {MenuId.save: MenuBinding(intent: TestIntent())},
      child: SizedBox(),
    );
    await tester.show(app(body: handlingTestIntent(page)));
    expect(tester.command('Save').enabled, true);
    await tester.ctrl(K.keyS);
    expect(calls, ['action']);
  }, variant: onWindows);

  testWidgets("a handler keeps the shortcut that the bar's bind gave", (
    tester,
  ) async {
    const rebound = MenuBinding(shortcut: SingleActivator(K.f4));
    await tester.show(
      app(bind: binding({MenuId.save: rebound}), body: saving('page')),
    );
    await tester.ctrl(K.keyS);
    await tester.chord([K.f4]);
    expect(calls, ['page']);
    expect(tester.command('Save').shortcutText, 'F4');
  }, variant: inWindow);
}
