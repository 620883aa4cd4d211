/// When a key runs an item, and when the focused widget keeps it.
library;

import '../model/node.dart';
import 'key_press.dart';

/// The two moments at which menus are offered a key.
enum KeyTurn {
  /// After the app's own shortcuts, and before Flutter's. Those would take
  /// Ctrl+Down to scroll, but a text field's editing keys are among them.
  beforeDefaults,

  /// When nothing else has wanted it.
  last,
}

/// Runs the item of [menus] that [press] means, and says whether the key is
/// used up. [run] says whether a handler ran.
bool fireShortcut(
  KeyPress press,
  List<Node> menus, {
  required KeyTurn turn,
  required bool isInTextField,
  required bool Function(ItemNode item) run,
}) {
  if (press.isModifier || isInTextField && press.isTyping) return false;
  final fieldGoesFirst = isInTextField && turn == KeyTurn.beforeDefaults;
  final items = [
    for (final item in press.itemsIn(menus))
      if (item.overridesRole || !fieldGoesFirst) item,
  ];
  for (final item in items.where((item) => item.enabled)) {
    // Holding Ctrl+Y goes on redoing, but holding Ctrl+O opens one dialog.
    if (press.isRepeat && !item.repeats) return true;
    if (run(item)) return true;
  }
  // The keys of a role that the app has greyed must not do its work either.
  return items.any((item) => item.overridesRole && !item.enabled);
}
