import 'package:menuc_runtime/src/core.dart';
import 'package:test/test.dart';

Future<List<String>> stepsOfQuit({
  required bool isGuarded,
  required bool agrees,
}) async {
  final steps = <String>[];
  Future<bool> Function() step(String name, bool answer) => () async {
    steps.add(name);
    return answer;
  };
  await quit(
    closeIfGuarded: step('guard', isGuarded),
    mayExit: step('ask', agrees),
    exit: step('exit', true),
  );
  return steps;
}

void main() {
  test('S8: Quit asks the close guard, or else the app', () async {
    expect(await stepsOfQuit(isGuarded: true, agrees: true), ['guard']);
    expect(await stepsOfQuit(isGuarded: false, agrees: false), [
      'guard',
      'ask',
    ]);
    expect(await stepsOfQuit(isGuarded: false, agrees: true), [
      'guard',
      'ask',
      'exit',
    ]);
  });
}
