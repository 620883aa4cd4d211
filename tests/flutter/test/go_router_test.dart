/// An app whose pages are go_router's.
library;

import 'package:go_router/go_router.dart';

import 'support/app.dart';

MenuBinding navigating(BuildContext context, MenuId id) => switch (id) {
  MenuId.create => MenuBinding(onSelected: () => context.push('/new')),
  MenuId.close => MenuBinding(onSelected: context.pop),
  MenuId.manual => MenuBinding(onSelected: () => context.go('/manual')),
  MenuId.save => MenuBinding(
    onSelected: () => showDialog<void>(
      context: context,
      builder: (_) => const Text('dialog'),
    ),
  ),
  _ => const MenuBinding(),
};

GoRoute route(String path) =>
    GoRoute(path: path, builder: (context, state) => Text(path));

void main() {
  setUp(calls.clear);

  for (final isInShell in [false, true]) {
    final place = isInShell ? 'a shell route' : "the app's builder";
    testWidgets('handlers navigate from $place', (tester) async {
      Widget bar(Widget child) => MenucBar(bind: navigating, child: child);
      final router = GoRouter(
        routes: [
          ShellRoute(
            builder: (context, state, child) => isInShell ? bar(child) : child,
            routes: [route('/'), route('/new'), route('/manual')],
          ),
        ],
      );
      addTearDown(router.dispose);
      await tester.show(
        MaterialApp.router(
          routerConfig: router,
          builder: (context, child) => isInShell ? child! : bar(child!),
        ),
      );

      await tester.ctrl(LogicalKeyboardKey.keyN);
      expect(find.text('/new'), findsOneWidget);
      await tester.click(['File', 'Save & Close']);
      expect(find.text('/'), findsOneWidget);
      await tester.click(['Help', 'Manual']);
      expect(find.text('/manual'), findsOneWidget);
      await tester.click(['File', 'Save']);
      expect(find.text('dialog'), findsOneWidget);
    }, variant: inWindow);
  }

  testWidgets('of branches, the one in front has the bar', (tester) async {
    StatefulShellBranch branch(String path) {
      final bind = binding({
        MenuId.save: MenuBinding(onSelected: calling(path)),
      });
      final page = MenucBar(bind: bind, child: const Scaffold());
      return StatefulShellBranch(
        routes: [GoRoute(path: path, builder: (_, _) => page)],
      );
    }

    final router = GoRouter(
      routes: [
        StatefulShellRoute.indexedStack(
          builder: (context, state, shell) => shell,
          branches: [branch('/'), branch('/other')],
        ),
      ],
    );
    addTearDown(router.dispose);
    await tester.show(MaterialApp.router(routerConfig: router));
    const visits = ['/', '/other', '/'];
    for (final path in visits) {
      router.go(path);
      await tester.pumpAndSettle();
      await tester.click(['File', 'Save']);
    }
    expect(calls, visits);
  }, variant: inWindow);

  testWidgets('a Back item follows the route', (tester) async {
    Widget page(BuildContext context, GoRouterState state) => MenucBindings(
      bindings: {
        MenuId.back: MenuBinding(
          onSelected: context.pop,
          enabled: ModalRoute.canPopOf(context) ?? false,
        ),
      },
      child: Text('at ${state.matchedLocation}'),
    );
    final router = GoRouter(
      routes: [
        GoRoute(
          path: '/',
          builder: page,
          routes: [GoRoute(path: 'note', builder: page)],
        ),
      ],
    );
    await tester.show(
      MaterialApp.router(
        routerConfig: router,
        builder: (_, child) => MenucBar(child: child!),
      ),
    );
    expect(tester.command('Back').enabled, false);
    router.go('/note');
    await tester.pumpAndSettle();
    expect(tester.command('Back').enabled, true);
    await tester.ctrl(K.bracketLeft);
    expect(find.text('at /'), findsOneWidget);
    expect(tester.command('Back').enabled, false);
  }, variant: inWindow);

  testWidgets(
    "Android's Back closes a shell's menu, and leaves its inner page",
    (tester) async {
      GoRoute page(String path, [List<RouteBase> routes = const []]) => GoRoute(
        path: path,
        builder: (_, _) => Text('at $path'),
        routes: routes,
      );
      final shell = ShellRoute(
        builder: (_, _, child) => Scaffold(
          appBar: AppBar(actions: const [MenucMenuButton()]),
          body: child,
        ),
        routes: [
          page('/', [page('note')]),
        ],
      );
      final router = GoRouter(initialLocation: '/note', routes: [shell]);
      await tester.show(
        MaterialApp.router(
          routerConfig: router,
          builder: (_, child) => MenucBar(child: child!),
        ),
      );
      await tester.tap(find.byType(MenucMenuButton));
      await tester.pumpAndSettle();
      await tester.binding.handlePopRoute();
      await tester.pumpAndSettle();
      expect(openMenus, findsNothing);
      expect(find.text('at note'), findsOneWidget);
    },
  );

  testWidgets(
    "Android's Back closes a menu before a BackButtonListener hears",
    (tester) async {
      final page = BackButtonListener(
        onBackButtonPressed: () async {
          calls.add('listener');
          return true;
        },
        child: const Scaffold(body: MenucMenuButton()),
      );
      final router = GoRouter(
        routes: [GoRoute(path: '/', builder: (_, _) => page)],
      );
      addTearDown(router.dispose);
      await tester.show(
        MaterialApp.router(
          routerConfig: router,
          builder: (_, child) => MenucBar(child: child!),
        ),
      );
      await tester.tap(find.byType(MenucMenuButton));
      await tester.pumpAndSettle();
      for (final heard in [
        <String>[],
        ['listener'],
      ]) {
        await tester.binding.handlePopRoute();
        await tester.pumpAndSettle();
        expect(openMenus, findsNothing);
        expect(calls, heard);
      }
    },
  );
}
