import 'package:menuc_runtime/src/core.dart';
import 'package:test/test.dart';

import '../support/nodes.dart';

void main() {
  final ran = <String>[];
  Handler running(String name) => Handler(callback: () => ran.add(name));
  final roles = {
    for (final role in Role.values) role: running('role ${role.name}'),
  };
  final compiled = [
    item('Save', shortcut: keys('s', ctrl)),
    item('Paste', role: Role.paste, shortcut: keys('v', ctrl)),
    item('Quit', role: Role.quit),
  ];
  BoundMenus bound(Map<String, Binding> given) => BoundMenus(roles)
    ..replace(
      Composer(
        labels: {},
        bind: (id) => given[id] ?? const Binding(),
        roles: roles,
        onUnknown: (_) {},
      ).compose(compiled),
    );
  bool fire(
    List<Node> menus,
    KeyPress press, {
    KeyTurn turn = KeyTurn.beforeDefaults,
    bool isInTextField = true,
  }) =>
      fireShortcut(
        press,
        menus,
        turn: turn,
        isInTextField: isInTextField,
        run: (item) => item.run(),
      ) ==
      KeyOutcome.used;
  final ctrlV = KeyPress(code('v'), ctrl);
  setUp(ran.clear);

  test(
    'S1: under a dialog only the editing roles are left, and they are plain',
    () {
      final menus = bound({
        'Save': Binding(handler: running('save')),
        'Paste': Binding(handler: running('own'), enabled: false),
      });
      final underDialog = menus.within(Reach.underDialog);
      expect(outline(underDialog), '!Save Paste !Quit');
      expect(outline(menus.all), 'Save !Paste Quit');
      expect(
        fire(underDialog, KeyPress(code('s'), ctrl), turn: KeyTurn.last),
        false,
      );
      expect(fire(underDialog, ctrlV), false);
      const UserAction.choose('Paste').performIn(underDialog);
      expect(ran, ['role paste']);
    },
  );

  test("S6: a role's keys do what its item does, in a text field too", () {
    expect(fire(bound({}).all, ctrlV), false);
    expect(
      fire(bound({'Paste': Binding(handler: running('own'))}).all, ctrlV),
      true,
    );
    expect(
      fire(bound({'Paste': const Binding(enabled: false)}).all, ctrlV),
      true,
    );
    expect(ran, ['own']);
  });

  test('S6: a field keeps a role whose intent it has no action for', () {
    final paste = Binding(handler: Handler(intent: FakeIntent()));
    expect(fire(bound({'Paste': paste}).all, ctrlV), false);
  });

  test('a text field goes first, and keeps what is typed', () {
    final menus = [
      item('A', shortcut: keys('a', ctrl), handler: running('a')),
      item('B', shortcut: keys('b', 0), handler: running('b')),
    ];
    expect(fire(menus, KeyPress(code('a'), ctrl)), false);
    expect(fire(menus, KeyPress(code('b'), 0), turn: KeyTurn.last), false);
    expect(
      fire(
        menus,
        KeyPress(
          code('a'),
          ctrl,
          rules: const KeyboardRules(flutterEditsText: true),
        ),
        turn: KeyTurn.last,
      ),
      true,
    );
    expect(fire(menus, KeyPress(code('b'), 0), isInTextField: false), true);
    expect(ran, ['a', 'b']);
  });

  test(
    "a browser's text field keeps the keys that Flutter leaves to the browser",
    () {
      final menus = [
        ...bound({}).all,
        item(
          'Delete',
          shortcut: const Shortcut(KeyId.delete, 0),
          handler: running('delete'),
        ),
      ];
      expect(fire(menus, ctrlV, turn: KeyTurn.last), false);
      expect(fire(menus, KeyPress(KeyId.delete, 0), turn: KeyTurn.last), false);
      expect(ran, isEmpty);
    },
  );

  test('a held key repeats only an editing role', () {
    final menus = bound({'Save': Binding(handler: running('save'))}).all;
    for (final key in ['s', 'v']) {
      expect(
        fire(
          menus,
          KeyPress(code(key), ctrl, isRepeat: true),
          isInTextField: false,
        ),
        true,
      );
    }
    expect(ran, ['role paste']);
  });

  test('in-dialogs and the bindings of a dialog stay live under it', () {
    final menus = BoundMenus(roles)
      ..replace(
        [
          item('Zoom', details: const RowDetails(worksInDialogs: true)),
          item('Save'),
          item('Open'),
          item('slot:recent/a#1'),
        ],
        boundInDialog: {'Save', 'recent'},
      );
    expect(
      outline(menus.within(Reach.underDialog)),
      'Zoom Save !Open slot:recent/a#1',
    );
  });

  test('repeat makes a held key repeat', () {
    final zoom = item(
      'Zoom',
      shortcut: keys('z', ctrl),
      handler: running('zoom'),
      details: const RowDetails(repeats: true),
    );
    fire(
      [zoom],
      KeyPress(code('z'), ctrl, isRepeat: true),
      isInTextField: false,
    );
    expect(ran, ['zoom']);
  });

  test("a system's bar gets the keys that it will run, and each runs once", () {
    const down = Shortcut(KeyId.down, ctrl);
    final menus = [
      ...bound({
        'Save': Binding(handler: running('save')),
        'Paste': Binding(handler: running('paste')),
      }).all,
      item('Down', shortcut: down, handler: running('down')),
      item(
        'Tab',
        shortcut: keys('1', ctrl),
        handler: running('tab'),
        details: const RowDetails(isHidden: true),
      ),
    ];
    Iterable<KeyOutcome> outcomes(
      SystemKeys system, {
      bool isInTextField = false,
    }) => [
      for (final key in [code('s'), code('v'), KeyId.down, code('1')])
        fireShortcut(
          KeyPress(key, ctrl),
          menus,
          turn: KeyTurn.beforeDefaults,
          isInTextField: isInTextField,
          system: system,
          run: (item) => item.run(),
        ),
    ];
    const KeyOutcome used = KeyOutcome.used,
        left = KeyOutcome.leftToSystem,
        ignored = KeyOutcome.ignored;
    expect(outcomes(SystemKeys.afterFlutter), [left, used, used, used]);
    expect(outcomes(SystemKeys.afterFlutter, isInTextField: true), [
      ignored,
      used,
      ignored,
      ignored,
    ]);
    expect(outcomes(SystemKeys.taken), [left, left, left, used]);
    expect(ran, ['paste', 'down', 'tab', 'paste', 'tab']);
  });

  test('under a dialog, a submenu with nothing to choose is grey', () {
    const live = RowDetails(worksInDialogs: true);
    final menus = BoundMenus(roles)
      ..replace([
        menu('File', [
          menu('Recent', [
            menu('Older', [item('a')]),
          ]),
          menu('Zoom', [item('In', details: live), item('Fit')]),
        ]),
        menu('Tools', [item('Lint')]),
      ]);
    final rows = menus.within(Reach.underDialog).allRows;
    expect(
      [
        for (final row in rows)
          if (row.enabled) row.id,
      ],
      ['File', 'Zoom', 'In', 'Tools'],
    );
  });

  test('a lock screen leaves only the plain roles', () {
    String locked(Map<String, Binding> given) =>
        outline(bound(given).within(Reach.lockedOut));
    expect(
      locked({'Save': Binding(handler: running('save'))}),
      '!Save Paste Quit',
    );
    expect(
      locked({'Quit': Binding(handler: running('own'))}),
      '!Save Paste !Quit',
    );
    final live = BoundMenus(roles)
      ..replace(
        [
          item('Zoom', details: const RowDetails(worksInDialogs: true)),
          item('Open'),
        ],
        boundInDialog: {'Open'},
      );
    expect(outline(live.within(Reach.lockedOut)), '!Zoom !Open');
  });

  test('an input method that is composing keeps all keys but commands', () {
    const escape = Shortcut(KeyId.escape, 0);
    final menus = [
      item('Close', shortcut: escape, handler: running('close')),
      item('Save', shortcut: keys('s', ctrl), handler: running('save')),
    ];
    for (final press in [
      KeyPress(KeyId.escape, 0, isComposing: true),
      KeyPress(code('s'), ctrl, isComposing: true),
      KeyPress(KeyId.escape, 0),
    ]) {
      fire(menus, press, turn: KeyTurn.last);
    }
    expect(ran, ['save', 'close']);
  });

  test("a screen's binding keeps the bar's shortcut, unless it has one", () {
    final bars = Binding(
      shortcut: ShortcutChange.to(keys('k', ctrl)),
      label: 'Bar',
    );
    final merged = const Binding().replacing(bars);
    expect((merged.shortcut?.keys, merged.label), (keys('k', ctrl), null));
    const without = Binding(shortcut: ShortcutChange.remove());
    expect(without.replacing(bars).shortcut?.keys, null);
  });

  test(
    "a grey item's keys are kept from a browser, unless they are for editing",
    () {
      final menus = [
        item('Save', shortcut: keys('s', ctrl), enabled: false),
        item(
          'Copy',
          shortcut: keys('c', ctrl),
          enabled: false,
          role: Role.copy,
        ),
      ];
      bool isKept(String key, SystemKeys system, KeyTurn turn) =>
          fireShortcut(
            KeyPress(code(key), ctrl),
            menus,
            turn: turn,
            system: system,
            isInTextField: false,
            run: (item) => item.run(),
          ) ==
          KeyOutcome.used;
      expect(isKept('s', SystemKeys.browser, KeyTurn.last), true);
      expect(isKept('s', SystemKeys.browser, KeyTurn.beforeDefaults), false);
      expect(isKept('c', SystemKeys.browser, KeyTurn.last), false);
      expect(isKept('s', SystemKeys.none, KeyTurn.last), false);
    },
  );
}
