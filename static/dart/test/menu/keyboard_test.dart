import 'package:menuc_runtime/src/core.dart';
import 'package:test/test.dart';

import '../support/nodes.dart';
import '../support/user.dart';

void main() {
  late User user;
  setUp(() => user = User());

  test(
    'K1: F10 lights the first title, and Escape gives the keyboard back',
    () {
      expect(
        user.after([
          KeyId.f10,
          KeyId.right,
          KeyId.right,
          KeyId.down,
          KeyId.escape,
          KeyId.escape,
        ]),
        ['[File]', '[Edit]', '[Help]', 'Help [Manual]', '[Help]', ''],
      );
      expect(user.type('x'), false);
      expect(user.after([KeyId.f10, code('e'), KeyId.f10]), [
        '[File]',
        'Edit [Cut]',
        '',
      ]);
      expect(user.key(KeyId.f10, shift), false);
    },
  );

  test('K1: on Windows a tap on Alt alone does what F10 does', () {
    String afterAlt(User user, [void Function()? meanwhile, KeyPress? press]) {
      user.hold(press ?? KeyPress(KeyId.altLeft, alt));
      meanwhile?.call();
      user.send(const KeyReleased(KeyId.altLeft));
      return user.sees;
    }

    expect(afterAlt(user), '');
    user = User(isOnWindows: true);
    expect([afterAlt(user), afterAlt(user)], ['[File]', '']);
    expect(afterAlt(user, () => user.withAlt('j')), '');
    expect(afterAlt(user, () => user.click('outside')), '');
    expect(afterAlt(user, () => user.send(const PointerUsedInApp())), '');
    expect(afterAlt(user, () => user.send(const AttentionLost())), '');
    expect(afterAlt(user, () => user.key(0x200000102, alt | shift)), '');
    expect(afterAlt(user, null, KeyPress(KeyId.altLeft, alt | ctrl)), '');
    expect(
      afterAlt(user, null, KeyPress(KeyId.altLeft, alt, isSynthesized: true)),
      '',
    );
    expect(afterAlt(user, () => user.withAlt('f')), 'File [New]');
    expect(afterAlt(user), '');

    final popup = User(hasTitles: false, isOnWindows: true)
      ..send(const RowActivated('File', InputKind.mouse));
    expect([afterAlt(popup), afterAlt(popup)], ['', '']);
  });

  test('K2: a menu that a key opens has its first enabled item lit', () {
    user
      ..withAlt('e')
      ..key(KeyId.enter)
      ..withAlt('f')
      ..type('r')
      ..key(KeyId.space);
    expect(user.ran, ['Cut', '1 a']);
    expect(user.after([KeyId.f10, KeyId.up]), ['[File]', 'File [Quit]']);
  });

  test('K3: Up and Down wrap round, and skip separators and grey rows', () {
    user.click('File');
    expect(
      user.after([
        KeyId.up,
        KeyId.up,
        KeyId.up,
        KeyId.up,
        KeyId.up,
        KeyId.down,
      ]),
      [
        'Quit',
        'Save',
        'Recent',
        'New',
        'Quit',
        'New',
      ].map((id) => 'File [$id]'),
    );
  });

  test('K4: Home and End go to the first and last enabled item', () {
    user.withAlt('e');
    expect(user.after([KeyId.end, KeyId.home]), ['Edit [Copy]', 'Edit [Cut]']);
  });

  test('K5: the arrows go in and out of submenus, and on to other menus', () {
    for (final (isRtl, forward, back) in [
      (false, KeyId.right, KeyId.left),
      (true, KeyId.left, KeyId.right),
    ]) {
      final user = User(isRtl: isRtl)
        ..withAlt('f')
        ..key(KeyId.down);
      expect(
        user.after([forward, back, forward, forward, forward, forward, back]),
        [
          'File>Recent [1 a]',
          'File [Recent]',
          'File>Recent [1 a]',
          'Edit [Cut]',
          'Help [Manual]',
          'File [New]',
          'Help [Manual]',
        ],
      );
    }
  });

  test('K5: a pop-up has no other menu to go to', () {
    final user = User(titles: [sampleTitles().first], hasTitles: false)
      ..send(const RowActivated('File', InputKind.keyboard));
    expect(user.after([KeyId.right, KeyId.left, KeyId.escape]), [
      'File [New]',
      'File [New]',
      '',
    ]);
  });

  test('K6: Escape closes one level', () {
    user
      ..withAlt('f')
      ..type('r')
      ..type('o');
    expect(user.after([KeyId.escape, KeyId.escape, KeyId.escape]), [
      'File>Recent [Older]',
      'File [Recent]',
      '',
    ]);
  });

  test('K7: the mouse and the keys move one highlight', () {
    user
      ..withAlt('f')
      ..point('Save')
      ..key(KeyId.enter);
    expect(user.ran, ['Save']);
    user
      ..click('File')
      ..point('Recent')
      ..wait(250)
      ..key(KeyId.down);
    expect(user.sees, 'File [Save]');
    user.point('outside');
    expect(user.sees, 'File [Save]');
    user
      ..point('Quit')
      ..point('outside')
      ..key(KeyId.enter);
    expect(user.sees, 'File');
    user
      ..point('Quit')
      ..send(const PointerLost());
    expect(user.sees, 'File');
  });

  test('K8: keys need no frames between them, and Alt may stay down', () {
    user
      ..withAlt('f')
      ..type('r')
      ..type('1')
      ..withAlt('f')
      ..withAlt('r')
      ..key(KeyId.down, alt)
      ..key(KeyId.enter, alt);
    user
      ..withAlt('f')
      ..type('r')
      ..hold(KeyPress(code('&'), shift, character: '1'));
    expect(user.ran, ['1 a', '2 b', '1 a']);
  });

  test('K9: nothing is typed into the app while a menu is open', () {
    user.click('File');
    for (final press in [
      KeyPress(code('j'), 0, character: 'j'),
      KeyPress(code('j'), shift, character: 'J'),
      KeyPress(code('q'), ctrl | alt, character: '@', altGr: AltGr.perhaps),
      KeyPress(code('q'), 0, character: '@', altGr: AltGr.down),
      KeyPress(KeyId.backspace, ctrl),
      KeyPress(KeyId.delete, 0),
      KeyPress(KeyId.enter, 0),
    ]) {
      expect(user.hold(press), true);
    }
    expect(user.sees, 'File');
    expect(user.ran, isEmpty);
  });

  test(
    "a shortcut runs from an open menu, and the system's keys go past it",
    () {
      user
        ..withAlt('e')
        ..key(code('n'), ctrl)
        ..withAlt('e');
      expect(user.ran, ['New']);
      expect(user.key(KeyId.f1 + 3, alt), false);
      expect(user.sees, '');
    },
  );

  test('K11: a letter that two items share moves between them', () {
    const letters = {'File': 'f', 'New': 'x', 'Grey': 'x', 'Save': 'x'};
    user
      ..show(sampleTitles(), letterOf: (id) => letters[id])
      ..withAlt('f');
    expect(user.after([code('x'), code('x')]), ['File [Save]', 'File [New]']);
    expect(user.ran, isEmpty);
  });

  test("a grey row's letter and a grey title's do nothing", () {
    expect(user.withAlt('t'), false);
    user
      ..withAlt('f')
      ..type('g')
      ..type('l');
    expect(user.sees, 'File [New]');
  });

  test('L5: a title in the last menu still opens by its letter', () {
    user
      ..show(
        sampleTitles(),
        fit: (titles) => fitTitles(titles, room: 25, widthOf: (_) => 10),
      )
      ..withAlt('h');
    expect(user.sees, '…>Help [Manual]');
    user.withAlt('f');
    expect(user.sees, 'File [New]');
  });

  test('a live change keeps what is still there, and closes the rest', () {
    user
      ..withAlt('f')
      ..type('r')
      ..show(sampleTitles());
    expect(user.sees, 'File>Recent [1 a]');
    user.show([
      menu('File', [
        menu('Recent', [item('1 a', enabled: false)]),
      ]),
    ]);
    expect(user.sees, 'File>Recent');
    user.show([
      menu('File', [item('New')]),
    ]);
    expect((user.sees, user.news.last), ('File', '-Recent'));
  });

  test('K7: the arrows go on from a grey row that the mouse is on', () {
    user
      ..click('File')
      ..point('Locked');
    expect(user.after([KeyId.enter, KeyId.down]), ['File', 'File [Quit]']);
    user.point('Locked');
    expect(user.after([KeyId.up]), ['File [Save]']);
  });

  test("an open menu leaves a device's keys alone, and stays open", () {
    final (volumeUp, phonesBack) = (0x100000a10, 0x100001005);
    user.withAlt('f');
    expect([user.key(volumeUp), user.key(phonesBack)], [false, false]);
    expect(user.sees, 'File [New]');
  });

  test('F10 is left to an input method that is composing', () {
    expect(user.hold(KeyPress(KeyId.f10, 0, isComposing: true)), false);
    expect(user.sees, '');
  });

  test('Page Down and Page Up move by a screenful, and stop at the ends', () {
    final rows = [for (var n = 0; n < 12; n++) item('$n', enabled: n != 8)];
    final user = User(titles: [menu('Tall', rows)])..withAlt('t');
    final metrics = MenuMetrics(lineHeight: 0, isForTouch: false);
    final screenful = (metrics: metrics, height: 5 * metrics.rowHeight);
    String? turn(int key) {
      user.send(KeyPressed(KeyPress(key, 0), screenful: screenful));
      return user.machine.litId;
    }

    expect(
      [for (var n = 0; n < 4; n++) turn(KeyId.pageDown)],
      ['4', '7', '11', '11'],
    );
    expect([for (var n = 0; n < 3; n++) turn(KeyId.pageUp)], ['7', '3', '0']);
  });

  test('keys that come before a pop-up has its menu wait for it', () {
    final user = User(titles: [], hasTitles: false)
      ..send(const PopupAsked(InputKind.keyboard));
    expect([user.key(KeyId.end), user.key(KeyId.enter)], [true, true]);
    expect(user.ran, isEmpty);
    user.show([sampleTitles().first]);
    expect(user.ran, ['Quit']);
  });

  test('a pop-up that is closed before it has its menu never opens', () {
    final user = User(titles: [], hasTitles: false)
      ..send(const PopupAsked(InputKind.keyboard))
      ..key(KeyId.enter)
      ..send(const AttentionLost())
      ..show([sampleTitles().first]);
    expect(user.news, isEmpty);
    expect(user.ran, isEmpty);
  });
}
