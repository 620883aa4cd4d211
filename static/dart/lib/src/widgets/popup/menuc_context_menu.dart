/// The widget that gives its child a context menu.
library;

import 'package:flutter/widgets.dart';

import '../../core.dart';
import '../elements.dart';
import '../intents.dart';
import '../keys/key_events.dart';
import '../keys/key_router.dart';
import 'context_gestures.dart';
import 'popup_state.dart';

/// Opens [popup] on a right click or a long press of [child], and on the Menu
/// key or Shift+F10 while the focus is inside it.
///
/// ```dart
/// MenucContextMenu(
///   key: ValueKey(note.id),
///   popup: MenucPopups.note,
///   bind: (context, id) => switch (id) {
///     NotePopupId.delete => MenuBinding(onSelected: () => delete(note)),
///   },
///   child: NoteTile(note),
/// )
/// ```
///
/// [bind] runs only while the menu is open, or to answer one of its shortcuts.
/// In a list, give each row a key, so that the menu knows which row it is about.
class MenucContextMenu<Id extends Enum> extends PopupWidget<Id> {
  const MenucContextMenu({
    super.key,
    required super.popup,
    required super.bind,
    required this.child,
  });

  final Widget child;

  @override
  State<MenucContextMenu<Id>> createState() => _ContextMenuState<Id>();
}

class _ContextMenuState<Id extends Enum>
    extends PopupState<MenucContextMenu<Id>, Id> {
  @override
  void initState() {
    super.initState();
    _ContextMenuKeys.hold();
  }

  @override
  void dispose() {
    _ContextMenuKeys.release();
    super.dispose();
  }

  @override
  Key? identityOf(MenucContextMenu<Id> widget) =>
      widget.key ?? widget.child.key;

  @override
  Widget buildContent() => ContextGestures(onOpen: open, child: widget.child);

  bool fire(KeyPress press, KeyTurn turn) {
    if (press.itemsIn(bound.unboundItems).isEmpty) return false;
    final outcome = fireShortcut(
      press,
      ownItemsOf(bindOnce()),
      turn: turn,
      isInTextField: isTextField(FocusManager.instance.primaryFocus),
      run: (item) => item.run(),
    );
    return outcome == KeyOutcome.used;
  }
}

/// One client for all context menus, which finds them from the focus. So a row
/// needs no focus node of its own.
class _ContextMenuKeys with KeyClient {
  static final _instance = _ContextMenuKeys();
  static int _holders = 0;

  static void hold() {
    _holders++;
    KeyRouter.add(_instance, KeyRank.popupShortcuts);
  }

  static void release() {
    if (--_holders == 0) KeyRouter.remove(_instance);
  }

  /// The innermost first.
  List<_ContextMenuState<Enum>> get _aroundFocus =>
      statesAround(FocusManager.instance.primaryFocus?.context);

  @override
  bool onKeyFirst(KeyEvent event, {required bool isTaken}) {
    final press = pressOf(event);
    if (isTaken || press == null) return false;
    return _aroundFocus.any((menu) => menu.fire(press, KeyTurn.beforeDefaults));
  }

  @override
  bool onKeyLast(KeyPress press) {
    final focus = FocusManager.instance.primaryFocus;
    // A text field keeps its own menu, and had the first turn at the keys.
    if (isTextField(focus)) {
      return _aroundFocus.any((menu) => menu.fire(press, KeyTurn.last));
    }
    final menu = press.asksForPopup ? _aroundFocus.firstOrNull : null;
    menu?.open(InputKind.keyboard, focus?.rect.center);
    return menu != null;
  }
}
