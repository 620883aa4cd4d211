/// A rebuild that changes nothing, beside one `jsonEncode` of the same bar.
library;

import 'dart:convert';
import 'dart:io';

import 'package:bench/menus/menus.dart';
import 'package:flutter/services.dart';

const _rounds = 41;
const _batch = 200;

/// Microseconds for one call, over a batch.
double _time(void Function() work) {
  final watch = Stopwatch()..start();
  for (var call = 0; call < _batch; call++) {
    work();
  }
  return watch.elapsedMicroseconds / _batch;
}

void main() {
  final delegate = MenucDelegate();
  // As in an app, every binding and every callback is new on each build.
  void rebuild() => delegate.setMenus([
    AppMenus(
      bind:
          (id) => MenuBinding(
            onSelected: () => print(id),
            checked: id.index.isEven,
          ),
    ),
  ]);

  rebuild();
  final bar = MethodChannel.sent.single.arguments;
  final (rebuilds, encodes) = (<double>[], <double>[]);
  for (var round = 0; round < _rounds; round++) {
    rebuilds.add(_time(rebuild));
    encodes.add(_time(() => jsonEncode(bar)));
  }
  final [ours, theirs] = [
    for (final times in [rebuilds, encodes]) (times..sort())[_rounds ~/ 2],
  ];
  print('| rebuild | `jsonEncode` | ratio |\n|---|---|---|');
  print(
    '| ${ours.round()} µs | ${theirs.round()} µs | ${(ours / theirs).toStringAsFixed(2)} |',
  );
  exit(MethodChannel.sent.length == 1 ? 0 : 1);
}
