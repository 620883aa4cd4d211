/// What the widgets that open a pop-up share.
library;

import 'package:flutter/widgets.dart';

import '../../core.dart';
import '../app_menu_source.dart';
import '../elements.dart';
import 'bound_popup.dart';
import 'open_popup.dart';

/// A widget that has a pop-up.
abstract class PopupWidget<Id extends Enum> extends StatefulWidget {
  const PopupWidget({super.key, required this.popup, required this.bind});

  /// One of `MenucPopups`.
  final MenucPopup<Id> popup;

  /// Gives each id its behaviour. It runs in this widget's build, so it can
  /// depend on inherited widgets.
  final PopupBind<Id> bind;
}

/// A widget that opens its pop-up.
abstract class PopupOpener<Id extends Enum> extends PopupWidget<Id> {
  const PopupOpener({
    super.key,
    required super.popup,
    required super.bind,
    this.target,
  });

  /// What the menu is about, such as a note's id. An open menu follows the newest
  /// [bind] while this is `==`, and closes when it isn't.
  final Object? target;

  @override
  StatefulElement createElement() => NavigatorFindingElement(this);
}

/// Until its pop-up opens it holds next to nothing, since a list may have thousands.
abstract class PopupState<W extends PopupOpener<Id>, Id extends Enum>
    extends State<W> {
  static final Set<PopupState<PopupOpener<Enum>, Enum>> _all = {};

  final _source = AppMenuSource.hold();
  ({OpenPopup menu, BoundPopup<Id> bound, RowIdentity identity})? _open;

  /// Kept, so that a build which is only for `bind` touches nothing below.
  Widget? _content;

  bool get isOpen => _open != null;

  /// A key below [widget], which Flutter doesn't match this state by.
  Key? innerKeyOf(W widget) => null;

  Widget buildContent();

  /// With the `bind` of the row that the user now sees.
  BoundPopup<Id> toBind() =>
      BoundPopup(context, _source, widget.popup, widget.bind);

  bool isAboutSameAs(W old) =>
      widget.popup == old.popup &&
      widget.target == old.target &&
      (widget.target != null || innerKeyOf(widget) == innerKeyOf(old));

  @override
  void initState() {
    super.initState();
    _all.add(this);
  }

  @override
  void didUpdateWidget(W oldWidget) {
    super.didUpdateWidget(oldWidget);
    _content = null;
    final open = _open;
    if (open == null) return;
    if (!isAboutSameAs(oldWidget)) {
      _open = null;
      WidgetsBinding.instance.addPostFrameCallback((_) => open.menu.close());
    } else if (open.identity.takesNewBind) {
      final isOwn = (widget.target ?? widget.key ?? innerKeyOf(widget)) != null;
      isOwn ? open.bound.follow(widget.bind) : _followIfStillKnown(open.menu);
    }
  }

  /// A key around the widget may turn out to be that of a section, which had only
  /// this row. Any new neighbours are there once the frame is over.
  void _followIfStillKnown(OpenPopup menu) =>
      WidgetsBinding.instance.addPostFrameCallback((_) {
        final open = _open;
        if (!mounted || open == null || open.menu != menu) return;
        final identity = _findIdentity();
        _open = (menu: menu, bound: open.bound, identity: identity);
        if (!identity.takesNewBind) return;
        setState(() => open.bound.follow(widget.bind));
      });

  @override
  void didChangeDependencies() {
    super.didChangeDependencies();
    if (_open?.identity.followsWatched ?? false) _open?.bound.isDue = true;
  }

  @override
  void dispose() {
    _all.remove(this);
    AppMenuSource.release();
    super.dispose();
  }

  @override
  Widget build(BuildContext context) {
    _open?.bound.bindInBuild();
    return _content ??= buildContent();
  }

  /// It opens at [position] in the window, or else below this widget.
  void open(InputKind input, [Offset? position]) {
    if (!isInTree(context)) return;
    final bound = toBind();
    // `context.select` needs this element's own build, which the frame would
    // come to only after the overlay's. The menu would then be a frame late.
    void bind() => (context as Element).rebuild(force: true);
    final menu = OpenPopup(bound, bind, position, input);
    _open = (menu: menu, bound: bound, identity: _findIdentity());
    setState(() => _content = null);
    menu.closed.then((_) {
      if (!mounted || _open?.menu != menu) return;
      _open = null;
      setState(() => _content = null);
    });
  }

  RowIdentity _findIdentity() {
    final list = _list;
    bool isNeighbour(PopupState<PopupOpener<Enum>, Enum> other) =>
        other.widget.popup == widget.popup && other._list == list;
    final peers = _all.where((other) => other != this && other.widget is W);
    return RowIdentity.of(
      target: widget.target,
      keys: _keysInList(),
      neighbours: peers.where(isNeighbour).map((other) => other._keysInList()),
    );
  }

  ScrollableState? get _list => context.findAncestorStateOfType();

  /// Flutter's own wrappers have global keys, or those of a layout's slots.
  Set<Key> _keysInList() {
    final keys = [widget.key, innerKeyOf(widget)];
    context.visitAncestorElements((parent) {
      if (parent.widget is Scrollable) return false;
      if (parent.widget is! LayoutId) keys.add(parent.widget.key);
      return true;
    });
    return {
      ...keys.nonNulls.where((key) => key is ValueKey || key is ObjectKey),
    };
  }
}
