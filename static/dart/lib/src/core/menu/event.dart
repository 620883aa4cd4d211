/// What a drawn menu is told.
library;

import '../keyboard/key_press.dart';
import '../layout/box.dart';
import '../layout/metrics.dart';
import '../model/node.dart';

/// What the user opens or works a menu with.
enum InputKind { mouse, touch, keyboard }

/// What a browser's press has landed on.
enum PressedPart {
  /// A title, a menu's button or an open menu.
  menus,

  /// A widget that has a context menu.
  region,
  other,
}

typedef PressTest = PressedPart Function(Spot at, int viewId);

/// What is under the pointer.
sealed class MenuTarget {
  const MenuTarget();
}

/// A title in the bar, or a row of an open menu.
final class OnRow extends MenuTarget {
  const OnRow(this.id);

  final String id;
}

/// A part of an open menu that is no row: a separator, a margin, the scroll bar.
final class OnPanel extends MenuTarget {
  const OnPanel();
}

/// Anything else, the empty part of the bar included.
final class OutsideMenus extends MenuTarget {
  const OutsideMenus();
}

sealed class MenuEvent {
  const MenuEvent();
}

/// The app has built again, or the dev server has sent other menus.
final class MenusChanged extends MenuEvent {
  const MenusChanged(this.roots, {required this.letterOf, this.isRtl = false});

  /// The bar's titles, or the one menu of a pop-up or a button.
  final List<MenuNode> roots;

  /// The Alt letter of an id.
  final String? Function(String id) letterOf;
  final bool isRtl;
}

/// The user has asked for a pop-up, whose menu comes with the next
/// [MenusChanged]. What they do in between waits for it.
final class PopupAsked extends MenuEvent {
  const PopupAsked(this.input);

  final InputKind input;
}

/// A screen reader, a button or a right click has asked for a row or a root.
final class RowActivated extends MenuEvent {
  const RowActivated(this.id, this.input);

  final String id;
  final InputKind input;
}

final class PointerMoved extends MenuEvent {
  const PointerMoved(
    this.target,
    this.at, {
    this.panels = const [],
    this.draggedFrom,
  });

  final MenuTarget target;
  final Spot at;

  /// Where the open menus are, the outermost first.
  final List<Box> panels;

  /// Where it was before this move. Null unless it is down.
  final Spot? draggedFrom;
}

final class PointerPressed extends MenuEvent {
  const PointerPressed(this.target, this.at, {this.input = InputKind.mouse});

  final MenuTarget target;
  final Spot at;
  final InputKind input;
}

final class PointerReleased extends MenuEvent {
  const PointerReleased(this.target);

  final MenuTarget target;
}

/// The user has dragged or scrolled in the app, while the menus are closed.
final class PointerUsedInApp extends MenuEvent {
  const PointerUsedInApp();
}

/// The mouse has left the window, or the system has taken a touch.
final class PointerLost extends MenuEvent {
  const PointerLost();
}

/// A key has gone down, and no widget has seen it yet.
final class KeyPressed extends MenuEvent {
  const KeyPressed(this.press, {this.screenful});

  final KeyPress press;

  /// Null if every row is in view.
  final Screenful? screenful;
}

/// No widget and no shortcut has wanted a key.
final class KeyUnclaimed extends MenuEvent {
  const KeyUnclaimed(this.press);

  final KeyPress press;
}

final class KeyReleased extends MenuEvent {
  const KeyReleased(this.key, {this.isInReach = true});

  /// The id of a `LogicalKeyboardKey`.
  final int key;

  /// False if the menus are covered, or others have the keyboard.
  final bool isInReach;
}

/// The time that the last `StartTimer` asked for has passed.
final class TimerEnded extends MenuEvent {
  const TimerEnded();
}

/// A phone's Back button, or a screen reader's gesture for it.
final class BackPressed extends MenuEvent {
  const BackPressed();
}

/// The window has lost the focus, or the menus have gone out of sight.
final class AttentionLost extends MenuEvent {
  const AttentionLost();
}
