/// Greys the items whose intent the focused widget has no action for.
library;

import '../model/handler.dart';
import '../model/node.dart';
import '../model/tree.dart';

/// Remembers which types of intent had an action when it last looked.
///
/// Looking is a step of its own, since actions can't be looked up in a build.
final class IntentAvailability {
  Set<Type> _typesWithAction = const {};

  /// One intent of each type that an item depends on.
  final Map<Type, FocusIntent> _intents = {};

  /// Drops the intents of menus that are gone.
  void forget() => _intents.clear();

  /// Disables each item whose only handler is an intent that has no action.
  List<Node> grey(List<Node> menus) {
    return menus.mapItems((item) {
      if (item.handler case Handler(:final intent?, callback: null)) {
        _intents[intent.type] = intent;
        if (!_typesWithAction.contains(intent.type)) return item.disabled();
      }
      return item;
    });
  }

  /// Looks for actions again, and says whether [grey] now gives another result.
  bool refresh() {
    final before = _typesWithAction;
    _typesWithAction = {
      for (final intent in _intents.values)
        if (intent.hasAction) intent.type,
    };
    return _intents.keys.any(
      (type) => before.contains(type) != _typesWithAction.contains(type),
    );
  }
}
