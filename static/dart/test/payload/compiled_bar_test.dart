import 'package:menuc_runtime/src/core.dart';
import 'package:test/test.dart';

import '../support/nodes.dart';

Json leaf(String id) => {
  'kind': 'leaf',
  'id': id,
  'label': id,
  'enabled': true,
  'checked': id == 'Light',
};

final bar = CompiledBar.fromFrame({
  'args': {
    'menus': [
      {
        'kind': 'menu',
        'id': 'View',
        'label': 'View',
        'children': [
          leaf('Light'),
          leaf('Dark'),
          {'kind': 'from the future'},
          {'kind': 'separator'},
          {'kind': 'slot', 'id': 'more'},
        ],
      },
    ],
  },
  'details': {
    'Light': {'radio': true},
    'Dark': {'radio': true, 'accessKey': 'k'},
  },
  'hidden': {
    'View': [leaf('Lamp')],
    '': [leaf('Alone')],
  },
});

List<Node> bound(Map<String, Binding> given) => Composer(
  labels: {},
  bind: (id) => given[id] ?? Binding(handler: doesNothing),
  roles: {},
  onUnknown: (_) {},
).compose(bar.menus);

void main() {
  test(
    'a hidden item is bound with its menu, and is neither drawn nor sent',
    () {
      expect(outline(bound({})), 'View[- Light Dark Lamp] Alone');
      expect(outline(bound({}).drawable), 'View[Light Dark]');
      expect(outline(bound({}).withoutHidden), 'View[- Light Dark]');
      expect(
        bound({
          'View': const Binding(enabled: false),
        }).itemWithId('Lamp')!.enabled,
        false,
      );
      expect(
        AccessKeys(compiled: bar.menus, bound: bound({})).of('Lamp'),
        isNull,
      );
    },
  );

  test("a binding's radio choice replaces the KDL's", () {
    Iterable<String> checked(List<Node> menus) =>
        menus.allItems.where((item) => item.checked!).map((item) => item.id);
    expect(checked(bound({})), ['Light']);
    expect(checked(bound({'Dark': const Binding(checked: true)})), ['Dark']);
  });

  test(
    'access-key holds where the label that shows has the letter, or has none to type',
    () {
      String? letter(String label) => AccessKeys(
        compiled: bar.menus,
        bound: bound({'Dark': Binding(label: label)}),
      ).of('Dark');
      expect(['Dunkel', 'Sombre', '暗い', 'UIを暗く'].map(letter), [
        'k',
        's',
        'k',
        'k',
      ]);
    },
  );

  test("a standard label has its language's usual letter", () {
    final compiled = [
      item('Cut', details: const RowDetails(usualKey: 't')),
      item('All'),
    ];
    final german = [
      const ItemNode(id: 'Cut', label: 'Ausschneiden'),
      const ItemNode(id: 'All', label: 'Alles'),
    ];
    final letters = AccessKeys(
      compiled: compiled,
      bound: german,
      usual: {'Cut': 'u'},
    );
    expect([letters.of('Cut'), letters.of('All')], ['u', 'a']);
  });
}
