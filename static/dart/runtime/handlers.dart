/// When an item can be chosen, and what choosing it runs.
library;

import 'entry.dart';

/// Runs the handler of the item [id], and says whether anything ran. An unknown
/// or disabled item does nothing.
///
/// [invokeIntent] says whether it found an enabled action.
bool runHandler(
  List<Entry> menus,
  String id, {
  required bool Function(Object intent) invokeIntent,
}) {
  final item = walk(menus).where((entry) => entry.id == id).firstOrNull;
  if (item == null || item.kind != Kind.leaf || !item.enabled) return false;
  if (item.intent case final intent? when invokeIntent(intent)) return true;
  item.onSelected?.call();
  return item.onSelected != null;
}

/// Menus in which an item whose only handler is an intent is grey, unless an
/// intent of that type has an action.
final class Greyed {
  Greyed(List<Entry> composed, this._typesWithAction) {
    menus = mapEntries(composed, _grey);
  }

  final Set<Type> _typesWithAction;
  final Map<Type, Object> _intents = {};
  late final List<Entry> menus;

  /// The types for the next [Greyed], or null if this one is still right.
  Set<Type>? recheck(bool Function(Object intent) hasAction) {
    final types = {
      for (final MapEntry(key: type, value: intent) in _intents.entries)
        if (hasAction(intent)) type,
    };
    final isSame = _intents.keys.every(
      (type) => types.contains(type) == _typesWithAction.contains(type),
    );
    return isSame ? null : types;
  }

  Entry _grey(Entry item) {
    final intent = item.intent;
    if (intent == null || item.onSelected != null) return item;
    _intents[intent.runtimeType] = intent;
    return _typesWithAction.contains(intent.runtimeType)
        ? item
        : item.copyWith(enabled: false);
  }
}
