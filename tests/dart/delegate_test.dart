/// The Flutter-facing runtime, with `bar.kdl`, against the stand-in.
library;

import 'package:enhanced_platform_menu/enhanced_platform_menu.dart';
import 'package:flutter/foundation.dart';
import 'package:flutter/material.dart';
import 'package:flutter/services.dart';
import 'package:notes/menus/menus.dart';
import 'package:notes/menus/runtime/widgets.dart' show AppMenuSource, SystemBar;

import 'harness.dart';
import 'host.dart';

class TestIntent extends Intent {
  const TestIntent();
}

late MenucDelegate delegate;
late BuildContext page;
final calls = <String>[];

VoidCallback calling(String name) =>
    () => calls.add(name);

PlatformMenuItem plain(String label) =>
    PlatformMenuItem(label: label, onSelected: calling(label));

PlatformMenuItem group(List<PlatformMenuItem> members) =>
    PlatformMenuItemGroup(members: members);

void start([TargetPlatform platform = TargetPlatform.macOS]) {
  defaultTargetPlatform = platform;
  MethodChannel.failure = MethodChannel.handler = null;
  for (final list in [
    calls,
    printed,
    MethodChannel.sent,
    Actions.invoked,
    FlutterError.reported,
  ]) {
    list.clear();
  }
  Actions.registered.clear();
  WidgetsBinding.instance.platformMenuDelegate = delegate = MenucDelegate();
  page = Element(const Scaffold());
  WidgetsBinding.instance.rootElement = page;
}

class Page extends StatelessWidget {
  const Page(this.menus);

  final List<PlatformMenuItem> menus;

  @override
  Widget build(BuildContext context) =>
      PlatformMenuBar(menus: menus, child: const Scaffold());
}

void show(List<PlatformMenuItem> menus) => page.update(Page(menus));

/// Ids that are left out get a callback.
void bind(Map<MenuId, MenuBinding> given, {Locale? locale}) => show([
  AppMenus(
    locale: locale,
    bind: (id) => given[id] ?? MenuBinding(onSelected: calling(id.name)),
  ),
]);

