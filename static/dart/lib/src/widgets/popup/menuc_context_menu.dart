/// The widget that gives its child a context menu.
library;

import 'package:flutter/widgets.dart';

import '../../core.dart';
import '../elements.dart';
import '../intents.dart';
import '../keys/key_router.dart';
import '../reach.dart';
import 'bound_popup.dart';
import 'context_gestures.dart';
import 'popup_state.dart';

/// Opens [popup] on a right click or a long press of [child], and on the Menu
/// key or Shift+F10 while the focus is inside it.
///
/// ```dart
/// MenucContextMenu(
///   target: note.id,
///   popup: MenucPopups.note,
///   bind: (context, id) => switch (id) {
///     NotePopupId.delete => MenuBinding(onSelected: () => delete(note)),
///   },
///   child: NoteTile(note),
/// )
/// ```
///
/// [bind] runs only while the menu is open, or the focus is inside [child]. In a
/// list, give each row a [target], so that an open menu follows its row.
class MenucContextMenu<Id extends Enum> extends PopupOpener<Id> {
  const MenucContextMenu({
    super.key,
    required super.popup,
    required super.bind,
    super.target,
    this.openOnLongPress = true,
    required this.child,
  });

  /// False leaves a long press to the app, to reorder or to select.
  final bool openOnLongPress;
  final Widget child;

  @override
  State<MenucContextMenu<Id>> createState() => _ContextMenuState<Id>();
}

class _ContextMenuState<Id extends Enum>
    extends PopupState<MenucContextMenu<Id>, Id> {
  /// Bound while the focus is inside, to know which keys are wanted.
  BoundPopup<Id>? _ahead;

  /// A wanted key is answered by a new binding, in the next frame.
  List<BoundPopup<Id>> _forKeys = const [];

  @override
  void initState() {
    super.initState();
    _ContextMenuKeys.hold();
  }

  @override
  void didUpdateWidget(MenucContextMenu<Id> oldWidget) {
    super.didUpdateWidget(oldWidget);
    if (!isAboutSameAs(oldWidget)) _forKeys = const [];
  }

  @override
  void dispose() {
    _ContextMenuKeys.release();
    super.dispose();
  }

  @override
  Key? innerKeyOf(MenucContextMenu<Id> widget) => widget.child.key;

  @override
  Widget build(BuildContext context) {
    final hasFocus = _ContextMenuKeys.aroundFocus.contains(this);
    // An app's `bind` may count on a click having come first, and throw.
    _ahead = hasFocus && !isOpen
        ? (toBind()..bindInBuild(isQuiet: true))
        : null;
    for (final bound in _forKeys) {
      bound.bindInBuild();
    }
    return super.build(context);
  }

  @override
  Widget buildContent() => ContextGestures(
    onOpen: open,
    opensOnLongPress: widget.openOnLongPress,
    child: widget.child,
  );

  void noticeFocus() {
    if (mounted) setState(() {});
  }

  /// Says whether the key is used up.
  bool fire(KeyPress press, KeyTurn turn) {
    final bound = toBind();
    final key = PopupKey(
      press,
      turn,
      isInTextField: isTextField(FocusManager.instance.primaryFocus),
      bound: _ahead?.nodes,
      compiled: () => bound.unboundNodes,
    );
    if (!key.needsBinding || reachOf(context) != Reach.reachable) return false;
    setState(() => _forKeys = [..._forKeys, bound]);
    WidgetsBinding.instance.addPostFrameCallback((_) {
      if (!mounted || !_forKeys.contains(bound)) return;
      _forKeys = [..._forKeys.where((other) => other != bound)];
      if (reachOf(context) != Reach.reachable) return;
      key.offerTo(bound.nodes, (item) => KeyRouter.clients.run(item, press));
    });
    return key.isUsed;
  }
}

/// One client for all context menus, which finds them from the focus. So a row
/// needs no focus node of its own.
class _ContextMenuKeys with KeyClient {
  static final _instance = _ContextMenuKeys();
  static int _holders = 0;

  /// The innermost first.
  static List<_ContextMenuState<Enum>> aroundFocus = const [];

  static void hold() {
    if (_holders++ > 0) return;
    KeyRouter.add(_instance, KeyRank.popupShortcuts);
    FocusManager.instance.addListener(_findAroundFocus);
  }

  static void release() {
    if (--_holders > 0) return;
    KeyRouter.clients.remove(_instance);
    FocusManager.instance.removeListener(_findAroundFocus);
    aroundFocus = const [];
  }

  static void _findAroundFocus() {
    final before = aroundFocus;
    aroundFocus = statesAround(FocusManager.instance.primaryFocus?.context);
    for (final menu in aroundFocus.where((menu) => !before.contains(menu))) {
      menu.noticeFocus();
    }
  }

  bool _fire(KeyPress press, KeyTurn turn) {
    _findAroundFocus();
    return aroundFocus.any((menu) => menu.fire(press, turn));
  }

  @override
  bool onPressFirst(KeyPress press, {required bool isTaken}) =>
      !isTaken && _fire(press, KeyTurn.beforeDefaults);

  @override
  bool onPressLast(KeyPress press) {
    if (_fire(press, KeyTurn.last)) return true;
    final focus = FocusManager.instance.primaryFocus;
    final menu = aroundFocus.firstOrNull;
    // A text field keeps its own menu.
    if (menu == null || !press.asksForPopup || isTextField(focus)) return false;
    if (reachOf(menu.context) != Reach.reachable) return false;
    menu.open(InputKind.keyboard, focus?.rect.center);
    return true;
  }
}
