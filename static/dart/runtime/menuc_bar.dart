/// The widget that gives an app its menu bar.
library;

import 'package:flutter/widgets.dart';

import '../menus.g.dart';
import 'commands.dart';
import 'converter.dart';
import 'elements.dart';
import 'entry.dart';
import 'focus_loan.dart';
import 'handlers.dart';
import 'intents.dart';
import 'menu_binding.dart';
import 'outline.dart';
import 'sight.dart';
import 'stage.dart';
import 'window/conventions.dart';
import 'window/window_frame.dart';

/// Shows the menus written in KDL: in the system's bar on macOS and iPadOS, and
/// above [child] on Windows and Linux.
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
    required this.bind,
    this.builder,
    required this.child,
  });

  /// Gives each id its behaviour.
  ///
  /// It runs only while this widget builds, so it can depend on inherited
  /// widgets. A handler can use the context to open a dialog or push a route.
  final MenuBinding Function(BuildContext context, MenuId id) bind;

  /// Makes what stands above [child] on Windows and Linux. It can draw the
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
        ? own
        : context.dependOnInheritedWidgetOfExactType<_Scope>()?.bar ??
              Stage.current?.showing;
    if (bar is _MenucBarState) return bar._commands;
    throw FlutterError('MenucBar.of found no MenucBar. $_whereItGoes');
  }

  @override
  StatefulElement createElement() => NavigatorFindingElement(this);

  @override
  State<MenucBar> createState() => _MenucBarState();
}

const _whereItGoes =
    "Put it in your app's builder, or inside a page:\n"
    '  MaterialApp(\n'
    '    builder: (context, child) => MenucBar(bind: bindMenus, child: child!),\n'
    '  )';

class _MenucBarState extends State<MenucBar> implements StagedBar {
  late final Stage _stage;
  late final FocusLoan _focus;
  late final _commands = MenucCommands(() => _outline?.menus ?? const []);

  /// The newest handlers, before any item is greyed.
  List<Entry> _composed = const [];
  Greyed? _greyed;
  Set<Type> _typesWithAction = const {};
  Outline? _outline;
  bool _isShowing = false;

  IntentTarget get _target => IntentTarget(focus: _focus.owner, bar: context);

  @override
  void initState() {
    super.initState();
    _stage = Stage.enter(this);
    _focus = FocusLoan(onChange: _rebuildIfStale);
    _checkAfterEachFrame();
  }

  /// A hot reload may give an item the `MenuId` that it lacked.
  @override
  void reassemble() {
    super.reassemble();
    _outline = null;
  }

  @override
  void dispose() {
    _focus.dispose();
    _stage.leave(this);
    super.dispose();
  }

  @override
  void onNewBar() => setState(() {});

  @override
  bool choose(String id) {
    if (!mounted) return false;
    _focus.giveBack();
    return runHandler(_composed, id, invokeIntent: _target.invoke);
  }

  /// `Actions` tell nobody above them of a change, and a bar that comes or goes
  /// can't rebuild another in the middle of a frame. This asks for no frames.
  void _checkAfterEachFrame() {
    WidgetsBinding.instance.addPostFrameCallback((_) {
      if (!mounted) return;
      _checkAfterEachFrame();
      _rebuildIfStale();
    });
  }

  void _rebuildIfStale() {
    final types = _greyed?.recheck(_target.hasAction);
    if (types == null && _isShowing == (_stage.showing == this)) return;
    setState(() => _typesWithAction = types ?? _typesWithAction);
  }

  @override
  Widget build(BuildContext context) {
    final (session, platform) = (_stage.session, _stage.platform);
    final locale = Localizations.maybeLocaleOf(context);
    _stage.report(this, isInSight: isInSight(context));
    _isShowing = _stage.showing == this;
    assert(locale != null || _complainOfPlace());

    final composer = Converter(session).composer(
      (id) => widget.bind(context, id),
      locale: locale,
      roles: {...editingRoles, ...applicationRoles(context)},
    );
    _composed = composer.composeAndRebind();
    final menus = (_greyed = Greyed(_composed, _typesWithAction)).menus;
    if (_isShowing) session.show(menus);

    final spelling = spellingOf(context, platform);
    var outline = _outline;
    if (outline == null || !outline.shows(menus, spelling)) {
      outline = _outline = Outline(
        menus,
        spelling: spelling,
        session: session,
        choose: choose,
      );
    }

    final isInWindow = platform != null && !platform.isApple && locale != null;
    return _Scope(
      bar: this,
      outline: outline,
      child: isInWindow
          ? WindowFrame(
              entries: _isShowing ? menus : const [],
              menus: _isShowing ? outline.menus : const [],
              choose: choose,
              focus: _focus,
              builder: _isShowing ? widget.builder : null,
              child: widget.child,
            )
          : widget.child,
    );
  }

  /// A widget test may leave the app out, since it shows no bar anyway.
  bool _complainOfPlace() {
    const complaint =
        'MenucBar is outside the app, where it has no locale and no theme.\n'
        '$_whereItGoes';
    if (_stage.platform != null) throw FlutterError(complaint);
    _stage.session.log(complaint);
    return true;
  }
}

class _Scope extends InheritedWidget {
  const _Scope({
    required this.bar,
    required this.outline,
    required super.child,
  });

  final _MenucBarState bar;
  final Outline outline;

  @override
  bool updateShouldNotify(_Scope oldWidget) => outline != oldWidget.outline;
}
