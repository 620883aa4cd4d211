import 'package:menuc_runtime/src/core.dart';
import 'package:test/test.dart';

import '../support/nodes.dart';

final sent = <Json?>[];

Future<void> send(String method, Json? arguments) async => sent.add(arguments);

List<Json> listAt(Json? json, String key) => json![key]! as List<Json>;

FlutterHost flutterHost() => FlutterHost(
  send,
  providedTypes: ['quit', 'servicesSubmenu'],
  order: [StandardMenu.application, null, StandardMenu.help],
);

void main() {
  setUp(sent.clear);

  test('a Mac is sent the path at which the plugin finds an asset', () {
    const assets = ['assets/a%20b.png', 'packages/p/c.png', '/d.png'];
    Iterable<Object?> pathsSent(PluginHost host) {
      host.show([
        for (final asset in assets)
          item(asset, icon: ImageFileIcon(asset, isMonochrome: true)),
      ]);
      return listAt(sent.last, 'menus').map((node) => node['asset']);
    }

    const folder =
        '/My Apps/N.app/Contents/Frameworks/App.framework/Resources/flutter_assets';
    expect(
      pathsSent(
        PluginHost(send, macExecutable: '/My Apps/N.app/Contents/MacOS/N'),
      ),
      ['$folder/assets/a%20b.png', 'packages/p/c.png', '/d.png'],
    );
    expect(pathsSent(PluginHost(send)), assets);
  });

  test(
    "Flutter's own host gets sorted menus, marks for ticks, and lasting ids",
    () {
      final host = flutterHost();
      final wrap = item('Wrap', checked: true, shortcut: keys('w', meta));
      host.show([
        menu('Own', [wrap, line, menu('Recent', [])]),
        menu('Empty', []),
        menu('App', [
          menu('Services', [], standard: StandardMenu.services),
        ], standard: StandardMenu.application),
      ]);
      final [app, own] = listAt(sent.last, '0');
      final [row, divider, recent] = listAt(own, 'children');
      expect(listAt(app, 'children').single['platformProvidedMenu'], 1);
      expect({...row}..remove('id'), {
        'label': '✓ Wrap',
        'enabled': true,
        'shortcutTrigger': code('w'),
        'shortcutModifiers': 1,
      });
      expect((divider['isDivider'], recent['enabled']), (true, false));

      String? chosen() => host.read('Menu.selectedCallback', row['id'])?.id;
      host.show([
        menu('Own', [item('new'), wrap]),
      ]);
      expect(chosen(), 'Wrap');
      expect(host.read('Menu.opened', own['id'])?.isChoice, false);
      host.show([
        menu('Own', [item('other')]),
      ]);
      expect(chosen(), isNull);
    },
  );

  test("Flutter's own host gets an empty Help menu as a menu", () {
    flutterHost().show([
      menu('Empty', []),
      menu('Help', [], standard: StandardMenu.help),
    ]);
    final [help] = listAt(sent.last, '0');
    expect((help['label'], help['enabled']), ('Help', true));
    expect(listAt(help, 'children').single['isDivider'], true);
  });

  test('only a change is sent, and a refused bar is sent again', () async {
    final lines = <String>[];
    var refuses = true;
    final host = PluginHost((method, arguments) async {
      sent.add(arguments);
      if (refuses) throw StateError('bad_args');
    });
    final bar = NativeBar(host, OnceLog(lines.add));
    await bar.show([item('a')]);
    refuses = false;
    await bar.show([item('a')]);
    await bar.show([item('a')]);
    expect(sent.length, 2);
    expect(lines.single, contains('the plugin did not take the menu bar'));
  });

  test('an app is told why it has no bar', () {
    const bar = BarConstants(menus: {});
    const ipad = AppPlatform(
      name: 'ipados',
      hasSystemBar: true,
      needsPlugin: true,
      bar: bar,
    );
    expect(
      const AppPlatform(name: 'linux').whyNoBar(hasPlugin: true),
      contains('Add `linux` to `platforms` in menuc.kdl'),
    );
    expect(
      ipad.whyNoBar(hasPlugin: false),
      contains('add enhanced_platform_menu'),
    );
    expect(ipad.whyNoBar(hasPlugin: true), isNull);
  });
}
