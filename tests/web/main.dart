// A page that prints what the dev server tells it. client.test.js copies this
// file beside an app's generated Dart.
import 'menus/menus.g.dart';
import 'menus/runtime/core.dart';

void main() {
  final listener = _Printer()
    ..onBar(CompiledBar.fromConstants(webPlatform.bar!));
  LiveClient.connect(
    listener,
    platform: webPlatform.name,
    project: menucProject,
    url: Uri.base.queryParameters['server']!,
  );
}

final class _Printer implements LiveListener {
  @override
  void onBar(CompiledBar bar) =>
      print('bar ${(bar.menus.first as RowNode).label}');

  @override
  void onPopup(String name, CompiledBar popup) => print('popup $name');

  @override
  void onSelected(String id) => print('selected $id');

  @override
  void onDisconnected() => print('disconnected');

  @override
  void onProblem(String message) => print('problem $message');
}
