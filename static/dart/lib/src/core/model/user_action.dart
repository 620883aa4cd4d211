/// What a user does to a menu, in the system's bar or in one that is drawn.
library;

import 'node.dart';
import 'tree.dart';

enum _Verb { choose, open, close }

/// It names its row by id, so that the newest build's callback runs.
final class UserAction {
  const UserAction.choose(this.id) : _verb = _Verb.choose;

  const UserAction.open(this.id) : _verb = _Verb.open;

  const UserAction.close(this.id) : _verb = _Verb.close;

  final String id;
  final _Verb _verb;

  bool get isChoice => _verb == _Verb.choose;

  /// Does nothing if the row is grey, or gone from [menus].
  void performIn(List<Node> menus) => switch (_verb) {
    _Verb.choose => menus.itemWithId(id)?.run(),
    _Verb.open => menus.menuWithId(id)?.onOpen?.call(),
    _Verb.close => menus.menuWithId(id)?.onClose?.call(),
  };
}
