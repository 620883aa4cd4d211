/// Prints the live menu bar, for trying `menuc serve` without a Mac.
///
///     dart examples/headless.dart [macos|ipados] [ws://127.0.0.1:6368/ws]
library;

import 'dart:io';

import '../static/dart/lib/src/core.dart';

void main(List<String> arguments) {
  bool isUrl(String argument) => argument.contains('://');
  LiveClient.connect(
    _Printer(),
    platform: arguments.where((each) => !isUrl(each)).firstOrNull ?? 'macos',
    project: null,
    url: arguments.where(isUrl).firstOrNull ?? defaultUrl,
  );
}

final class _Printer implements LiveListener {
  String? _lastMessage;

  @override
  void onBar(CompiledBar bar) {
    _lastMessage = null;
    stdout.writeln('=' * 40);
    _print(bar.menus, '');
  }

  @override
  void onPopup(String name, CompiledBar popup) {
    stdout.writeln('=' * 40);
    _print(popup.menus, 'popup ');
  }

  @override
  void onSelected(String id) => stdout.writeln('selected ${_safe(id)}');

  @override
  void onDisconnected() {}

  @override
  void onProblem(String message) {
    if (message != _lastMessage) stderr.writeln(_safe(_lastMessage = message));
  }

  void _print(Iterable<Node> nodes, String indent) {
    for (final node in nodes) {
      final text = switch (node) {
        ItemNode() =>
          '${node.checked == true ? '✓ ' : ''}${node.label}  [${node.id}]'
              '${node.enabled ? '' : ' (disabled)'}',
        MenuNode() => node.label,
        ProvidedNode() => '(${node.type})',
        SlotNode() => '(slot ${node.id})',
        SeparatorNode() => '---',
      };
      stdout.writeln('$indent${_safe(text)}');
      // Every menu begins with a separator, which is never drawn.
      if (node is MenuNode) _print(node.children.skip(1), '$indent    ');
    }
  }

  /// A label must not be able to drive the terminal.
  String _safe(String text) =>
      text.replaceAll(RegExp(r'[\x00-\x1f\x7f-\x9f]'), '?');
}
