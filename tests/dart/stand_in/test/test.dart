/// The part of `package:test` that the runtime's tests use, for a machine
/// without pub. The same tests run on the real package with `flutter test`.
library;

import 'dart:async';
import 'dart:io';

typedef _Body = FutureOr<void> Function();

final _tests = <({String name, List<_Body> steps})>[];
var _prefix = '';
var _setUps = <_Body>[];

void group(String name, void Function() body) {
  final (prefix, setUps) = (_prefix, _setUps);
  _prefix = '$prefix$name: ';
  _setUps = [...setUps];
  body();
  _prefix = prefix;
  _setUps = setUps;
}

void setUp(FutureOr<void> Function() body) => _setUps.add(body);

/// The tests run once `main` has returned, and then the program exits.
void test(String name, FutureOr<void> Function() body) {
  if (_tests.isEmpty) Timer.run(_runAll);
  _tests.add((name: '$_prefix$name', steps: [..._setUps, body]));
}

Future<void> _runAll() async {
  var failures = 0;
  for (final (:name, :steps) in _tests) {
    try {
      await Future.forEach(steps, (step) => step());
    } on Object catch (error, stack) {
      failures++;
      final frames = '$stack'.split('\n').take(6).join('\n');
      stdout.writeln('FAILED: $name\n$error\n$frames\n');
    }
  }
  stdout.writeln('${_tests.length - failures} passed, $failures failed');
  await stdout.flush();
  exit(failures == 0 ? 0 : 1);
}

/// Compares collections by their members, and all else with `==`.
void expect(Object? actual, Object? expected, {String? reason}) {
  if (_matches(actual, expected)) return;
  throw StateError('wanted $expected\n but got $actual\n${reason ?? ''}');
}

bool _matches(Object? actual, Object? expected) => switch ((actual, expected)) {
  (_, final Matcher matcher) => matcher._holdsFor(actual),
  (final Set<Object?> got, final Set<Object?> wanted) =>
    got.length == wanted.length && got.containsAll(wanted),
  (final Iterable<Object?> got, final Iterable<Object?> wanted) =>
    got.length == wanted.length &&
        got.indexed.every((at) => _matches(at.$2, wanted.elementAt(at.$1))),
  (final Map<Object?, Object?> got, final Map<Object?, Object?> wanted) =>
    _matches({...got.keys}, {...wanted.keys}) &&
        wanted.keys.every((key) => _matches(got[key], wanted[key])),
  _ => actual == expected,
};

final class Matcher {
  const Matcher._(this._description, this._holdsFor);

  final String _description;
  final bool Function(Object? actual) _holdsFor;

  @override
  String toString() => _description;
}

const Object? isNull = null;

final isEmpty = Matcher._(
  'nothing',
  (actual) => actual is Iterable && actual.isEmpty,
);

Matcher contains(String part) => Matcher._(
  'text with "$part"',
  (actual) => actual is String && actual.contains(part),
);
