import 'package:menuc_runtime/src/core.dart';
import 'package:test/test.dart';

import '../support/nodes.dart';

final _menus = [
  menu('File', [
    item('New', shortcut: keys('n', meta)),
    line,
    item('Revert', enabled: false),
    line,
    menu('Recent', [const SlotNode('files'), line, item('Clear')]),
  ]),
  menu('Edit', [item('Paste', shortcut: keys('v', meta), role: Role.paste)]),
];

final _unknown = <String>[];

/// The ids that [given] leaves out have a handler.
List<Node> bound(
  Map<String, Binding?> given, {
  Map<String, String> labels = const {},
}) => Composer(
  labels: labels,
  bind: (id) =>
      given.containsKey(id) ? given[id] : Binding(handler: doesNothing),
  roles: {Role.paste: doesNothing},
  onUnknown: _unknown.add,
).composeAndRebind(_menus);

String file(Map<String, Binding?> given) => outline([bound(given).first]);

void main() {
  test('an item needs a handler or a role to be enabled', () {
    expect(
      outline(
        bound({'New': const Binding(enabled: true), 'Paste': const Binding()}),
      ),
      'File[- !New - !Revert - Recent[- Clear]] Edit[- Paste]',
    );
  });

  test("a binding's label comes before a translation", () {
    final menus = bound(
      {'New': const Binding(label: 'Own')},
      labels: {'New': 'Neu', 'Clear': 'Leeren'},
    );
    expect(outline([menus.first]), 'File[- !Own - !Revert - Recent[- Leeren]]');
  });

  test('separators stay tidy around what is hidden', () {
    const hidden = Binding(visible: false);
    expect(file({'Revert': hidden}), 'File[- New - Recent[- Clear]]');
    expect(file({'New': hidden, 'Recent': hidden}), 'File[- !Revert]');
    expect(file({'Clear': hidden}), 'File[- New - !Revert - Recent[-]]');
  });

  test('a slot takes items, groups and submenus, each with its own id', () {
    final a = HandWrittenItem('a', handler: doesNothing);
    final files = Binding(
      items: [
        a,
        HandWrittenGroup([a, const HandWrittenGroup([])]),
        HandWrittenMenu('More', [a]),
      ],
    );
    expect(
      file({'files': files}),
      contains('Recent[- a - a - More[- a] - Clear]'),
    );
    final ids = bound({'files': files}).allRows.map((row) => row.id);
    expect({...ids}.length, ids.length);
    expect(
      file({'files': files, 'Recent': const Binding(enabled: false)}),
      contains('Recent[- !a - !a - More[- !a] - !Clear]'),
    );
  });

  test(
    'a shortcut that a binding gives is taken from the item that had it',
    () {
      for (final given in [
        {'Revert': Binding(shortcut: ShortcutChange.to(keys('n', meta)))},
        {
          'Revert': Binding(
            shortcut: ShortcutChange.to(Shortcut.ofCharacter('n', meta)),
          ),
        },
        {
          'files': Binding(
            items: [HandWrittenItem('a', shortcut: keys('n', meta))],
          ),
        },
        {'New': const Binding(shortcut: ShortcutChange.remove())},
      ]) {
        final menus = bound(given);
        expect(menus.itemWithId('New')!.shortcut, isNull);
        expect(menus.itemWithId('Paste')!.shortcut, keys('v', meta));
      }
      final own = bound({
        'New': Binding(shortcut: ShortcutChange.to(keys('n', meta))),
      });
      expect(own.itemWithId('New')!.shortcut, keys('n', meta));
    },
  );

  test('it names the items and slots that are newer than the app', () {
    _unknown.clear();
    bound({
      for (final id in ['File', 'New', 'files', 'Paste']) id: null,
    });
    expect(_unknown, ['New', 'files']);
  });

  test("a browser on an Apple system has Apple's shortcuts", () {
    final menus = [
      item(
        'Save',
        shortcut: keys('s', ctrl),
        details: RowDetails(onApple: ShortcutChange.to(keys('s', meta))),
      ),
      item('Next', shortcut: keys('n', ctrl)),
    ];
    Iterable<Shortcut?> shortcuts({required bool onApple}) => Composer(
      labels: {},
      bind: (_) => const Binding(),
      roles: {},
      onUnknown: (_) {},
      isInAppleBrowser: onApple,
    ).compose(menus).allItems.map((item) => item.shortcut);
    expect(shortcuts(onApple: true), [keys('s', meta), keys('n', ctrl)]);
    expect(shortcuts(onApple: false), [keys('s', ctrl), keys('n', ctrl)]);
  });

  test('a radio group has one dot across its separators', () {
    const theme = RowDetails(isRadio: true, radioGroup: 'System');
    const size = RowDetails(isRadio: true);
    final menus =
        Composer(
          labels: {},
          bind: (id) => Binding(checked: id == 'Dark' ? true : null),
          roles: {},
          onUnknown: (_) {},
        ).compose([
          menu('View', [
            item('System', checked: true, details: theme),
            line,
            item('Dark', details: theme),
            line,
            item('Small', checked: true, details: size),
          ]),
        ]);
    final dots = menus.allItems.where((item) => item.checked ?? false);
    expect(dots.map((item) => item.id), ['Dark', 'Small']);
  });
}
