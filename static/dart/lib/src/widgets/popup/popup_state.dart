/// What the widgets that open a pop-up share.
library;

import 'package:flutter/widgets.dart';

import '../../core.dart';
import '../app_menu_source.dart';
import '../elements.dart';
import 'bound_popup.dart';
import 'open_popup.dart';
import 'popup_row.dart';

/// A widget that has a pop-up.
abstract class PopupWidget<Id extends Enum> extends StatefulWidget {
  const PopupWidget({super.key, required this.popup, required this.bind});

  /// One of `MenucPopups`.
  final MenucPopup<Id> popup;

  /// Gives each id its behaviour. It runs in this widget's build, so it can
  /// depend on inherited widgets.
  final PopupBind<Id> bind;
}

/// Calls `bind` only while the pop-up is open, or when asked to. Until then it
/// holds next to nothing, since a list may have thousands.
abstract class PopupState<W extends PopupWidget<Id>, Id extends Enum>
    extends State<W> {
  final _source = AppMenuSource.hold();
  BoundPopup<Id>? _bound;
  OpenPopup? _open;

  /// Null unless the pop-up is open, and this widget has no key.
  PopupRow? _row;

  /// Kept, so that a build which is only for `bind` touches nothing below.
  Widget? _content;

  /// What the next build calls, if anything.
  PopupBind<Id>? _bind;

  BoundPopup<Id> get bound =>
      _bound ??= BoundPopup(context, _source, widget.popup);

  /// The key that says which thing this is the pop-up of, if there is one.
  Key? identityOf(W widget) => widget.key;

  Widget buildContent();

  @override
  void didUpdateWidget(W oldWidget) {
    super.didUpdateWidget(oldWidget);
    _content = null;
    if (widget.popup != oldWidget.popup) _bound = null;
    if (_bind == null) return;
    if (_bound == null || identityOf(widget) != identityOf(oldWidget)) {
      _closeAfterFrame();
    } else if (_row == null) {
      _bind = widget.bind;
    } else {
      WidgetsBinding.instance.addPostFrameCallback((_) => _followRow());
    }
  }

  @override
  void dispose() {
    _stopBinding();
    AppMenuSource.release();
    super.dispose();
  }

  @override
  Widget build(BuildContext context) {
    if (_bind case final bind?) bound.bindInBuild(bind);
    return _content ??= buildContent();
  }

  /// It opens at [position] in the window, or else below this widget.
  void open(InputKind input, [Offset? position]) {
    _buildNow();
    _row = identityOf(widget) == null
        ? PopupRow(context as Element, _isPeer)
        : null;
    _source.addListener(_rebuild);
    final open = _open = OpenPopup(
      context,
      bound,
      position: position,
      input: input,
    );
    open.closed.then((_) {
      _source.removeListener(_rebuild);
      if (_open == open) _stopBinding();
    });
  }

  /// The pop-up's nodes with the newest bindings, to answer a shortcut.
  List<Node> bindOnce() {
    if (_bind != null) return bound.nodes;
    _buildNow();
    _bind = null;
    return bound.nodes;
  }

  /// A key or a click can't wait for a frame.
  void _buildNow() {
    _bind = widget.bind;
    final element = context as Element;
    runAsBuild(
      // `context.select` needs the element's own build. But one that is waiting
      // for a frame must stay on Flutter's list for it.
      () => element.dirty
          ? bound.bindInBuild(widget.bind)
          : element.rebuild(force: true),
    );
  }

  bool _isPeer(Widget other) => other is W && other.popup == widget.popup;

  void _followRow() {
    switch (_row?.fate) {
      case RowFate.same:
        setState(() => _bind = widget.bind);
      case RowFate.recycled:
        _open?.close();
      case RowFate.unknown || null:
    }
  }

  void _rebuild() {
    if (mounted) setState(() {});
  }

  void _closeAfterFrame() {
    final open = _open;
    _stopBinding();
    WidgetsBinding.instance.addPostFrameCallback((_) => open?.close());
  }

  void _stopBinding() {
    _open = null;
    _row = null;
    _bind = null;
  }
}
