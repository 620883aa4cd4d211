/// A user at a [MenuMachine], and a clock.
library;

import 'package:menuc_runtime/src/core.dart';

import 'nodes.dart';

List<MenuNode> sampleTitles() => [
  menu('File', [
    item('New', shortcut: keys('n', ctrl)),
    item('Grey', enabled: false),
    menu('Recent', [
      item('1 a'),
      item('2 b'),
      menu('Older', [item('3 c')]),
    ]),
    line,
    item('Save'),
    menu('Locked', [item('Key')], enabled: false),
    item('Quit'),
  ]),
  menu('Edit', [item('Undo', enabled: false), item('Cut'), item('Copy')]),
  menu('Tools', [item('Lint')], enabled: false),
  menu('Help', [item('Manual')]),
];

/// Where the submenu of File is, for a pointer that aims at it.
const _panels = [Box(0, 30, 200, 300), Box(200, 80, 400, 200)];

class User {
  User({
    List<MenuNode>? titles,
    bool hasTitles = true,
    bool isOnWindows = false,
    this.isRtl = false,
  }) : machine = MenuMachine(
         hasTitles: hasTitles,
         altTapLightsBar: isOnWindows,
       ) {
    show(titles ?? sampleTitles());
  }

  final MenuMachine machine;
  final bool isRtl;

  /// The ids of the items that have run.
  final ran = <String>[];

  /// `+File` when a menu opens, and `-File` when it closes.
  final news = <String>[];

  Duration? _timer;
  double _y = 0;

  /// The open menus and then the lit row, as in `File>Recent [1 a]`.
  String get sees => [
    machine.openMenus.map((menu) => menu.label).join('>'),
    if (machine.litId case final id?) '[$id]',
  ].join(' ').trim();

  void show(
    List<MenuNode> titles, {
    List<MenuNode> Function(List<MenuNode>)? fit,
    String? Function(String id)? letterOf,
  }) {
    final roots = [...titles.drawable.cast<MenuNode>()];
    letterOf ??= AccessKeys(compiled: titles, bound: titles).of;
    send(
      MenusChanged(fit?.call(roots) ?? roots, letterOf: letterOf, isRtl: isRtl),
    );
  }

  /// Says whether a key was consumed.
  bool send(MenuEvent event) {
    final effects = machine.handle(event);
    for (final effect in effects) {
      switch (effect) {
        case RunItem(:final item):
          ran.add(item.id);
        case MenuOpened(:final menu):
          news.add('+${menu.id}');
        case MenuClosed(:final menu):
          news.add('-${menu.id}');
        case StartTimer(:final delay):
          _timer = delay;
        case ConsumeKey():
      }
    }
    return effects.any((effect) => effect is ConsumeKey);
  }

  void wait(int milliseconds) {
    final timer = _timer;
    if (timer == null) return;
    _timer = timer - Duration(milliseconds: milliseconds);
    if (_timer! > Duration.zero) return;
    _timer = null;
    send(const TimerEnded());
  }

  /// `outside` and `panel` name no row.
  static MenuTarget _target(String id) => switch (id) {
    'outside' => const OutsideMenus(),
    'panel' => const OnPanel(),
    _ => OnRow(id),
  };

  /// Without [at], the pointer moves straight down.
  void point(String id, {Spot? at}) => send(
    PointerMoved(_target(id), at ?? (x: 10, y: _y += 30), panels: _panels),
  );

  void press(String id, {InputKind by = InputKind.mouse}) =>
      send(PointerPressed(_target(id), (x: 10, y: _y), input: by));

  void release(String id) => send(PointerReleased(_target(id)));

  void click(String id, {InputKind by = InputKind.mouse}) {
    if (by == InputKind.mouse) point(id);
    press(id, by: by);
    release(id);
  }

  /// As the widgets do it when nothing else wants the key. Says whether the app
  /// is kept from seeing it.
  bool hold(KeyPress press) =>
      send(KeyPressed(press)) || send(KeyUnclaimed(press));

  bool key(int key, [int modifiers = 0]) {
    final isConsumed = hold(KeyPress(key, modifiers));
    send(KeyReleased(key));
    return isConsumed;
  }

  bool type(String letter) => key(code(letter));

  bool withAlt(String letter) => key(code(letter), alt);

  /// What is seen after each key.
  List<String> after(List<int> keys) => [
    for (final each in keys) (this..key(each)).sees,
  ];
}
