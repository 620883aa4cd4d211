/// The widget that gives an app its menu bar.
library;

import 'package:flutter/widgets.dart';

import '../../core.dart';
import '../bar_menus_scope.dart';
import '../command_tree.dart';
import '../commands.dart';
import '../drawn/menuc_menu_bar.dart';
import '../elements.dart';
import '../menu_binding.dart';
import '../this_app.dart';
import 'bar_controller.dart';
import 'bar_keys.dart';
import 'window_frame.dart';

/// Shows the menus written in KDL: in the system's bar on macOS and iPadOS, and
/// above [child] on Windows, Linux and the web.
///
/// ```dart
/// MaterialApp(
///   builder: (context, child) => MenucBar(bind: bindMenus, child: child!),
/// )
/// ```
///
/// It can also go inside a page. Of several, the newest one in sight shows.
class MenucBar extends StatefulWidget {
  const MenucBar({
    super.key,
    this.bind = _bindNothing,
    this.enabled = true,
    this.showBar = true,
    this.builder,
    required this.child,
  });

  /// Gives each id its behaviour, unless a `MenucBindings` does.
  ///
  /// It runs only while this widget builds, so it can depend on inherited
  /// widgets. A handler can use the context to open a dialog or push a route.
  final MenuBinding Function(BuildContext context, MenuId id) bind;

  /// False greys every item of the app's, and stops their shortcuts, for a lock
  /// screen. The editing roles and Quit still do what they do unbound.
  final bool enabled;

  /// False draws nothing above [child], for an app that places a `MenucMenuBar`
  /// or a `MenucMenuButton` itself. Shortcuts and a Mac's own bar still work.
  final bool showBar;

  /// Makes what stands above [child] on Windows, Linux and the web. It can draw the
  /// `menus` itself, or place the usual `bar` among other widgets.
  final Widget Function(
    BuildContext context,
    List<MenucMenu> menus,
    Widget bar,
  )?
  builder;

  final Widget child;

  /// The commands of the bar around [context], which is rebuilt when they
  /// change. From outside every bar, it gives those of the one that shows, and
  /// [context] is not rebuilt.
  static MenucCommands of(BuildContext context) {
    final own = context is StatefulElement ? context.state : null;
    final bar = own is _MenucBarState
        ? own._bar
        : context.dependOnInheritedWidgetOfExactType<_CommandsScope>()?.bar ??
              BarController.nearest(context);
    if (bar != null) return bar.commands;
    throw FlutterError('MenucBar.of found no MenucBar. $_whereItGoes');
  }

  @override
  StatefulElement createElement() => NavigatorFindingElement(this);

  @override
  State<MenucBar> createState() => _MenucBarState();
}

MenuBinding _bindNothing(BuildContext context, MenuId id) =>
    const MenuBinding();

const _whereItGoes =
    "Put it in your app's builder, or inside a page:\n"
    '  MaterialApp(\n'
    '    builder: (context, child) => MenucBar(bind: bindMenus, child: child!),\n'
    '  )';

class _MenucBarState extends State<MenucBar> {
  late final BarController _bar;
  late final BarKeys _keys;

  /// Keeps the child's state when `showBar` changes what is around it.
  final _childKey = GlobalKey();

  /// Kept, since a new one lays the window out and paints it again.
  Widget? _frame;

  @override
  void initState() {
    super.initState();
    _bar = BarController(context, rebuild: () => setState(() {}));
    _keys = BarKeys(context, _bar);
  }

  @override
  void didUpdateWidget(MenucBar oldWidget) {
    super.didUpdateWidget(oldWidget);
    if (widget.child != oldWidget.child || oldWidget.builder != null) {
      _frame = null;
    }
  }

  @override
  void reassemble() {
    super.reassemble();
    // A hot reload may give an item the `MenuId` that it lacked.
    _bar.looks.forget();
  }

  @override
  void dispose() {
    _keys.dispose();
    _bar.dispose();
    super.dispose();
  }

  @override
  Widget build(BuildContext context) {
    final locale = Localizations.maybeLocaleOf(context);
    assert(locale != null || _complainOfPlace());
    _bar
      ..looks.isEnabled = widget.enabled
      ..update((id) => widget.bind(context, id), locale);
    return _CommandsScope(
      bar: _bar,
      menus: _bar.looks.shownTo(Caller.app),
      child: BarMenusScope(
        menus: _shownMenus,
        child: isBarInWindow && locale != null && widget.showBar
            ? _withBar()
            : _withoutBar(),
      ),
    );
  }

  ShownMenus? get _shownMenus =>
      _bar.isShowing ? _bar.looks.shownTo(Caller.user) : null;

  Widget _withBar() {
    final (builder, menus) = (widget.builder, _shownMenus);
    if (builder != null) _frame = null;
    return _frame ??= WindowFrame(
      bar: Focus.withExternalFocusNode(
        focusNode: _bar.focus.bar,
        includeSemantics: false,
        // A text field gives its focus up on a click anywhere else.
        child: TextFieldTapRegion(
          child: builder == null || menus == null
              ? const UsualBar()
              : Builder(
                  builder: (context) =>
                      builder(context, menus.publicMenus, const UsualBar()),
                ),
        ),
      ),
      child: _childWithKeys(),
    );
  }

  /// The app's own title bar may be above its navigator, and needs an overlay too.
  Widget _withoutBar() =>
      widget.showBar ? _childWithKeys() : WithOverlay(_childWithKeys());

  Widget _childWithKeys() => runningPlatform == null
      ? KeyedSubtree(key: _childKey, child: widget.child)
      : Focus(
          key: _childKey,
          canRequestFocus: false,
          skipTraversal: true,
          includeSemantics: false,
          onKeyEvent: _keys.onKeyFromChild,
          child: widget.child,
        );

  /// A widget test may leave the app out, since it shows no bar anyway.
  bool _complainOfPlace() {
    const complaint =
        'MenucBar is outside the app, where it has no locale and no theme.\n'
        '$_whereItGoes';
    if (runningPlatform != null) throw FlutterError(complaint);
    _bar.source.log.say(complaint);
    return true;
  }
}

class _CommandsScope extends InheritedWidget {
  const _CommandsScope({
    required this.bar,
    required this.menus,
    required super.child,
  });

  final BarController bar;
  final ShownMenus? menus;

  @override
  bool updateShouldNotify(_CommandsScope oldWidget) => menus != oldWidget.menus;
}
