import 'package:menuc_runtime/src/core.dart';
import 'package:test/test.dart';

import '../support/nodes.dart';

List<Node> _rename(String key, {bool enabled = true}) => [
  item(
    'Rename',
    shortcut: keys(key, ctrl),
    enabled: enabled,
    handler: doesNothing,
  ),
];

/// Whether Ctrl and [key] is used, and whether it asks for a new binding.
(bool, bool) _answer(
  String key,
  List<Node>? bound, {
  KeyTurn turn = KeyTurn.beforeDefaults,
}) {
  final answer = PopupKey(
    KeyPress(code(key), ctrl),
    turn,
    isInTextField: false,
    bound: bound,
    compiled: () => _rename('r'),
  );
  return (answer.isUsed, answer.needsBinding);
}

void main() {
  test("a binding's shortcut takes the place of the KDL's", () {
    expect(_answer('e', _rename('e')), (true, true));
    expect(_answer('r', _rename('e')), (false, false));
  });

  test("before the first binding, the KDL's shortcut is used", () {
    expect(
      [_answer('r', null), _answer('e', null)],
      [(true, true), (false, false)],
    );
  });

  test("a grey item's key goes on, and is tried again if nothing wants it", () {
    final grey = _rename('r', enabled: false);
    expect(_answer('r', grey), (false, false));
    expect(_answer('r', grey, turn: KeyTurn.last), (false, true));
  });
}
