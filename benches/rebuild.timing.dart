/// Times a rebuild beside its baseline.
library;

const _rounds = 41;
const _batch = 200;

/// Both medians and their ratio, as cells of a table. The two take turns.
String compare(void Function() rebuild, void Function() baseline) {
  final (rebuilds, baselines) = (<double>[], <double>[]);
  for (var round = 0; round < _rounds; round++) {
    rebuilds.add(_time(rebuild));
    baselines.add(_time(baseline));
  }
  final [ours, theirs] = [
    for (final times in [rebuilds, baselines]) (times..sort())[_rounds ~/ 2],
  ];
  final ratio = (ours / theirs).toStringAsFixed(2);
  return '${ours.round()} µs | ${theirs.round()} µs | $ratio';
}

/// Microseconds for one call, over a batch.
double _time(void Function() work) {
  final watch = Stopwatch()..start();
  for (var call = 0; call < _batch; call++) {
    work();
  }
  return watch.elapsedMicroseconds / _batch;
}