void main() => runTests(before: start, {
  'with handlers alone, the host gets the constants': () {
    for (final (platform, constants) in [
      (TargetPlatform.macOS, macosMenus),
      (TargetPlatform.iOS, ipadosMenus),
    ]) {
      start(platform);
      bind({});
      expect(MethodChannel.sent.map((call) => call.method).toList(), [
        'Menu.Clear',
        'Menu.Set',
      ]);
      bool isOutsideSlot(Map node) =>
          node['kind'] != 'separator' &&
          node['kind'] != 'slot' &&
          !{'recent', 'menu:file'}.contains(node['id']);
      expect(
        nodes(shown).where(isOutsideSlot).toList(),
        nodes(constants).where(isOutsideSlot).toList(),
      );
    }
  },
  'an item is enabled when it has a handler and is not disabled': () async {
    bind({MenuId.new_: const MenuBinding(enabled: true)});
    expect(layout(shown, 'File'), '- !New - !Revert - Recent');
    await choose('Revert');
    bind({
      MenuId.revert: MenuBinding(onSelected: calling('on'), enabled: true),
    });
    expect(layout(shown, 'File'), '- New - Revert - Recent');
    await choose('Revert');
    expect(calls, ['on']);
  },
  'a binding changes the label, the tick and the shortcut': () {
    const keys = {'shortcutCharacter': 'ö', 'shortcutModifiers': 9};
    bind({
      MenuId.new_: const MenuBinding(
        label: 'Fresh',
        checked: true,
        shortcut: MenuSerializableShortcut(keys),
      ),
      MenuId.revert: const MenuBinding(checked: false),
      MenuId.recent: const MenuBinding(label: 'Lately'),
    }, locale: const Locale('pt'));
    expect(
      [item('Fresh')['checked'], item('Revert')['checked']],
      [true, false],
    );
    expect(item('Fresh')['shortcut'], {
      ...keys,
      'character': 'ö',
      'meta': true,
      'shift': false,
      'alt': false,
      'control': true,
    });
    expect(item('Lately')['id'], 'recent');
  },
  'separators stay canonical around hidden items and an empty slot': () {
    const hidden = MenuBinding(visible: false);
    bind({MenuId.revert: hidden});
    expect(layout(shown, 'File'), '- New - Recent');
    expect(layout(shown, 'Recent'), '- Clear');
    bind({MenuId.new_: hidden, MenuId.recent: hidden});
    expect(layout(shown, 'File'), '- !Revert');
    bind({MenuId.recentClear: hidden});
    expect(layout(shown, 'Recent'), '-');
  },
  'a slot takes items, groups and submenus': () async {
    final items = [
      plain('a'),
      group([
        plain('a'),
        group([]),
        group([plain('b')]),
      ]),
      PlatformMenu(
        label: 'More',
        menus: [
          plain('c'),
          group([plain('d')]),
        ],
      ),
    ];
    bind({MenuId.recentFiles: MenuBinding(items: items)});
    expect(layout(shown, 'Recent'), '- a - a - b - More - Clear');
    expect(layout(shown, 'More'), '- c - d');
    final ids = nodes(shown).map((node) => node['id']).nonNulls.toList();
    expect(ids.toSet().length, ids.length);
    await choose('d');
    expect(calls, ['d']);

    bind({
      MenuId.recent: MenuBinding(enabled: false, items: [plain('z')]),
      MenuId.recentFiles: MenuBinding(items: [plain('a')]),
    });
    expect(layout(shown, 'Recent'), '- !a - !Clear !z');
  },
  'a locale falls back to its language and then to the KDL': () {
    bind({}, locale: const Locale('pt', 'BR'));
    expect(layout(shown, 'Arquivo'), '- Novo - !Revert - Recent');
    bind({}, locale: const Locale('pt', 'PT'));
    expect(layout(shown, 'Ficheiro'), '- Novo - !Revert - Recent');
    bind({}, locale: const Locale('fr'));
    expect(layout(shown, 'File'), '- New - !Revert - Recent');
  },
  'an old language code is found under its current one': () {
    bind({}, locale: const Locale('he'));
    expect(item('חדש')['id'], 'new');
  },
  'a binding removes a shortcut': () {
    bind({MenuId.new_: const MenuBinding(shortcut: MenuBinding.noShortcut)});
    expect(item('New').containsKey('shortcut'), false);
  },
  'a throw in bind costs only that item, and a selection never binds':
      () async {
        var binds = 0;
        MenuBinding bind(MenuId id) {
          binds++;
          return id == MenuId.new_
              ? throw 'in bind'
              : MenuBinding(onSelected: calling(id.name));
        }

        show([AppMenus(bind: bind)]);
        binds = 0;
        await choose('Clear');
        expect(layout(shown, 'File'), '- !New - !Revert - Recent');
        expect(
          [binds, ...calls, ...FlutterError.reported],
          [0, 'recentClear', 'in bind'],
        );
      },
  'a rebuild that changes nothing sends nothing, yet the newest callback runs':
      () async {
        for (final build in ['first', 'second', 'third']) {
          final item = PlatformMenuItem(label: 'a', onSelected: calling(build));
          bind({
            MenuId.new_: MenuBinding(onSelected: calling(build)),
            MenuId.recentFiles: MenuBinding(items: [item]),
          });
        }
        expect(MethodChannel.sent.length, 2);
        await choose('New');
        await choose('a');
        expect(calls, ['third', 'third']);
      },
  'the same AppMenus is asked again on each rebuild': () {
    var label = 'Before';
    final menus = AppMenus(bind: (id) => MenuBinding(label: '$label $id'));
    show([menus]);
    label = 'After';
    show([menus]);
    expect(item('After MenuId.new_')['id'], 'new');
  },
  "the plugin's equal items run their newest callback too": () async {
    for (final build in ['first', 'second']) {
      final item = EnhancedPlatformMenuItem(
        label: 'a',
        onSelected: calling(build),
      );
      show([
        EnhancedPlatformMenu(label: 'M', menus: [item]),
      ]);
    }
    await choose('a');
    expect(calls, ['second']);
  },
  'an intent goes first, and falls back without an enabled action': () async {
    bind({
      MenuId.new_: MenuBinding(
        intent: const TestIntent(),
        onSelected: calling('callback'),
      ),
    });
    await choose('New');
    Actions.registered[TestIntent] = Action(enabled: false);
    await choose('New');
    Actions.registered[TestIntent] = Action();
    await choose('New');
    FocusManager.instance.primaryFocus = null;
    await choose('New');
    expect([calls.length, Actions.invoked.length], [2, 2]);
  },
  'roles send the editing intents, unless a binding has a handler': () async {
    const intents = {
      'Undo': UndoTextIntent,
      'Redo': RedoTextIntent,
      'Cut': CopySelectionTextIntent,
      'Copy': CopySelectionTextIntent,
      'Paste': PasteTextIntent,
      'Delete': DeleteCharacterIntent,
      'Select All': SelectAllTextIntent,
    };
    Actions.registered.addAll({
      for (final type in intents.values) type: Action(),
    });
    bind({MenuId.paste: const MenuBinding()});
    await Future.forEach(intents.keys, choose);
    bind({});
    await choose('Paste');
    expect(
      '${Actions.invoked.map((each) => each.runtimeType).toList()}',
      '${intents.values.toList()}',
    );
    final copies = Actions.invoked.whereType<CopySelectionTextIntent>();
    expect([...copies.map((each) => each.collapseSelection)], [true, false]);
    expect(
      Actions.invoked.whereType<DeleteCharacterIntent>().single.forward,
      true,
    );
    expect(calls, ['paste']);
  },
  'hand-written menus are sent as the plugin sends them': () {
    const keys = {'shortcutTrigger': 110, 'shortcutModifiers': 1};
    const star = EnhancedPlatformMenuIcon.sfSymbol('star');
    show([
      const EnhancedPlatformMenu(
        label: 'App',
        identifier: StandardMenuIdentifier.application,
        menus: [
          PlatformProvidedMenuItem(type: PlatformProvidedMenuItemType.quit),
          EnhancedPlatformMenuItem(
            label: 'a',
            shortcut: MenuSerializableShortcut(keys),
            icon: star,
          ),
        ],
      ),
      PlatformMenu(
        label: 'Plain',
        menus: [
          plain('b'),
          group([
            group([plain('c')]),
            plain('d'),
          ]),
          group([plain('e')]),
        ],
      ),
    ]);
    expect(item('App'), {
      'kind': 'menu',
      'label': 'App',
      'children': [
        {'kind': 'separator'},
        {'kind': 'provided', 'type': 'quit'},
        {
          'kind': 'leaf',
          'id': item('a')['id'],
          'label': 'a',
          'enabled': false,
          'shortcut': keys,
          'checked': false,
          'symbol': 'star',
        },
      ],
      'identifier': 'application',
      'removeDefaults': false,
    });
    expect(layout(shown, 'Plain'), '- b c - d - e');
    expect([...item('Plain').keys], ['kind', 'label', 'children']);
    expect([...item('b').keys], ['kind', 'id', 'label', 'enabled']);
  },
  'hand-written menus stand beside AppMenus, with ids on iPadOS': () {
    start(TargetPlatform.iOS);
    show([
      AppMenus(bind: (_) => const MenuBinding()),
      const PlatformMenu(label: '甲', menus: []),
      const PlatformMenu(label: '乙', menus: []),
    ]);
    final ids = ((shown as Map)['menus'] as List).map((menu) => menu['id']);
    expect(ids.nonNulls.toSet().length, 5);
  },
  'shortcuts that clash in Dart are logged': () {
    const keys = {'shortcutTrigger': 110, 'shortcutModifiers': 1};
    bind({
      MenuId.revert: const MenuBinding(
        shortcut: MenuSerializableShortcut(keys),
      ),
    });
    expect(printed, ['menuc: "New" and "Revert" have the same shortcut']);
  },
  'nothing from the host crashes the app': () async {
    MethodChannel.failure = StateError('bad_args');
    bind({});
    await eventually('the log line', () => printed.isNotEmpty);
    MethodChannel.failure = null;
    bind({MenuId.new_: MenuBinding(onSelected: () => throw 'of the app')});
    expect([printed.length, MethodChannel.sent.length], [1, 3]);
    for (final arguments in [
      null,
      'new',
      {'id': 7},
      {'id': 'unknown'},
      {'id': 'recent'},
    ]) {
      await MethodChannel.handler!(MethodCall('Menu.Selected', arguments));
    }
    await choose('New');
    expect(
      [calls, FlutterError.reported],
      [
        [],
        ['of the app'],
      ],
    );
  },
  'the lock refuses a second context': () {
    final other = BuildContext(const Scaffold());
    expect(
      [
        delegate.debugLockDelegate(page),
        delegate.debugLockDelegate(other),
        delegate.debugUnlockDelegate(other),
        delegate.debugUnlockDelegate(page),
        delegate.debugLockDelegate(other),
      ],
      [true, false, false, true, true],
    );
  },
  'clearing forgets the callbacks': () async {
    bind({});
    await delegate.clearMenus();
    await MethodChannel.handler!(
      const MethodCall('Menu.Selected', {'id': 'new'}),
    );
    expect([MethodChannel.sent.last.method, calls], ['Menu.Clear', []]);
  },
  'an app is told when its platform was not compiled': () {
    start(TargetPlatform.linux);
    final source = AppMenuSource();
    final bar = SystemBar(source, onAction: (_) {});
    expect([bar.isShown, source.menus.bar.menus.length], [false, 3]);
    expect(
      printed.single.contains('Add `linux` to `platforms` in menuc.kdl'),
      true,
    );
  },
  'on other platforms it does nothing': () {
    for (final platform in [
      TargetPlatform.android,
      TargetPlatform.linux,
      TargetPlatform.windows,
    ]) {
      start(platform);
      bind({});
      expect([MethodChannel.sent, MethodChannel.handler == null], [[], true]);
    }
  },
});
