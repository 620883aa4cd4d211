/// When a key runs an item of a closed context menu.
library;

import '../binding/used_items.dart';
import '../model/node.dart';
import 'key_press.dart';
import 'shortcut_keys.dart';

/// Flutter wants to know at once whether a key is used, but `bind` may run only
/// in a build. So the last build answers that, and the next one runs the item.
final class PopupKey {
  /// [bound] is null if there has been no build since the focus came. The
  /// [compiled] menus then have to do.
  PopupKey(
    this._press,
    this._turn, {
    required bool isInTextField,
    required List<Node>? bound,
    required List<Node> Function() compiled,
  }) : _isInTextField = isInTextField {
    final isKnown = _press.itemsIn(ownItemsOf(bound ?? compiled())).isNotEmpty;
    isUsed = bound == null
        ? isKnown && !isInTextField
        : offerTo(bound, (item) => item.handler?.canRun ?? false);
    // The app may have enabled the item since, without a build.
    needsBinding = isUsed || isKnown && _turn == KeyTurn.last;
  }

  final KeyPress _press;
  final KeyTurn _turn;
  final bool _isInTextField;
  late final bool isUsed;

  /// Whether to bind again, and [offerTo] the result.
  late final bool needsBinding;

  bool offerTo(List<Node> nodes, bool Function(ItemNode item) run) {
    final outcome = fireShortcut(
      _press,
      ownItemsOf(nodes),
      turn: _turn,
      isInTextField: _isInTextField,
      run: run,
    );
    return outcome == KeyOutcome.used;
  }
}
