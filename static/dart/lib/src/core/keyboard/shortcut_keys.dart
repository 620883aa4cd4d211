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

/// What the system's own bar does with the keys of its items.
enum SystemKeys {
  /// There is no such bar.
  none,

  /// It gets those that Flutter leaves, as on a Mac.
  afterFlutter,

  /// It takes them, and Flutter may see them too.
  taken,

  /// There is no such bar, but a browser has its own uses for what is left.
  browser,
}

enum KeyOutcome {
  ignored,
  used,

  /// It must go to the system's bar, and past Flutter's defaults.
  leftToSystem,
}

/// Runs the item of [menus] that [press] means. [run] says whether a handler ran.
KeyOutcome fireShortcut(
  KeyPress press,
  List<Node> menus, {
  required KeyTurn turn,
  required bool isInTextField,
  required bool Function(ItemNode item) run,
  SystemKeys system = SystemKeys.none,
}) {
  if (press.isModifier || isInTextField && press.isTyping) {
    return KeyOutcome.ignored;
  }
  var items = press.itemsIn(menus);
  if (isInTextField &&
      (turn == KeyTurn.beforeDefaults || press.isEditedBySystem)) {
    items = [...items.where((item) => item.overridesRole)];
  }
  for (final item in items.where((item) => item.enabled)) {
    if (_isForSystem(item, system, turn)) return KeyOutcome.leftToSystem;
    // Holding Ctrl+Y goes on redoing, but holding Ctrl+O opens one dialog.
    if (press.isRepeat && !item.repeats || run(item)) return KeyOutcome.used;
  }
  // The keys of a role that the app has greyed must not do its work either.
  final isBlocked = items.any((item) => item.overridesRole && !item.enabled);
  // Nor may a grey Save open the browser's dialog for saving the page.
  final isKept =
      system == SystemKeys.browser &&
      turn == KeyTurn.last &&
      items.any((item) => !item.enabled && !(item.role?.isEditing ?? false));
  return isBlocked || isKept ? KeyOutcome.used : KeyOutcome.ignored;
}

/// A Mac flashes the title of a menu whose shortcut it runs, so it is left the
/// ordinary ones. Roles and keys such as ⌘↓ would be taken by a native view or
/// by Flutter before they got there.
bool _isForSystem(ItemNode item, SystemKeys system, KeyTurn turn) {
  final hasBar = system != SystemKeys.none && system != SystemKeys.browser;
  if (!hasBar || item.details.isHidden) return false;
  if (system == SystemKeys.taken || turn == KeyTurn.last) return true;
  final character = item.shortcut?.character;
  return item.role == null && character != null && character != ' ';
}
