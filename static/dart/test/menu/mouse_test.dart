import 'package:menuc_runtime/src/core.dart';
import 'package:test/test.dart';

import '../support/user.dart';

void main() {
  late User user;
  setUp(() => user = User());

  test('M1: a click on a title opens its menu, and a second closes it', () {
    user.click('File');
    expect(user.sees, 'File');
    user.click('File');
    expect(user.sees, '');
    user
      ..withAlt('f')
      ..type('r')
      ..click('File');
    expect(user.sees, '');
    expect(user.ran, isEmpty);
  });

  test(
    'M2: moving onto another title opens it, but only from an open menu',
    () {
      user.point('Edit');
      expect(user.sees, '');
      user
        ..withAlt('f')
        ..type('r')
        ..point('Edit');
      expect(user.sees, 'Edit');
      user.point('Tools');
      expect(user.sees, 'Edit');
    },
  );

  test('M3: a drag from a title runs the item that it ends on', () {
    user
      ..press('File')
      ..point('Edit')
      ..point('Copy')
      ..release('Copy');
    user
      ..press('File')
      ..point('Recent')
      ..wait(250)
      ..point('2 b')
      ..release('2 b');
    expect(user.ran, ['Copy', '2 b']);
    expect(user.sees, '');
  });

  test('M3: a release outside the menu runs nothing', () {
    user
      ..press('File')
      ..point('Save')
      ..point('outside')
      ..release('outside');
    expect(user.sees, '');
    user
      ..click('File')
      ..press('Save')
      ..point('outside')
      ..release('outside');
    expect(user.sees, 'File');
    expect(user.ran, isEmpty);
  });

  test('a menu that opens under a still pointer is not chosen from', () {
    user
      ..click('File')
      ..press('Recent')
      ..release('1 a');
    expect(user.sees, 'File>Recent [Recent]');
    expect(user.ran, isEmpty);
  });

  test('M4: a click anywhere else closes every menu', () {
    user
      ..click('File')
      ..click('Recent')
      ..press('outside');
    expect(user.sees, '');
    expect(user.news, ['+File', '+Recent', '-Recent', '-File']);
  });

  test(
    'M5: a submenu opens after a rest, or on a click that never closes it',
    () {
      user
        ..click('File')
        ..point('Recent')
        ..wait(200);
      expect(user.sees, 'File [Recent]');
      user
        ..point('Recent')
        ..wait(50);
      expect(user.sees, 'File>Recent [Recent]');
      user
        ..click('Recent')
        ..click('Recent')
        ..click('Older');
      expect(user.sees, 'File>Recent>Older [Older]');
    },
  );

  test(
    'M5: passing over a submenu, or pressing a key there, opens nothing',
    () {
      user
        ..click('File')
        ..point('Recent')
        ..wait(100)
        ..point('outside')
        ..wait(500);
      expect(user.sees, 'File');
      user
        ..point('Recent')
        ..key(KeyId.down)
        ..wait(500);
      expect(user.sees, 'File [Save]');
    },
  );

  test('M6: the pointer can cross other rows to a submenu, however slowly', () {
    user
      ..click('File')
      ..click('Recent')
      ..point('Recent', at: (x: 100, y: 90));
    for (var step = 1; step < 9; step++) {
      user
        ..point('Save', at: (x: 100.0 + 10 * step, y: 90.0 + 5 * step))
        ..wait(200);
    }
    user
      ..point('2 b')
      ..wait(500);
    expect(user.sees, 'File>Recent [2 b]');
  });

  test('M6: resting on another row closes the submenu, a grey one too', () {
    for (final (row, seen) in [('Save', 'File [Save]'), ('Grey', 'File')]) {
      final user = User()
        ..click('File')
        ..click('Recent')
        ..point(row)
        ..wait(200)
        ..point(row)
        ..wait(50);
      expect(user.sees, seen);
    }
  });

  test('M7: a grey row or a separator does nothing, and the menu stays', () {
    user.click('File');
    for (final id in ['Grey', 'panel', 'Locked', 'Tools']) {
      user
        ..click(id)
        ..wait(500);
      expect(user.sees, 'File');
    }
    expect(user.ran, isEmpty);
  });

  test('M8: the menus and the underlines go with the focus', () {
    user
      ..hold(KeyPress(KeyId.altLeft, Modifier.alt))
      ..withAlt('f');
    expect(user.machine.showsLetters, true);
    user.send(const AttentionLost());
    expect((user.sees, user.machine.showsLetters), ('', false));
  });

  test('a finger opens and chooses by tapping, and scrolls by dragging', () {
    user.click('File', by: InputKind.touch);
    expect(user.machine.isForTouch, true);
    user
      ..press('Recent', by: InputKind.touch)
      ..point('Save')
      ..wait(500)
      ..release('Save');
    expect(user.sees, 'File');
    user
      ..click('Recent', by: InputKind.touch)
      ..click('1 a', by: InputKind.touch)
      ..click('File');
    expect(user.ran, ['1 a']);
    expect(user.machine.isForTouch, false);
  });

  test('a pop-up ignores the release of the click that opened it', () {
    final user = User(titles: [sampleTitles().first], hasTitles: false)
      ..send(const RowActivated('File', InputKind.mouse))
      ..point('New')
      ..release('New');
    expect(user.sees, 'File [New]');
    expect(user.ran, isEmpty);
  });

  test('Back closes one level', () {
    user
      ..click('File')
      ..click('Recent')
      ..send(const BackPressed());
    expect(user.machine.openMenus.length, 1);
    user.send(const BackPressed());
    expect(user.sees, '');
  });

  test('L1: a finger gets tall rows, even after the mouse opened a menu', () {
    user
      ..click('File')
      ..click('Edit', by: InputKind.touch);
    expect((user.sees, user.machine.isForTouch), ('Edit', true));
  });

  User dragFromOpening(String to, double distance) =>
      User(titles: [sampleTitles().first], hasTitles: false)
        ..send(const RowActivated('File', InputKind.mouse))
        ..send(
          PointerMoved(
            to == 'outside' ? const OutsideMenus() : OnRow(to),
            (x: distance, y: 0),
            draggedFrom: (x: 0, y: 0),
          ),
        )
        ..release(to);

  test('the press that opens a pop-up can be dragged to an item', () {
    expect(dragFromOpening('Save', 60).ran, ['Save']);
  });

  test('a slip of that press, or a drag to nowhere, leaves the menu open', () {
    expect(dragFromOpening('New', 9).sees, 'File [New]');
    expect(dragFromOpening('outside', 60).sees, 'File');
  });

  test("a submenu's back row closes it, and runs nothing", () {
    user
      ..click('File')
      ..click('Recent');
    final back = backRowOf(user.machine.openMenus.last);
    user.click(back.id, by: InputKind.touch);
    expect(user.sees, 'File');
    expect(user.ran, isEmpty);
  });

  test(
    "a browser's click, which comes as a reader's tap, closes no submenu",
    () {
      void tap(String id, InputKind by) => user.send(RowActivated(id, by));
      tap('File', InputKind.mouse);
      tap('Recent', InputKind.mouse);
      tap('Recent', InputKind.mouse);
      expect(user.sees, 'File>Recent');
      tap('Recent', InputKind.keyboard);
      expect(user.sees, 'File');
      tap('File', InputKind.mouse);
      expect(user.sees, '');
    },
  );
}
