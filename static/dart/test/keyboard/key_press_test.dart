import 'package:menuc_runtime/src/core.dart';
import 'package:test/test.dart';

import '../support/nodes.dart';

void main() {
  test('a key press finds its item on any keyboard', () {
    final menus = [
      item('off', shortcut: keys('s', ctrl), enabled: false),
      item('save', shortcut: keys('s', ctrl)),
      item('zoom', shortcut: keys('+', ctrl)),
      item('help', shortcut: keys('?', ctrl)),
      item('settings', shortcut: keys(',', ctrl)),
      item('one', shortcut: keys('1', ctrl)),
      item('next', shortcut: keys(']', ctrl | shift)),
      item('quote', shortcut: keys('q', ctrl | alt)),
    ];
    for (final (press, label) in [
      (KeyPress(code('s'), ctrl, character: '\x13'), 'save'),
      (KeyPress(code('s'), ctrl, character: 'ы'), 'save'),
      (KeyPress(code('s'), ctrl | shift, character: 'S'), null),
      (KeyPress(code('s'), 0, character: 's'), null),
      (KeyPress(code('='), ctrl), 'zoom'),
      (KeyPress(code('='), ctrl | shift), 'zoom'),
      (KeyPress(code('+'), ctrl | shift, character: '+'), 'zoom'),
      (KeyPress(0x20000022b, ctrl), 'zoom'),
      (KeyPress(code('/'), ctrl | shift), 'help'),
      (KeyPress(code('ß'), ctrl | shift, character: '?'), 'help'),
      (KeyPress(code(','), ctrl | shift), null),
      (KeyPress(code('1'), ctrl | shift), null),
      (KeyPress(code(']'), ctrl | shift), 'next'),
      (KeyPress(code('}'), ctrl | shift, character: '}'), 'next'),
      (KeyPress(code('q'), ctrl | alt), 'quote'),
      (
        KeyPress(code('q'), ctrl | alt, character: '@', altGr: AltGr.perhaps),
        null,
      ),
      (
        KeyPress(code('q'), ctrl | alt, character: 'q', altGr: AltGr.perhaps),
        'quote',
      ),
    ]) {
      expect(
        [press.keys.key, press.itemsIn(menus).lastOrNull?.label],
        [press.keys.key, label],
      );
    }
  });

  const windows = KeyboardRules(hasNumLock: true, typesAltCodes: true);
  const linux = KeyboardRules(hasNumLock: true);
  const keypad3 = 0x200000233;
  bool means(KeyPress press, Shortcut shortcut) =>
      press.itemsIn([item('A', shortcut: shortcut)]).isNotEmpty;

  test('S2: typing a character by its code is no shortcut and no letter', () {
    KeyPress press(int key, KeyboardRules rules) =>
        KeyPress(key, alt, isNumLockOn: true, rules: rules);
    expect(means(press(keypad3, windows), keys('3', alt)), false);
    expect(press(keypad3, windows).accessKeys, isEmpty);
    expect(means(press(code('3'), windows), keys('3', alt)), true);
    expect(means(press(keypad3, linux), keys('3', alt)), true);
  });

  test('S3: without Num Lock, the keypad has arrows and the like', () {
    expect(
      KeyPress(keypad3, ctrl, rules: linux).keys,
      const Shortcut(KeyId.pageDown, ctrl),
    );
    expect(
      KeyPress(0x20000022e, 0, rules: windows).keys,
      const Shortcut(KeyId.delete, 0),
    );
    expect(KeyPress(0x20000022b, ctrl, rules: windows).keys, keys('+', ctrl));
    expect(
      KeyPress(keypad3, ctrl, isNumLockOn: true, rules: windows).keys,
      keys('3', ctrl),
    );
    expect(
      KeyPress(keypad3, ctrl, character: '3', rules: linux).keys,
      keys('3', ctrl),
    );
    expect(KeyPress(keypad3, meta).keys, keys('3', meta));
  });

  test('S4: a character works where the layout needs Shift to type it', () {
    const usbPeriod = 0x70037;
    const usbSlash = 0x70038;
    final slash = keys('/', ctrl);
    expect(
      means(KeyPress(code('/'), ctrl | shift, character: '/'), slash),
      true,
    );
    expect(
      means(KeyPress(code('7'), ctrl | shift, character: '/'), slash),
      true,
    );
    expect(
      means(KeyPress(code('/'), ctrl | shift, physicalKey: usbPeriod), slash),
      true,
    );
    expect(
      means(KeyPress(code('/'), ctrl | shift, physicalKey: usbSlash), slash),
      false,
    );
    expect(
      means(KeyPress(code('?'), ctrl | shift, character: '?'), slash),
      false,
    );
  });

  test("S5: Windows' apostrophe and quotation mark can be pressed", () {
    expect(means(KeyPress(0x22, ctrl), keys("'", ctrl)), true);
    expect(means(KeyPress(0x22, ctrl), keys('"', ctrl)), false);
    expect(means(KeyPress(0x22, ctrl | shift), keys('"', ctrl)), true);
    expect(means(KeyPress(0x22, ctrl | shift), keys("'", ctrl | shift)), true);
  });
}
