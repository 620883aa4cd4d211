/// The logic under `MenucBar`, which needs no Flutter.
library;

import 'package:notes/menus/menus.g.dart';
import 'package:notes/menus/runtime/access_keys.dart';
import 'package:notes/menus/runtime/bar.dart';
import 'package:notes/menus/runtime/compose.dart';
import 'package:notes/menus/runtime/entry.dart';
import 'package:notes/menus/runtime/flutter_host.dart';
import 'package:notes/menus/runtime/handlers.dart';
import 'package:notes/menus/runtime/host.dart';
import 'package:notes/menus/runtime/quit.dart';
import 'package:notes/menus/runtime/sections.dart';
import 'package:notes/menus/runtime/shortcut.dart';
import 'package:notes/menus/runtime/window/key_press.dart';

import 'harness.dart';

const ctrl = Modifier.control;
const shift = Modifier.shift;
const alt = Modifier.alt;

int code(String key) => key.runes.first;

Json keys(String key, int modifiers) => {
  'shortcutTrigger': code(key),
  'shortcutModifiers': modifiers,
};

Entry leaf(
  String label, {
  Json? shortcut,
  bool enabled = true,
  String? asset,
}) => Entry(
  Kind.leaf,
  id: label,
  label: label,
  enabled: enabled,
  shortcut: shortcut,
  rest: {if (asset != null) 'asset': asset},
);

Entry menu(String label, List<Entry> children, {String? identifier}) => Entry(
  Kind.menu,
  id: label,
  label: label,
  children: [Entry.separator, ...children],
  rest: {'identifier': identifier},
);

/// The menus of `bar.kdl`, with these bindings.
List<Entry> bound(Map<String, Binding> given) => Composer(
  Bar(macosMenus, macosRoles, macosTranslations),
  labels: {},
  bind: (id) => given[id] ?? const Binding(),
  roles: {'copy': const Binding(intent: 'copy')},
  onUnknown: (_) {},
).composeAndRebind();

Entry find(List<Entry> menus, String id) =>
    walk(menus).singleWhere((entry) => entry.id == id);

/// The labels, with each one's letter in square brackets.
String marked(
  List<String> labels, {
  Set<String> reserved = const {},
  Map<String, String> untranslated = const {},
  Map<String, String> roles = const {},
}) {
  final items = labels.map(leaf).toList();
  final picked = pickAccessKeys(
    items,
    reserved: reserved,
    untranslated: untranslated,
    roles: roles,
  );
  String mark(Entry item) {
    if (picked[item] == null) return item.label;
    final (:before, :letter, :after) = markAccessKey(item.label, picked[item]!);
    return '$before[$letter]$after';
  }

  return items.map(mark).join(', ');
}

final sent = <Object?>[];

Future<void> send(String method, Json? arguments) async => sent.add(arguments);

