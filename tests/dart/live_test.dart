/// The pure runtime, with `bar.kdl`, against a real `menuc serve`.
///
/// Its argument is the binary, and it runs in the project's folder.
library;

import 'dart:convert';
import 'dart:io';

import 'package:notes/menus/menus.g.dart';
import 'package:notes/menus/runtime/core.dart';
import 'package:notes/menus/runtime/io.dart';

import 'harness.dart';

late String menuc;
final kdl = File('menus/bar.kdl');
final original = kdl.readAsStringSync();

void edit(String from, String to) =>
    kdl.writeAsStringSync(original.replaceFirst(from, to));

/// A running app, as far as menus go.
class App {
  App(int port, {String project = 'notes', bool inTest = false}) {
    final url = 'ws://127.0.0.1:$port/ws';
    _client = LiveClient.connect(
      source,
      platform: 'macos',
      project: project,
      url: url,
      inTest: inTest,
    );
    rebuild();
  }

  final sent = <Object?>[];
  final log = <String>[];
  final calls = <String>[];
  late final LiveClient? _client;
  late final _log = OnceLog(log.add);
  var checked = false;
  BarConstants constants = macosPlatform.bar!;
  List<Node> composed = [];

  late final MenuSource source = MenuSource(
    constants: () => AppPlatform(name: 'macos', bar: constants),
    onChange: rebuild,
    onChosen: (id) => composed.itemWithId(id)?.run(),
    log: _log,
  );

  late final nativeBar = NativeBar(
    PluginHost((method, arguments) async => sent.add(arguments ?? method)),
    _log,
  );

  void stop() => _client?.stop();

  Binding? bind(String id) => menuIds.containsKey(id)
      ? Binding(
          checked: checked,
          handler: Handler(callback: () => calls.add(id)),
        )
      : null;

  void rebuild() {
    final composer = Composer(
      labels: source.bar.labels.of('pt', modernise: (same) => same),
      bind: bind,
      roles: {},
      onUnknown: _log.say,
    );
    nativeBar.show(composed = composer.compose(source.bar.menus));
  }

  /// What a hot reload does after `menuc build`.
  void hotReload(String from, String to) {
    final menus = jsonEncode(macosMenus).replaceFirst(from, to);
    constants = BarConstants(
      menus: jsonDecode(menus) as Json,
      roles: constants.roles,
    );
    rebuild();
  }

  Map<String, Object?>? item(String label) =>
      nodes(sent.last).where((node) => node['label'] == label).firstOrNull;

  Future<void> shows(String label) =>
      eventually(label, () => item(label) != null);
}

Future<int> freePort() async {
  final socket = await ServerSocket.bind(InternetAddress.loopbackIPv4, 0);
  final port = socket.port;
  await socket.close();
  return port;
}

/// Runs a server for as long as [body], then kills it.
Future<void> serving(int port, Future<void> Function() body) async {
  final server = await Process.start(menuc, [
    'serve',
    '--port',
    '$port',
    '--out',
    'scratch',
  ]);
  server.stderr.drain<void>();
  try {
    await server.stdout.first;
    await body();
  } finally {
    server.kill(ProcessSignal.sigkill);
    await server.exitCode;
  }
}

Future<void> pause() => Future.delayed(const Duration(milliseconds: 500));

