/// A pop-up as data, for a menu that another package shows.
library;

import 'package:flutter/widgets.dart';

import '../../core.dart';
import '../app_menu_source.dart';
import '../command_tree.dart';
import '../commands.dart';
import '../watcher.dart';
import 'bound_popup.dart';
import 'popup_state.dart';

/// Gives [onChanged] the rows of [popup] after its first frame, and again
/// whenever they look different. It is for a tray icon's menu, and draws nothing.
class MenucPopupTree<Id extends Enum> extends PopupWidget<Id> {
  const MenucPopupTree({
    super.key,
    required super.popup,
    required super.bind,
    required this.onChanged,
    required this.child,
  });

  /// Each command's `invoke` runs the newest handler, however old the list is.
  final void Function(List<MenucNode> nodes) onChanged;
  final Widget child;

  @override
  State<MenucPopupTree<Id>> createState() => _PopupTreeState<Id>();
}

class _PopupTreeState<Id extends Enum> extends State<MenucPopupTree<Id>> {
  final _source = AppMenuSource.hold();
  late var _bound = BoundPopup(context, _source, widget.popup, widget.bind);
  ShownMenus? _reported;

  @override
  void initState() {
    super.initState();
    _source.addListener(_rebuild);
    Watcher.add(_reportChange);
  }

  @override
  void didUpdateWidget(MenucPopupTree<Id> oldWidget) {
    super.didUpdateWidget(oldWidget);
    if (widget.popup != oldWidget.popup) {
      _bound = BoundPopup(context, _source, widget.popup, widget.bind);
    }
  }

  @override
  void dispose() {
    Watcher.remove(_reportChange);
    _source.removeListener(_rebuild);
    AppMenuSource.release();
    super.dispose();
  }

  void _rebuild() => setState(() {});

  /// The bar's items and the focus change without a build of this widget.
  void _reportChange() {
    final shown = _bound.shown;
    if (shown == _reported) return;
    _reported = shown;
    widget.onChanged(shown.publicMenus.firstOrNull?.children ?? const []);
  }

  @override
  Widget build(BuildContext context) {
    _bound
      ..follow(widget.bind)
      ..bindInBuild();
    return widget.child;
  }
}
