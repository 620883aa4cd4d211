import 'package:menuc_runtime/src/core.dart';
import 'package:test/test.dart';

import '../support/nodes.dart';
import '../support/user.dart';

const _browser = ReaderRules(
  followsFocus: true,
  hasMenuRoles: true,
  speaksDetails: true,
);
const _linux = ReaderRules(followsFocus: true, keepsOldNodes: true);
const _phone = ReaderRules(speaksDetails: true, followsRoutes: true);
const _wrap = ItemNode(
  id: 'Wrap',
  label: 'Wrap',
  isCheckable: true,
  checked: true,
  shortcut: Shortcut(0x77, ctrl),
);

Speech _speech(ReaderRules rules, {String language = 'en'}) => Speech(
  rules,
  words: () => ReaderWords.of(language),
  nameOf: (row) => row.label,
  shortcutOf: (item) => item.shortcut == null ? null : 'keys',
);

List<String?> _announced(ReaderRules rules, List<void Function(User)> steps) {
  final user = User(
    titles: [
      menu('View', [
        _wrap,
        menu('Zoom', [item('In')]),
      ]),
    ],
  );
  final speech = _speech(rules);
  return [
    for (final step in steps)
      () {
        step(user);
        return speech.announce(user.machine);
      }(),
  ];
}

void main() {
  test(
    'a lit row gets the words that its platform would drop, and no others',
    () {
      List<String> after(ReaderRules rules) => [
        for (final row in [_wrap, menu('Zoom', [])])
          _speech(rules).afterName(row, isLit: true).trim(),
      ];
      expect(after(_linux), ['keys', 'menu']);
      expect(after(_browser), ['checked', '']);
      expect(after(_phone), ['', '']);
    },
  );

  test('a grey row says so in the language of the app', () {
    final grey = item('Save', enabled: false);
    String inLanguage(String code) =>
        _speech(_linux, language: code).afterName(grey, isLit: false);
    expect(
      [inLanguage('de'), inLanguage('tlh')],
      ['nicht verfügbar', 'unavailable'],
    );
    expect(_speech(_phone).afterName(grey, isLit: false), '');
    expect(ReaderWords.of('zh', script: 'Hant').menu, '選單');
  });

  test('only on Linux does a menu get another name each time', () {
    bool isSame(Speech speech) =>
        speech.ofMenu(menu('File', [])) == speech.ofMenu(menu('File', []));
    expect([isSame(_speech(_linux)), isSame(_speech(_browser))], [false, true]);
  });

  test('a reader that follows no focus is told of each change, once', () {
    final steps = <void Function(User)>[
      (user) => user.withAlt('v'),
      (user) => user.type('q'),
      (user) => user.key(KeyId.down),
      (user) => user.key(KeyId.right),
    ];
    expect(_announced(const ReaderRules(), steps), [
      'View menu, Wrap, checked, keys',
      null,
      'Zoom, menu',
      'Zoom menu, In',
    ]);
    expect(_announced(_phone, steps), [
      'Wrap, checked, keys',
      null,
      'Zoom, menu',
      'In',
    ]);
    expect(_announced(_browser, steps), [null, null, null, null]);
  });

  test("a finger's press is not announced", () {
    final steps = <void Function(User)>[
      (user) => user.click('View', by: InputKind.touch),
      (user) => user.press('Wrap', by: InputKind.touch),
    ];
    expect(_announced(_phone, steps), [null, null]);
  });
}
