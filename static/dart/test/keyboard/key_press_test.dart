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
      (KeyPress(code('q'), ctrl | alt, character: '@', mayBeAltGr: true), null),
      (
        KeyPress(code('q'), ctrl | alt, character: 'q', mayBeAltGr: true),
        'quote',
      ),
    ]) {
      expect(
        [press.keys.key, press.itemIn(menus)?.label],
        [press.keys.key, label],
      );
    }
  });
}
