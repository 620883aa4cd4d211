/// Frames from a real `menuc serve`, whose path is in `MENUC`.
library;

import 'dart:convert';
import 'dart:io';

import 'package:flutter/foundation.dart';
import 'package:notes/menus/runtime/core.dart' show urlForTests;
import 'package:provider/provider.dart';

import 'support/delegate.dart';
import 'support/notes.dart';
import 'support/system.dart';

MenuBinding watching(BuildContext context, MenuId id) =>
    MenuBinding(onSelected: calling(context.watch<String>()));

/// Serves a copy of the menus, shows [makeApp], renames Save, and waits for a
/// debug build to show the new name, or a while for another build not to.
Future<void> renameSave(
  WidgetTester tester,
  Widget Function() makeApp,
  bool Function() showsNewName,
) => tester.runAsync(() async {
  final folder = Directory.systemTemp.createTempSync('menuc');
  final original = File('menus/bar.kdl').readAsStringSync();
  final plain = original.replaceAll(RegExp(r' (l10n=\w+|asset=".*")'), '');
  final kdl = File('${folder.path}/menus/bar.kdl')..createSync(recursive: true);
  kdl.writeAsStringSync(plain);
  for (final name in ['menuc.kdl', 'pubspec.yaml']) {
    File(name).copySync('${folder.path}/$name');
  }
  final server = await Process.start(Platform.environment['MENUC']!, [
    'serve',
    '--port',
    '0',
  ], workingDirectory: folder.path);
  final mocks = HttpOverrides.current;
  try {
    server.stderr.drain<void>();
    final greeting = await server.stdout.transform(utf8.decoder).first;
    final address = RegExp(r'127\.0\.0\.1:\d+').stringMatch(greeting);
    urlForTests = 'ws://$address/ws';
    HttpOverrides.global = null;
    await tester.pumpWidget(Provider.value(value: 'watched', child: makeApp()));
    kdl.writeAsStringSync(plain.replaceFirst('"Save"', '"Keep"'));
    for (var wait = 0; wait < (kDebugMode ? 600 : 20); wait++) {
      await Future<void>.delayed(const Duration(milliseconds: 50));
      await tester.pump();
      if (showsNewName()) break;
    }
    expect(showsNewName(), kDebugMode);
  } finally {
    urlForTests = null;
    HttpOverrides.global = mocks;
    server.kill();
    await server.exitCode;
    folder.deleteSync(recursive: true);
  }
});

const label = kDebugMode ? 'Keep' : 'Save';

void main() {
  setUp(calls.clear);

  testWidgets('a save shows in the window', (tester) async {
    await renameSave(
      tester,
      () => app(bind: watching),
      () => tester.commands[MenuId.save]!.label == 'Keep',
    );
    await tester.click(['File', label]);
    expect(calls, ['watched']);
  }, variant: inWindow);

  testWidgets('a save reaches the native bar', (tester) async {
    final host = FakeHost();
    await renameSave(
      tester,
      () => app(bind: watching),
      () => host.labels.contains('Keep'),
    );
    await tester.runAsync(() => host.choose(label));
    expect(calls, ['watched']);
  }, variant: onMac);

  testWidgets('a save reaches an AppMenus that watches', (tester) async {
    late FakeHost host;
    await renameSave(tester, () {
      host = installDelegate();
      return Builder(
        builder: (context) => PlatformMenuBar(
          menus: [AppMenus(bind: (id) => watching(context, id))],
        ),
      );
    }, () => host.labels.contains('Keep'));
    await tester.runAsync(() => host.choose(label));
    expect(calls, ['watched']);
  }, variant: onMac);

  testWidgets(
    'showMenucPopup alone keeps one connection for all its openings',
    (tester) async {
      await tester.show(MaterialApp(home: canvas('a')));
      await tester.runAsync(() async {
        final mocks = HttpOverrides.current;
        final server = await HttpServer.bind(InternetAddress.loopbackIPv4, 0);
        final sockets = <WebSocket>[];
        server.transform(WebSocketTransformer()).listen((socket) {
          final item = {
            'kind': 'leaf',
            'id': 'rename',
            'label': 'Live',
            'enabled': true,
          };
          final menu = {
            'kind': 'menu',
            'id': 'popup:note',
            'label': 'note',
            'children': [item],
          };
          sockets.add(
            socket..add(
              jsonEncode({
                'method': 'Menuc.Popup',
                'name': 'note',
                'args': {
                  'menus': [menu],
                },
              }),
            ),
          );
        });
        urlForTests = 'ws://127.0.0.1:${server.port}/ws';
        HttpOverrides.global = null;
        try {
          for (final patience in [600, 0, 0]) {
            await tester.tap(find.text('a'));
            await tester.pump();
            for (
              var wait = 0;
              wait < patience && !tester.any(find.text('Live'));
              wait++
            ) {
              await Future<void>.delayed(const Duration(milliseconds: 50));
              await tester.pump();
            }
            await tester.tap(find.text('Live'));
            await tester.pump();
          }
          expect(sockets, hasLength(1));
          expect(calls, List.filled(3, 'rename a'));
          await tester.pumpWidget(const SizedBox());
          await sockets.single.drain<void>();
        } finally {
          urlForTests = null;
          HttpOverrides.global = mocks;
          await server.close(force: true);
        }
      });
    },
    variant: onWindows,
    skip: !kDebugMode,
  );
}
