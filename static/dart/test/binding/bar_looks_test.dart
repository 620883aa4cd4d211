import 'package:menuc_runtime/src/core.dart';
import 'package:test/test.dart';

import '../support/nodes.dart';

/// Counts how often the menus are asked for.
final class _Walks {
  int count = 0;
}

final class _CountedIntent extends FakeIntent {
  _CountedIntent(this._walks) : super(hasAction: true);

  final _Walks _walks;

  @override
  Type get type {
    _walks.count++;
    return Object;
  }
}

void main() {
  late _Walks walks;
  late BarLooks looks;
  void build() =>
      looks.update(AccessKeys(compiled: [], bound: []), Spelling.apple);
  String shownTo(Caller caller) => outline(looks.shownTo(caller)!.nodes);

  setUp(() {
    walks = _Walks();
    final save = item('Save', handler: Handler(intent: _CountedIntent(walks)));
    looks = BarLooks(
      BoundMenus({})..replace([save]),
      OnceLog((_) {}),
      (_, _) {},
    );
    build();
    looks.isStale(mindsIcons: true);
    build();
  });

  test('a dialog greys what the user sees, and not what the app does', () {
    final before = looks.shownTo(Caller.app);
    looks.notice(Reach.underDialog, hasNewBindings: false);
    expect(looks.isStale(mindsIcons: true), true);
    build();
    expect(shownTo(Caller.user), '!Save');
    expect(identical(looks.shownTo(Caller.app), before), true);
  });

  test('a bar that is not enabled is grey for both', () {
    looks.isEnabled = false;
    build();
    expect([...Caller.values.map(shownTo)], ['!Save', '!Save']);
  });

  test('no menu is walked until something has happened', () {
    int stepsOfLook({required bool hasNewBindings}) {
      walks.count = 0;
      looks.notice(Reach.reachable, hasNewBindings: hasNewBindings);
      expect(looks.isStale(mindsIcons: true), false);
      return walks.count;
    }

    // The one step is the search for the intent's action.
    expect(stepsOfLook(hasNewBindings: false), 1);
    expect(stepsOfLook(hasNewBindings: true) > 1, true);
  });
}
