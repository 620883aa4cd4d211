/// The widget that gives an app its menu bar.
library;

import 'package:flutter/widgets.dart';

import '../../core.dart';
import '../binding_reader.dart';
import '../command_tree.dart';
import '../commands.dart';
import '../elements.dart';
import '../intents.dart';
import '../menu_binding.dart';
import '../menu_runtime.dart';
import '../spelling.dart';
import '../this_app.dart';
import '../visibility.dart';
import '../window/window_frame.dart';
import 'application_roles.dart';
import 'command_focus.dart';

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
              _bars.showing;
    if (bar != null) return bar._commands;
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

final _bars = MountedBars<_MenucBarState>();

/// What all the bars share. Null while there is none.
MenuRuntime? _sharedRuntime;

MenuRuntime _startRuntime() => MenuRuntime(
  onNewBar: () {
    for (final bar in _bars.all) {
      bar._rebuild();
    }
  },
  onChosen: (id) => _bars.showing?._choose(id),
);

class _MenucBarState extends State<MenucBar> {
  final _runtime = _sharedRuntime ??= _startRuntime();
  final _availability = IntentAvailability();
  late final CommandFocus _focus;
  late final _commands = MenucCommands(() => _tree?.menus ?? const []);
  late final _target = IntentTarget(
    focus: () => _focus.target,
    bar: () => context,
  );
  late final _roles = {..._target.editingRoles, ...applicationRoles(context)};

  /// The newest handlers, before any item is greyed.
  List<Node> _composed = const [];
  CommandTree? _tree;
  bool _isShowing = false;

  @override
  void initState() {
    super.initState();
    _bars.add(this);
    _focus = CommandFocus(onChange: _rebuildIfStale);
    _checkAfterEachFrame();
  }

  /// A hot reload may give an item the `MenuId` that it lacked.
  @override
  void reassemble() {
    super.reassemble();
    _tree = null;
  }

  @override
  void dispose() {
    _focus.dispose();
    _bars.remove(this);
    if (_bars.all.isEmpty) {
      _sharedRuntime = null;
      _runtime.nativeBar.clear();
      _runtime.stopLiveReload();
    }
    super.dispose();
  }

  void _rebuild() => setState(() {});

  /// Says whether a handler ran.
  bool _choose(String id) {
    if (!mounted) return false;
    _focus.restore();
    return _composed.itemWithId(id)?.run() ?? false;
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
    final haveActionsChanged = _availability.refresh();
    if (haveActionsChanged || _isShowing != (_bars.showing == this)) _rebuild();
  }

  @override
  Widget build(BuildContext context) {
    final locale = Localizations.maybeLocaleOf(context);
    _bars.report(this, isInSight: isInSight(context));
    _isShowing = _bars.showing == this;
    assert(locale != null || _complainOfPlace());

    final bar = _runtime.source.bar;
    _composed = BindingReader(_runtime, _target)
        .composer((id) => widget.bind(context, id), locale, _roles)
        .composeAndRebind(bar.menus);
    final menus = _availability.grey(_composed);
    if (_isShowing) _runtime.nativeBar.show(menus);

    final spelling = spellingOf(context, _runtime.platform);
    var tree = _tree;
    if (tree == null || !tree.shows(menus, spelling)) {
      tree = _tree = CommandTree(
        menus,
        spelling: spelling,
        untranslated: bar.untranslated,
        log: _runtime.log,
        choose: _choose,
      );
    }

    final isInWindow = _runtime.platform?.isBarInWindow ?? false;
    return _Scope(
      bar: this,
      tree: tree,
      child: isInWindow && locale != null
          ? WindowFrame(
              nodes: _isShowing ? menus : const [],
              menus: _isShowing ? tree.menus : const [],
              choose: _choose,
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
    if (_runtime.platform != null) throw FlutterError(complaint);
    _runtime.log.say(complaint);
    return true;
  }
}

class _Scope extends InheritedWidget {
  const _Scope({required this.bar, required this.tree, required super.child});

  final _MenucBarState bar;
  final CommandTree tree;

  @override
  bool updateShouldNotify(_Scope oldWidget) => tree != oldWidget.tree;
}
