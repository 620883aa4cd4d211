/// The state behind one `MenucBar`.
library;

import 'package:flutter/widgets.dart';

import '../../core.dart';
import '../binding_reader.dart';
import '../command_tree.dart';
import '../commands.dart';
import '../elements.dart';
import '../intents.dart';
import '../keys/key_events.dart';
import '../keys/key_router.dart';
import '../menu_binding.dart';
import '../menu_runtime.dart';
import '../routes.dart';
import '../shown_menus.dart';
import '../spelling.dart';
import '../this_app.dart';
import '../visibility.dart';
import 'application_roles.dart';
import 'command_focus.dart';

/// Binds the menus in each build, keeps them in step with the focus and with
/// dialogs, and runs what the user chooses.
final class BarController with KeyClient {
  BarController(this._context, {required VoidCallback rebuild})
    : _rebuild = rebuild {
    _bars.add(this);
    focus = CommandFocus(onChange: _noticeFocus, isOwn: _isOwnFocus);
    if (isBarInWindow) KeyRouter.add(this, KeyRank.barShortcuts);
    _checkAfterEachFrame();
  }

  static final _bars = MountedBars<BarController>();

  /// What all the bars share. Null while there is none.
  static MenuRuntime? _sharedRuntime;

  /// The bar that shows in the view of [context], or else in any.
  static BarController? nearest(BuildContext context) =>
      _bars.showingIn(viewIdOf(context)) ?? _bars.showing;

  final BuildContext _context;
  final VoidCallback _rebuild;
  late final CommandFocus focus;

  final runtime = _sharedRuntime ??= MenuRuntime(
    onNewBar: () {
      for (final bar in _bars.all) {
        bar._rebuild();
      }
    },
    onAction: (action) => _bars.showing?._performForUser(action),
  );

  late final _target = IntentTarget(
    focus: () => focus.target,
    bar: () => _context,
  );
  late final _roles = {
    ..._target.editingRoles,
    if (isBarInWindow) ...applicationRoles(_context),
  };
  late final _bound = BoundMenus(_roles);
  late final commands = MenucCommands(() => forApp?.publicMenus ?? const []);

  /// What `MenucBar.of` gives, which no dialog greys.
  ShownMenus? forApp;

  /// What the bar shows.
  ShownMenus? forUser;

  /// Whether it has the bar of its view, as of its last build.
  bool isShowing = false;

  int? _view;
  bool _isUnderDialog = false;
  bool _isDisposed = false;
  NavigatorState? _navigatorBelow;

  void dispose() {
    _isDisposed = true;
    focus.dispose();
    KeyRouter.remove(this);
    _bars.remove(this);
    if (_bars.all.isNotEmpty) return;
    _sharedRuntime = null;
    runtime.nativeBar.clear();
    runtime.stopLiveReload();
  }

  /// A hot reload may give an item the `MenuId` that it lacked.
  void forgetLook() => forApp = forUser = null;

  /// Must be called in the bar's build, so that [bind] can depend on things.
  void update(MenuBinding Function(MenuId id) bind, Locale? locale) {
    _view = viewIdOf(_context);
    _bars.report(this, isInSight: isInSight(_context), view: _view);
    isShowing = _shouldShow;

    final compiled = runtime.source.bar.menus;
    final composer = BindingReader(
      runtime,
      _target,
    ).composer(bind, locale, _roles);
    _bound.replace(composer.composeAndRebind(compiled));
    final spelling = spellingOf(_context, runtime.platform);
    late final accessKeys = AccessKeys(
      compiled: compiled,
      bound: _bound.all,
      invisible: composer.invisible,
    );
    ShownMenus keep(
      ShownMenus? old,
      List<Node> nodes,
      void Function(UserAction) perform,
    ) => old != null && old.shows(nodes, spelling)
        ? old
        : ShownMenus(
            nodes,
            accessKeys: accessKeys,
            spelling: spelling,
            log: runtime.log,
            perform: perform,
          );

    final all = _bound.greyed(_bound.all);
    final reachable = _isUnderDialog
        ? _bound.greyed(_bound.reachable(isUnderDialog: true))
        : all;
    forApp = keep(forApp, all, (action) => _perform(action, _bound.all));
    if (isBarInWindow) forUser = keep(forUser, reachable, _performForUser);
    if (_bars.showing == this) runtime.nativeBar.show(reachable);
  }

  /// A Mac has one bar for all views.
  bool get _shouldShow =>
      (isBarInWindow ? _bars.showingIn(_view) : _bars.showing) == this;

  /// It is asked anew for each command, since the last may have opened a dialog.
  List<Node> get _reachable =>
      _bound.reachable(isUnderDialog: _findIfUnderDialog());

  void _performForUser(UserAction action) {
    if (!_isDisposed) _perform(action, _reachable);
  }

  void _perform(UserAction action, List<Node> menus) {
    if (_isDisposed) return;
    if (action.isChoice) focus.restore();
    action.performIn(menus);
  }

  /// For a `Focus` around the bar's child.
  KeyEventResult onKeyFromChild(FocusNode node, KeyEvent event) {
    final press = pressOf(event);
    return resultOf(
      isUsed: press != null && _fire(press, KeyTurn.beforeDefaults),
    );
  }

  @override
  bool onKeyLast(KeyPress press) =>
      isInFocusedView(_context) && _fire(press, KeyTurn.last);

  bool _fire(KeyPress press, KeyTurn turn) =>
      isShowing &&
      runtime.platform != null &&
      fireShortcut(
        press,
        _reachable,
        turn: turn,
        isInTextField: isTextField(FocusManager.instance.primaryFocus),
        run: (item) {
          focus.restore();
          return item.run();
        },
      );

  bool _findIfUnderDialog() {
    final below = _navigatorBelow;
    final navigators = {
      if (below != null && below.mounted) below,
      ...navigatorsAround(_context),
      ...navigatorsAround(focus.target?.context),
    };
    return isUnderAny(dialogsOn(navigators), _context);
  }

  /// A drawn bar acts on its own view, whichever has the focus.
  bool _isOwnFocus(FocusNode? node) {
    final view = viewIdOf(node?.context);
    return !isBarInWindow || view == null || _view == null || view == _view;
  }

  void _noticeFocus() {
    _bars.noticeFocusIn(viewIdOf(FocusManager.instance.primaryFocus?.context));
    // A new navigator takes the focus, so this is when to look for one.
    if (_navigatorBelow?.mounted != true) {
      _navigatorBelow = navigatorBelow(_context);
    }
    _rebuildIfStale();
  }

  /// `Actions` and navigators tell nobody above them of a change, and a bar that
  /// comes or goes can't rebuild another during a frame. This asks for no frames.
  void _checkAfterEachFrame() {
    WidgetsBinding.instance.addPostFrameCallback((_) {
      if (_isDisposed) return;
      _checkAfterEachFrame();
      _rebuildIfStale();
    });
  }

  void _rebuildIfStale() {
    final wasUnderDialog = _isUnderDialog;
    _isUnderDialog = _findIfUnderDialog();
    final haveActionsChanged = _bound.haveActionsChanged();
    if (haveActionsChanged ||
        _isUnderDialog != wasUnderDialog ||
        isShowing != _shouldShow) {
      _rebuild();
    }
  }
}
