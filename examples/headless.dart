/// Prints the live menu bar, for trying `menuc serve` without a Mac.
///
///     dart examples/headless.dart [macos|ipados] [ws://127.0.0.1:6368/ws]
library;

import 'dart:io';

import 'notes/lib/menus/runtime/bar.dart';
import 'notes/lib/menus/runtime/entry.dart';
import 'notes/lib/menus/runtime/live.dart';

void main(List<String> arguments) {
  bool isUrl(String argument) => argument.contains('://');
  connectLive(
    _Printer(),
    platform: arguments.where((each) => !isUrl(each)).firstOrNull ?? 'macos',
    project: null,
    url: arguments.where(isUrl).firstOrNull ?? defaultUrl,
  );
}

final class _Printer implements LiveListener {
  String? _lastMessage;

  @override
  void onBar(Bar bar) {
    _lastMessage = null;
    stdout.writeln('=' * 40);
    _print(bar.menus, '');
  }

  @override
  void onSelected(String id) => stdout.writeln('selected ${_safe(id)}');

  @override
  void onDisconnected() {}

  @override
  void log(String message) {
    if (message != _lastMessage) stderr.writeln(_safe(_lastMessage = message));
  }

  void _print(Iterable<Entry> entries, String indent) {
    for (final entry in entries) {
      final text = switch (entry.kind) {
        Kind.leaf =>
          '${entry.checked == true ? '✓ ' : ''}${entry.label}  [${entry.id}]'
              '${entry.enabled ? '' : ' (disabled)'}',
        Kind.provided => '(${entry.rest['type']})',
        Kind.slot => '(slot ${entry.id})',
        Kind.separator => '---',
        Kind.menu || Kind.group => entry.label,
      };
      stdout.writeln('$indent${_safe(text)}');
      // Every menu begins with a separator, which no host draws.
      _print(entry.children.skip(1), '$indent    ');
    }
  }

  /// A label must not be able to drive the terminal.
  String _safe(String text) =>
      text.replaceAll(RegExp(r'[\x00-\x1f\x7f-\x9f]'), '?');
}