void main() => runTests(before: sent.clear, {
  'a shortcut that a binding gives is taken from the item that had it': () {
    const character = {'shortcutCharacter': 'n', 'shortcutModifiers': 1};
    for (final given in [
      {'revert': Binding(shortcut: keys('n', 1))},
      {'revert': const Binding(shortcut: character)},
      {
        'recent.files': Binding(
          items: [Entry(Kind.leaf, shortcut: keys('n', 1))],
        ),
      },
    ]) {
      final menus = bound(given);
      expect(find(menus, 'new').shortcut, null);
      expect(find(menus, 'paste').shortcut, keys('v', 1));
    }
    final own = bound({'new': Binding(shortcut: keys('n', 1))});
    expect(find(own, 'new').shortcut, keys('n', 1));
  },
  'only an item with nothing but an intent is greyed': () {
    final menus = bound({
      'new': const Binding(intent: 7),
      'recent.clear': Binding(intent: 7, onSelected: () {}),
    });
    List<bool> enabled(Greyed greyed) => [
      for (final id in ['new', 'recent.clear', 'role.copy'])
        find(greyed.menus, id).enabled,
    ];
    final first = Greyed(menus, {});
    expect(enabled(first), [false, true, false]);
    expect(first.recheck((_) => false), null);
    final second = Greyed(menus, first.recheck((intent) => intent == 'copy')!);
    expect(enabled(second), [false, true, true]);
    expect(second.recheck((intent) => intent == 'copy'), null);
  },
  'what is drawn has no empty menu and no spare separator': () {
    const line = Entry.separator;
    final drawn = drawable([
      menu('Empty', [menu('Inner', [])]),
      menu('File', [
        const Entry(Kind.provided),
        line,
        leaf('a'),
        line,
        menu('Recent', []),
        line,
        leaf('b'),
        line,
        menu('More', []),
      ]),
    ]);
    expect(
      [...walk(drawn).map((entry) => entry.label)],
      ['File', 'a', '', 'b'],
    );
  },
  'each platform spells a shortcut its way': () {
    final words = Spelling.inWords(meta: 'Win', control: 'Strg');
    expect(
      [
        for (final shortcut in [
          Shortcut(code('s'), 15),
          const Shortcut(KeyId.left, alt),
          Shortcut(code('ß'), ctrl),
          const Shortcut(KeyId.f1, 0),
        ])
          for (final spelling in [Spelling.apple, words])
            spelling.spell(shortcut, nameOf: (_) => 'F1'),
      ].join(' '),
      '⌃⌥⇧⌘S Win+Strg+Alt+Shift+S ⌥← Alt+Left ⌃ß Strg+ß F1 F1',
    );
  },
  'a key press finds its item on any keyboard': () {
    final menus = [
      leaf('off', shortcut: keys('s', ctrl), enabled: false),
      leaf('save', shortcut: keys('s', ctrl)),
      leaf('zoom', shortcut: keys('+', ctrl)),
      leaf('help', shortcut: keys('?', ctrl)),
      leaf('settings', shortcut: keys(',', ctrl)),
      leaf('one', shortcut: keys('1', ctrl)),
      leaf('next', shortcut: keys(']', ctrl | shift)),
      leaf('quote', shortcut: keys('q', ctrl | alt)),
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
  },
  'Alt letters are unique, initials first': () {
    expect(
      marked(['Save', 'Save As…', 'Send', 'All']),
      '[S]ave, Sa[v]e As…, S[e]nd, [A]ll',
    );
    expect(marked(['Find', 'Find & Replace']), '[F]ind, Find & [R]eplace');
    expect(marked(['A', 'a']), '[A], a');
    expect(marked(['File'], reserved: {'f'}), 'F[i]le');
    expect(
      [
        ...altShortcutLetters([
          leaf('a', shortcut: keys('f', alt)),
          leaf('b', shortcut: keys('g', alt | ctrl)),
        ]),
      ],
      ['f'],
    );
  },
  'standard items have their usual letters, whatever comes before them': () {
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
      marked(['Ask', 'About Notes'], roles: {'About Notes': 'about'}),
      'A[s]k, [A]bout Notes',
    );
    expect(
      marked(['Couper', 'Copier'], roles: {'Couper': 'cut', 'Copier': 'copy'}),
      'C[o]uper, [C]opier',
    );
    expect(
      marked(['切り取り', 'コピー'], untranslated: {'切り取り': 'Cut', 'コピー': 'Copy'}),
      '切り取り([T]), コピー([C])',
    );
  },
  'Quit asks the close guard, or else the app, each time': () async {
    final steps = <String>[];
    Future<bool> Function() step(String name, bool answer) => () async {
      steps.add(name);
      return answer;
    };
    for (final (isGuarded, agrees) in [
      (true, true),
      (false, false),
      (false, true),
    ]) {
      await quit(
        closeIfGuarded: step('guard', isGuarded),
        mayExit: step('ask', agrees),
        exit: step('exit', true),
      );
    }
    expect(steps.join(' '), 'guard guard ask guard ask exit');
  },
  "Flutter's own host gets an empty Help menu as a menu": () {
    FlutterHost(
      send,
      providedTypes: [],
    ).show([menu('Empty', []), menu('Help', [], identifier: 'help')]);
    final [help] = (sent.last as Json)['0'] as List<Json>;
    final [only] = help['children'] as List<Json>;
    expect(
      [help['label'], help['enabled'], only['isDivider']],
      ['Help', true, true],
    );
  },
  'Alt letters can be typed in any language': () {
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
  },
  'a Mac is sent the path at which the plugin finds an asset': () {
    final items = [
      for (final asset in ['assets/a%20b.png', 'packages/p/c.png', '/d.png'])
        leaf(asset, asset: asset),
    ];
    PluginHost(
      send,
      macExecutable: '/My Apps/N.app/Contents/MacOS/N',
    ).show([menu('M', items)]);
    PluginHost(send).show([menu('M', items)]);
    const folder =
        '/My Apps/N.app/Contents/Frameworks/App.framework/Resources/flutter_assets';
    expect(
      [
        for (final bar in sent)
          ...nodes(bar).map((node) => node['asset']).nonNulls,
      ],
      [
        '$folder/assets/a%20b.png',
        'packages/p/c.png',
        '/d.png',
        'assets/a%20b.png',
        'packages/p/c.png',
        '/d.png',
      ],
    );
    expect(
      [items.first.assetName, leaf('', asset: '100%.png').assetName],
      ['assets/a b.png', '100%.png'],
    );
  },
  "Flutter's own host gets sorted menus, marks for ticks, and lasting ids": () {
    final host = FlutterHost(send, providedTypes: ['quit', 'servicesSubmenu']);
    final wrap = Entry(
      Kind.leaf,
      id: 'wrap',
      label: 'Wrap',
      checked: true,
      shortcut: keys('w', 1),
    );
    host.show([
      menu('Own', [wrap, Entry.separator, menu('Recent', [])]),
      menu('Empty', []),
      menu('App', [
        menu('Services', [], identifier: 'services'),
      ], identifier: 'application'),
    ]);
    final [app, own] = (sent.last as Json)['0'] as List<Json>;
    final [item, divider, recent] = own['children'] as List<Json>;
    expect((app['children'] as List).single['platformProvidedMenu'], 1);
    expect({...item}..remove('id'), {
      'label': '✓ Wrap',
      'enabled': true,
      ...keys('w', 1),
    });
    expect([divider['isDivider'], recent['enabled']], [true, false]);

    String? chosen() => host.chosenId('Menu.selectedCallback', item['id']);
    host.show([
      menu('Own', [leaf('new'), wrap]),
    ]);
    expect(
      [chosen(), host.chosenId('Menu.opened', item['id'])],
      ['wrap', null],
    );
    host.show([
      menu('Own', [leaf('other')]),
    ]);
    expect(chosen(), null);
  },
});
