import 'dart:math';

import 'package:menuc_runtime/src/core.dart';
import 'package:test/test.dart';

import '../support/nodes.dart';
import '../support/user.dart';

const _keys = [
  KeyId.down,
  KeyId.up,
  KeyId.left,
  KeyId.right,
  KeyId.home,
  KeyId.end,
  KeyId.pageDown,
  KeyId.pageUp,
  KeyId.enter,
  KeyId.space,
  KeyId.escape,
  KeyId.tab,
  KeyId.f10,
  KeyId.altLeft, //
];

extension on Random {
  T pick<T>(List<T> list) => list[nextInt(list.length)];

  /// Ids come from a small set, so that a change keeps some rows, and greys,
  /// removes or changes the kind of others.
  List<Node> rows(String parent) => [
    for (final letter in 'abcd'.split(''))
      switch (nextInt(8)) {
        0 => line,
        1 || 2 when parent.length < 3 => menu(
          '$letter$parent',
          rows('$letter$parent'),
          enabled: nextInt(6) > 0,
        ),
        _ => item(
          '$letter$parent',
          enabled: nextInt(4) > 0,
          shortcut: keys(letter, ctrl),
        ),
      },
  ];

  List<MenuNode> titles() => [
    for (final id in ['a', 'b', 'c'])
      if (nextInt(8) > 0) menu(id, rows(id), enabled: nextInt(8) > 0),
  ];
}

void _doAnything(User user, Random random) {
  final ids = [
    'outside',
    'panel',
    for (final row in user.machine.roots.allRows) row.id,
  ];
  final shown = [
    for (final menu in user.machine.openMenus)
      ...menu.children.whereType<RowNode>().map((row) => row.id),
  ];
  final id = random.pick(
    shown.isNotEmpty && random.nextInt(4) > 0 ? shown : ids,
  );
  final input = random.pick(InputKind.values);
  final letter = code(random.pick(['a', 'b', 'c', 'd']));
  random.pick([
    () => user.point(id),
    () => user.press(id, by: input),
    () => user.release(id),
    () => user.send(
      PointerMoved(OnRow(id), (x: 90, y: 0), draggedFrom: (x: 0, y: 0)),
    ),
    () => user.click(id),
    () => user.wait(random.nextInt(400)),
    () => user.key(random.pick(_keys)),
    () => user.hold(
      KeyPress(
        random.pick(_keys),
        random.pick([0, alt]),
        isRepeat: random.nextBool(),
      ),
    ),
    () => user.key(letter, random.pick([0, alt, alt, ctrl])),
    () => user.send(RowActivated(id, input)),
    () => user.send(
      random.pick(const [
        PointerLost(),
        BackPressed(),
        TimerEnded(),
        AttentionLost(),
      ]),
    ),
    () => user.show(
      random.titles(),
      fit: (titles) =>
          fitTitles(titles, room: random.pick([1, 2, 3]), widthOf: (_) => 1),
    ),
  ])();
}

void main() {
  test(
    'after any events, the menus are one path with at most one row lit, and nothing grey has run',
    () {
      var (runs, deepest) = (0, 0);
      for (var seed = 0; seed < 300; seed++) {
        final random = Random(seed);
        final user = User(
          titles: random.titles(),
          hasTitles: seed % 4 > 0,
          isOnWindows: seed.isEven,
          isRtl: seed % 3 == 0,
        );
        final machine = user.machine;
        for (var step = 0; step < 200; step++) {
          _doAnything(user, random);
          final reason = 'seed $seed, step $step: ${user.sees}';

          List<Node> siblings = machine.roots;
          final shown = [...siblings];
          for (final menu in machine.openMenus) {
            expect(
              siblings.contains(menu) && menu.enabled,
              true,
              reason: reason,
            );
            shown.addAll(siblings = menu.children);
          }
          final lit = shown.whereType<RowNode>().where(
            (row) => row.id == machine.litId,
          );
          expect(lit.map((row) => row.enabled), [
            if (machine.litId != null) true,
          ], reason: reason);

          for (final id in user.ran) {
            expect(machine.roots.itemWithId(id)?.enabled, true, reason: reason);
            expect(machine.isActive, false, reason: reason);
          }
          final opened = user.news.where((each) => each.startsWith('+')).length;
          expect(
            2 * opened - user.news.length,
            machine.openMenus.length,
            reason: reason,
          );
          runs += user.ran.length;
          deepest = max(deepest, machine.openMenus.length);
          user.ran.clear();
        }
      }
      expect(
        (runs > 1000, deepest >= 3),
        (true, true),
        reason: 'the events must reach deep',
      );
    },
  );
}
