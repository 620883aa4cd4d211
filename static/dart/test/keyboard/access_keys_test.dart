import 'package:menuc_runtime/src/core.dart';
import 'package:test/test.dart';

import '../support/nodes.dart';

/// The labels, with each one's letter in square brackets.
String marked(
  List<String> labels, {
  Set<String> reserved = const {},
  Map<String, String> untranslated = const {},
  Map<String, Role> roles = const {},
}) {
  final items = [for (final label in labels) item(label, role: roles[label])];
  final alts = [
    for (final letter in reserved)
      item('alt+$letter', shortcut: keys(letter, alt)),
  ];
  final letters = AccessKeys(
    compiled: [
      for (final label in labels)
        ItemNode(id: label, label: untranslated[label] ?? label),
    ],
    bound: [...items, menu('…', alts)],
  );
  String mark(ItemNode item) {
    final picked = letters.of(item.id);
    if (picked == null) return item.label;
    final (:before, :letter, :after) = markAccessKey(item.label, picked);
    return '$before[$letter]$after';
  }

  return items.map(mark).join(', ');
}

void main() {
  test('Alt letters are unique, initials first', () {
    expect(
      marked(['Save', 'Save As…', 'Send', 'All']),
      '[S]ave, Sa[v]e As…, S[e]nd, [A]ll',
    );
    expect(marked(['Find', 'Find & Replace']), '[F]ind, Find & [R]eplace');
    expect(marked(['A', 'a']), '[A], [a]');
    expect(marked(['File'], reserved: {'f'}), 'F[i]le');
  });

  test(
    'K10: standard items have their usual letters, whatever comes before them',
    () {
      expect(
        marked([
          'Unlink',
          'Undo',
          'Redo',
          'Cut',
          'Copy',
          'Paste',
          'Align',
          'Select All',
          'Delete',
          'Exit',
          'Quit',
        ]),
        'U[n]link, [U]ndo, [R]edo, Cu[t], [C]opy, [P]aste, A[l]ign, Select [A]ll, [D]elete, E[x]it, [Q]uit',
      );
      expect(
        marked(['Ask', 'About Notes'], roles: {'About Notes': Role.about}),
        'A[s]k, [A]bout Notes',
      );
      expect(
        marked(
          ['Couper', 'Copier'],
          roles: {'Couper': Role.cut, 'Copier': Role.copy},
        ),
        'C[o]uper, [C]opier',
      );
      expect(
        marked(['切り取り', 'コピー'], untranslated: {'切り取り': 'Cut', 'コピー': 'Copy'}),
        '切り取り([T]), コピー([C])',
      );
    },
  );

  test('Alt letters can be typed in any language', () {
    expect(
      marked(['Файл', 'Формат', 'קובץ', 'Öffnen', 'İleri', '😀 Go']),
      '[Ф]айл, Ф[о]рмат, [ק]ובץ, Ö[f]fnen, İ[l]eri, 😀 [G]o',
    );
    expect(
      marked(
        ['ファイル', '開く…', '保存'],
        untranslated: {'ファイル': 'File', '開く…': 'Open…'},
      ),
      'ファイル([F]), 開く([O])…, 保存([A])',
    );
  });

  test('K10: an Alt shortcut takes no letter from a row of a menu', () {
    final menus = [
      menu('Edit', [item('Copy'), item('Crop', shortcut: keys('c', alt))]),
    ];
    expect(AccessKeys(compiled: menus, bound: menus).of('Copy'), 'c');
  });

  test('K11: no letter moves when another item is hidden, greyed or added', () {
    final compiled = [
      menu('File', [
        const SlotNode('slot'),
        item('Save'),
        item('Send'),
        item('Share'),
      ]),
    ];
    List<String?> letters(Map<String, Binding> given) {
      final composer = Composer(
        labels: {},
        bind: (id) => given[id],
        roles: {},
        onUnknown: (_) {},
      );
      final bound = composer.compose(compiled);
      final keys = AccessKeys(
        compiled: compiled,
        bound: bound,
        invisible: composer.invisible,
      );
      return [keys.of('Send'), keys.of('Share')];
    }

    for (final given in [
      {'Save': Binding(handler: doesNothing)},
      {'Save': const Binding(visible: false)},
      {'Save': const Binding(enabled: false)},
      {
        'slot': const Binding(
          items: [HandWrittenItem('Email'), HandWrittenItem('Home')],
        ),
      },
    ]) {
      expect(letters(given), ['e', 'h']);
    }
  });
}
