/// `bind`, and where a `MenucBar` can stand.
library;

import 'package:flutter/foundation.dart';
import 'package:provider/provider.dart';

import 'support/app.dart';
import 'support/system.dart';

void main() {
  setUp(calls.clear);

  testWidgets('bind can watch, and a selection never runs it', (tester) async {
    final (host, isDirty) = (FakeHost(), ValueNotifier(false));
    var binds = 0;
    MenuBinding bind(BuildContext context, MenuId id) {
      binds++;
      Theme.of(context);
      return MenuBinding(
        label: id == MenuId.create
            ? MaterialLocalizations.of(context).okButtonLabel
            : null,
        onSelected: calling('${context.watch<ValueNotifier<bool>>().value}'),
        enabled: context.select((ValueNotifier<bool> dirty) => dirty.value),
      );
    }

    await tester.show(
      ChangeNotifierProvider(
        create: (_) => isDirty,
        child: app(bind: bind),
      ),
    );
    expect(host.item('OK')['enabled'], false);
    isDirty.value = true;
    await tester.pump();
    expect(host.item('OK')['enabled'], true);
    binds = 0;
    await host.choose('OK');
    await tester.pumpAndSettle();
    expect(calls, ['true']);
    expect(binds, 0);
  }, variant: onMac);

  testWidgets('a throw in bind costs only that item', (tester) async {
    MenuBinding bind(BuildContext context, MenuId id) =>
        id == MenuId.create ? throw StateError('oops') : binding()(context, id);
    await tester.pumpWidget(app(bind: bind));
    expect(tester.takeException(), isStateError);
    expect(tester.commands[MenuId.create]!.enabled, false);
    tester.commands[MenuId.save]!.invoke();
    expect(calls, ['save']);
    await tester.show(app());
    expect(tester.commands[MenuId.create]!.enabled, true);
  }, variant: everywhere);

  testWidgets('a handler opens a dialog and pushes a route', (tester) async {
    Future<void> askThenPush(BuildContext context) async {
      await showDialog<void>(
        context: context,
        builder: (_) => const Text('dialog'),
      );
      if (!context.mounted) return;
      Navigator.push(
        context,
        MaterialPageRoute<void>(builder: (_) => const Text('route')),
      );
    }

    await tester.show(
      app(
        bind: (context, id) =>
            MenuBinding(onSelected: () => askThenPush(context)),
      ),
    );
    tester.commands[MenuId.save]!.invoke();
    await tester.pumpAndSettle();
    Navigator.pop(tester.element(find.text('dialog')));
    await tester.pumpAndSettle();
    expect(find.text('route'), findsOneWidget);
  }, variant: everywhere);

  testWidgets("it follows the app's locale, old codes too", (tester) async {
    for (final (code, label) in [('he', 'שמירה'), ('id', 'Simpan')]) {
      await tester.show(appIn(Locale(code)));
      expect(tester.commands[MenuId.save]!.label, label);
    }
    await tester.show(appIn(const Locale('fr')));
    expect(tester.commands[MenuId.save]!.label, 'Save');
  }, variant: everywhere);

  testWidgets(
    "a route's bar shows until it is popped",
    (tester) async {
      final host = FakeHost();
      await tester.show(app());
      final navigator = Navigator.of(tester.element(find.text('page')));
      final inner = binding({
        MenuId.save: MenuBinding(label: 'Keep', onSelected: calling('inner')),
      });
      navigator.push(
        MaterialPageRoute<void>(
          builder: (_) => MenucBar(bind: inner, child: const Scaffold()),
        ),
      );

      Future<void> save(String label) async {
        await tester.pumpAndSettle();
        if (defaultTargetPlatform == TargetPlatform.macOS) {
          return host.choose(label);
        }
        expect(theBar, findsOneWidget);
        await tester.ctrl(LogicalKeyboardKey.keyS);
        await tester.click(['File', label]);
        expect(calls.removeLast(), calls.last);
      }

      await save('Keep');
      navigator.pop();
      await save('Save');
      expect(calls, ['inner', 'save']);
    },
    variant: TargetPlatformVariant.desktop(),
  );

  testWidgets('in a test there is no bar, and all else works', (tester) async {
    final host = FakeHost();
    await tester.show(app());
    expect(find.text('page'), findsOneWidget);
    expect(theBar, findsNothing);
    expect(host.received, isEmpty);
    tester.commands[MenuId.save]!.invoke();
    expect(calls, ['save']);
  });

  testWidgets(
    'outside the app it says where to put it',
    (tester) async {
      await tester.pumpWidget(
        MenucBar(
          bind: binding(),
          child: const MaterialApp(home: Text('page')),
        ),
      );
      if (kDebugMode) {
        expect('${tester.takeException()}', contains("in your app's builder"));
      } else {
        expect(find.text('page'), findsOneWidget);
      }
    },
    variant: TargetPlatformVariant.desktop(),
  );

  testWidgets(
    'in a list it says where to put it',
    (tester) async {
      final (errors, usual) = (<String>[], FlutterError.onError);
      FlutterError.onError = (details) => errors.add('${details.exception}');
      final bar = MenucBar(bind: binding(), child: const SizedBox());
      await tester.pumpWidget(MaterialApp(home: Column(children: [bar])));
      await tester.pumpWidget(const SizedBox());
      FlutterError.onError = usual;
      expect(errors.first, contains("in your app's builder"));
    },
    variant: onWindows,
    skip: !kDebugMode,
  );
}
