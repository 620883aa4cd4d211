/// What a `MenucBar` sends to the native bar, with the plugin and without.
library;

import 'package:flutter/foundation.dart';

import 'support/app.dart';
import 'support/system.dart';

final onIpad = TargetPlatformVariant.only(TargetPlatform.iOS);

void main() {
  setUp(calls.clear);

  testWidgets('a rebuild that changes nothing sends nothing', (tester) async {
    final host = FakeHost();
    for (final build in ['first', 'second']) {
      final save = MenuBinding(onSelected: calling(build), icon: Text(build));
      await tester.show(app(bind: binding({MenuId.save: save})));
    }
    expect(host.received, hasLength(1));
    expect(theBar, findsNothing);
    await host.choose('Save');
    expect(calls, ['second']);
    await tester.pumpWidget(const SizedBox());
    expect(host.menus, isEmpty);
  }, variant: onMac);

  testWidgets('Copy is grey until a field has the focus', (tester) async {
    final (host, system) = (FakeHost(), FakeSystem());
    final text = TextEditingController();
    await tester.show(app(body: TextField(controller: text)));
    expect(host.item('Copy')['enabled'], false);
    await tester.enterText(find.byType(TextField), 'oat milk');
    text.selection = const TextSelection(baseOffset: 0, extentOffset: 3);
    await tester.pumpAndSettle();
    expect(host.item('Copy')['enabled'], true);
    await host.choose('Copy');
    expect(system.clipboard, 'oat');
  }, variant: onMac);

  testWidgets("a handler's error is reported", (tester) async {
    final host = FakeHost();
    final save = MenuBinding(onSelected: () => throw StateError('oops'));
    await tester.show(app(bind: binding({MenuId.save: save})));
    await host.choose('Save');
    expect(tester.takeException(), isStateError);
  }, variant: onMac);

  group('with the plugin', skip: !hasPlugin, () {
    testWidgets("a Mac gets an asset's whole path", (tester) async {
      final host = FakeHost();
      await tester.show(app());
      expect(
        host.item('Star')['asset'],
        allOf(
          startsWith('/'),
          endsWith(
            '/Frameworks/App.framework/Resources/flutter_assets'
            '/assets/my%20star.png',
          ),
        ),
      );
    }, variant: onMac);

    testWidgets('an iPad gets its own menus', (tester) async {
      final host = FakeHost();
      await tester.show(app());
      expect(host.labels, isNot(contains('Services')));
      expect(host.item('Star')['asset'], 'assets/my%20star.png');
      await host.choose('Save');
      expect(calls, ['save']);
    }, variant: onIpad);
  });

  group('without the plugin', skip: hasPlugin, () {
    testWidgets("a Mac gets what Flutter's delegate sends", (tester) async {
      final host = FakeHost();
      final save = MenuBinding(onSelected: calling('save'), checked: true);
      await tester.show(app(bind: binding({MenuId.save: save})));
      expect(host.menus.map((menu) => menu['label']), [
        'Notes',
        'File',
        'Edit',
        'View',
        'Help',
      ]);
      final ours = [...host.item('Notes')['children'], host.item('✓ Save')];

      DefaultPlatformMenuDelegate().setMenus([
        for (final type in ['about', 'servicesSubmenu', 'quit'])
          PlatformProvidedMenuItem(
            type: PlatformProvidedMenuItemType.values.byName(type),
          ),
        PlatformMenuItem(
          label: '✓ Save',
          shortcut: const SingleActivator(LogicalKeyboardKey.keyS, meta: true),
          onSelected: () {},
        ),
      ]);
      await tester.pump();
      Map withoutId(Object? node) => {...node! as Map}..remove('id');
      expect(ours.map(withoutId), host.menus.map(withoutId));
    }, variant: onMac);

    testWidgets(
      'an iPad is told that it needs the plugin, and has the shortcuts',
      (tester) async {
        final host = FakeHost();
        final log = await logOf(() => tester.show(app()));
        expect(log, [if (kDebugMode) contains('add enhanced_platform_menu')]);
        expect(host.received, isEmpty);
        await tester.chord([K.metaLeft, K.keyS]);
        expect(calls, ['save']);
      },
      variant: onIpad,
    );
  });
}