void main(List<String> arguments) {
  menuc = arguments.single;
  if (const bool.fromEnvironment('dart.vm.product') ||
      const bool.fromEnvironment('dart.vm.profile')) {
    runTests({'outside a debug build no connection is made': staysOffline});
    return;
  }
  runTests(before: () => edit('', ''), {
    'it follows a server that starts late, dies and comes back': () async {
      final port = await freePort();
      final app = App(port);
      await pause();
      expect([app.log.length, app.item('Clear')?['id']], [1, 'recent.clear']);

      await serving(port, () async {
        edit('"Clear"', '"Wipe"');
        await app.shows('Wipe');
        app.checked = true;
        app.rebuild();
        expect(app.item('Wipe')?['checked'], true);
        app.hotReload('"Clear"', '"Stale"');
        expect(app.item('Stale'), null);
      });
      await pause();
      app.rebuild();
      expect(app.item('Wipe')?['checked'], true);
      app.hotReload('"Clear"', '"Newer"');
      expect(app.item('Newer')?['id'], 'recent.clear');

      edit('"Clear"', '"Back"');
      await serving(port, () => app.shows('Back'));
      expect(app.log.length, 1);
      app.stop();
    },
    'frames bring new items, translations, selections and an empty bar':
        () async {
          final port = await freePort();
          await serving(port, () async {
            final app = App(port);
            edit('provided quit', 'item "Late" id=late');
            await app.shows('Late');
            app.rebuild();
            expect(
              [app.item('Late')?['enabled'], app.log],
              [
                false,
                ['menuc: late'],
              ],
            );

            final arb = File('lib/l10n/app_pt.arb');
            arb.writeAsStringSync(
              arb.readAsStringSync().replaceFirst('Novo', 'Criar'),
            );
            await app.shows('Criar');

            final preview = await WebSocket.connect('ws://127.0.0.1:$port/ws');
            for (final id in ['late', 'revert', 'new']) {
              preview.add(
                jsonEncode({
                  'method': 'Menu.Selected',
                  'args': {'id': id},
                }),
              );
            }
            await eventually('a selection', () => app.calls.isNotEmpty);
            expect(app.calls, ['new']);

            kdl.writeAsStringSync('');
            await eventually('Menu.Clear', () => app.sent.last == 'Menu.Clear');
            app.stop();
          });
        },
    "another project's server is refused, with its reason": () async {
      final port = await freePort();
      edit('"Clear"', '"Theirs"');
      await serving(port, () async {
        final app = App(port, project: 'other');
        await eventually('the reason', () => app.log.isNotEmpty);
        await pause();
        expect(app.log, [
          'menuc: this server is for the project `notes`, not `other`; keeping the built-in menus.',
        ]);
        expect(app.sent.length, 1);
        app.stop();
      });
    },
    'frames that it cannot use change nothing': () async {
      final server = await HttpServer.bind(InternetAddress.loopbackIPv4, 0);
      server.transform(WebSocketTransformer()).listen((socket) {
        [
          [1, 2],
          '{',
          '{"method":"Menu.Set","args":{"menus":[7]}}',
          '{"method":"Menu.Set","args":{"menus":[]},"protocol":2}',
          '{"method":"Future.Thing"}',
          '{"method":"Menu.Selected","args":{"id":"new"}}',
        ].forEach(socket.add);
      });
      final app = App(server.port);
      await eventually('the last frame', () => app.calls.isNotEmpty);
      expect([app.sent.length, app.log.length], [1, 2]);
      app.stop();
    },
    'a pop-up arrives, and stays out of the bar': () async {
      final port = await freePort();
      await serving(port, () async {
        final app = App(port);
        edit('menu "Edit"', 'popup note { item "Pin" id=pin }\nmenu "Edit"');
        await eventually(
          'the pop-up',
          () => app.source.popup('note').menus.itemWithId('pin') != null,
        );
        expect(
          [app.item('Pin'), app.item('Clear')?['id']],
          [null, 'recent.clear'],
        );
        app.stop();
      });
    },
    'a test makes no connection': () => staysOffline(inTest: true),
    'each permission failure names its remedy': () {
      for (final (errno, remedy) in [
        (1, 'com.apple.security.network.client'),
        (65, 'Local Network'),
      ]) {
        final error = SocketException('', osError: OSError('', errno));
        expect(
          explainFailure(error, Uri.parse(defaultUrl)).contains(remedy),
          true,
        );
      }
    },
  });
}

Future<void> staysOffline({bool inTest = false}) async {
  final server = await ServerSocket.bind(InternetAddress.loopbackIPv4, 0);
  var connections = 0;
  server.listen((_) => connections++);
  final app = App(server.port, inTest: inTest);
  await pause();
  expect([connections, app.log, app.sent.length], [0, [], 1]);
}
