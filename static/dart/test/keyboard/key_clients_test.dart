import 'package:menuc_runtime/src/core.dart';
import 'package:test/test.dart';

import '../support/nodes.dart';
import '../support/user.dart';

/// Gives a machine its keys as the widgets do.
final class _Menus with KeyClient {
  final user = User();

  @override
  bool get hasKeyboard => user.machine.isActive;

  @override
  bool onPressFirst(KeyPress press, {required bool isTaken}) =>
      user.send(KeyPressed(press));

  @override
  bool onPressLast(KeyPress press) => user.send(KeyUnclaimed(press));

  @override
  void closeMenus() => user.send(const AttentionLost());
}

void main() {
  late KeyClients clients;
  late _Menus bar;
  bool press(int key, {int modifiers = 0, bool isRepeat = false}) {
    final press = KeyPress(key, modifiers, isRepeat: isRepeat);
    return clients.pressFirst(press) || clients.pressLast(press);
  }

  setUp(() => clients = KeyClients()..add(bar = _Menus(), KeyRank.titles));

  test('the key that chose an item types nothing while it is held', () {
    press(code('f'), modifiers: alt);
    press(KeyId.enter);
    clients.remove(bar);
    expect(press(KeyId.enter, isRepeat: true), true);
    clients.release(KeyId.enter);
    expect(press(KeyId.enter, isRepeat: true), false);
    expect(bar.user.ran, ['New']);
  });

  test('a held arrow goes on moving the highlight', () {
    press(code('f'), modifiers: alt);
    press(KeyId.down);
    press(KeyId.down, isRepeat: true);
    expect(bar.user.sees, 'File [Save]');
  });

  test('a held shortcut reaches nothing else, unless its item repeats', () {
    for (final repeats in [false, true]) {
      press(KeyId.delete);
      final details = RowDetails(repeats: repeats);
      clients.run(
        item('Delete', handler: doesNothing, details: details),
        KeyPress(KeyId.delete, 0),
      );
      expect(press(KeyId.delete, isRepeat: true), !repeats);
    }
  });

  test('the first in rank opens, and any that is open can be closed', () {
    final button = _Menus();
    clients = KeyClients()
      ..add(button, KeyRank.otherMenus)
      ..add(bar, KeyRank.titles);
    press(code('f'), modifiers: alt);
    expect([bar.user.sees, button.user.sees], ['File [New]', '']);
    clients.closeMenus();
    expect(bar.user.sees, '');
  });
}
