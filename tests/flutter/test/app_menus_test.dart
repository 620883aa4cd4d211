/// `AppMenus` in Flutter's own `PlatformMenuBar`.
library;

import 'package:provider/provider.dart';

import 'support/app.dart';
import 'support/delegate.dart';

Widget bar(Bind bind, {Locale? locale, Widget child = const SizedBox()}) =>
    Builder(
      builder: (context) => PlatformMenuBar(
        menus: [AppMenus(locale: locale, bind: (id) => bind(context, id))],
        child: child,
      ),
    );

void main() {
  setUp(calls.clear);

  testWidgets('bind can watch', (tester) async {
    final host = installDelegate();
    MenuBinding bind(BuildContext context, MenuId id) =>
        MenuBinding(onSelected: calling(context.watch<String>()));
    for (final value in ['first', 'second']) {
      await tester.show(Provider.value(value: value, child: bar(bind)));
      await host.choose('Save');
    }
    expect(calls, ['first', 'second']);
  }, variant: onMac);

  testWidgets('without its delegate the child still shows', (tester) async {
    await logOf(
      () => tester.show(
        MaterialApp(home: bar(binding(), child: const Text('page'))),
      ),
    );
    expect(find.text('page'), findsOneWidget);
  }, variant: everywhere);

  testWidgets('an action is asked with its context', (tester) async {
    final (host, position) = (installDelegate(), ScrollController());
    const down = MenuBinding(
      intent: ScrollIntent(direction: AxisDirection.down),
    );
    final list = SingleChildScrollView(
      controller: position,
      child: const Focus(autofocus: true, child: SizedBox(height: 5000)),
    );
    await tester.show(
      bar(binding({MenuId.down: down}), child: MaterialApp(home: list)),
    );
    await host.choose('Down');
    await tester.pumpAndSettle();
    expect(position.offset, 50);
  }, variant: onMac);

  testWidgets('a throw in bind costs only that item', (tester) async {
    final host = installDelegate();
    MenuBinding bind(BuildContext context, MenuId id) =>
        id == MenuId.create ? throw StateError('oops') : binding()(context, id);
    await tester.show(bar(bind));
    expect(tester.takeException(), isStateError);
    await host.choose('Save');
    await tester.show(const SizedBox());
    await tester.show(bar(binding()));
    await host.choose('New');
    expect(calls, ['save', 'create']);
  }, variant: onMac);

  testWidgets('an intent works while nothing has the focus', (tester) async {
    final host = installDelegate();
    final bind = binding({
      MenuId.ruler: const MenuBinding(intent: TestIntent()),
    });
    await tester.show(handlingTestIntent(bar(bind)));
    await host.choose('Ruler');
    expect(calls, ['action']);
  }, variant: onMac);

  testWidgets('old language codes are found', (tester) async {
    final host = installDelegate();
    for (final (code, label) in [('he', 'שמירה'), ('id', 'Simpan')]) {
      await tester.show(bar(binding(), locale: Locale(code)));
      expect(host.labels, contains(label));
    }
  }, variant: onMac);
}
