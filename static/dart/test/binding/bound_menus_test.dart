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
  }) => fireShortcut(
    press,
    menus,
    turn: turn,
    isInTextField: isInTextField,
    run: (item) => item.run(),
  );
  final ctrlV = KeyPress(code('v'), ctrl);
  setUp(ran.clear);

  test(
    'S1: under a dialog only the editing roles are left, and they are plain',
    () {
      final menus = bound({
        'Save': Binding(handler: running('save')),
        'Paste': Binding(handler: running('own'), enabled: false),
      });
      final underDialog = menus.reachable(isUnderDialog: true);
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
    expect(fire(menus, KeyPress(code('a'), ctrl), turn: KeyTurn.last), true);
    expect(fire(menus, KeyPress(code('b'), 0), isInTextField: false), true);
    expect(ran, ['a', 'b']);
  });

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
}
