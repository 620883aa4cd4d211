/// The state behind one `MenucBar`.
library;

import 'package:flutter/widgets.dart';

import '../../core.dart';
import '../app_menu_source.dart';
import '../command_tree.dart';
import '../commands.dart';
import '../intents.dart';
import '../menu_binding.dart';
import '../menuc_bindings.dart';
import '../routes.dart';
import '../shown_menus.dart';
import '../spelling.dart';
import '../system_bar.dart';
import '../this_app.dart';
import '../visibility.dart';
import 'application_roles.dart';
import 'bar_bindings.dart';
import 'command_focus.dart';
import 'dialog_watch.dart';

/// Binds the menus in each build, keeps them in step with the focus and with
/// dialogs, and runs what the user chooses.
final class BarController {
  BarController(this._context, {required VoidCallback rebuild})
    : _rebuild = rebuild {
    _bars.add(this);
    source.addListener(_rebuild);
    _systemBar = _sharedSystemBar ??= SystemBar(
      source,
      onAction: (action) => _bars.showing?._performForUser(action),
    );
    focus = CommandFocus(onChange: _noticeFocus, isOwn: _isOwnFocus);
    _checkAfterEachFrame();
  }

  static final _bars = MountedBars<BarController>();

  /// What all the bars share. Null while there is none.
  static SystemBar? _sharedSystemBar;

  /// The bar that shows in the view of [context], or else in any.
  static BarController? nearest(BuildContext context) =>
      _bars.showingIn(viewIdOf(context)) ?? _bars.showing;

  final BuildContext _context;
  final VoidCallback _rebuild;
  late final CommandFocus focus;

  final source = AppMenuSource.hold();
  late final SystemBar _systemBar;

  late final _target = IntentTarget.ofBar(
    focus: () => focus.target,
    bar: () => _context,
  );
  late final _bindings = BarBindings(source, _target, {
    ..._target.editingRoles,
    if (mayHaveApplicationRoles) ...applicationRoles(_context),
  });
  late final _dialogs = DialogWatch(_context);
  late final commands = MenucCommands(
    () => forApp?.publicCommands ?? const [],
    isNative: _systemBar.isShown,
  );

  /// What `MenucBar.of` gives, which no dialog greys.
  ShownMenus? forApp;

  /// What the bar shows.
  ShownMenus? forUser;

  /// Whether it has the bar of its view, as of its last build.
  bool isShowing = false;

  int? _view;
  bool _isUnderDialog = false;
  bool _isDisposed = false;

  /// Whether bindings or dialogs have changed since the look was last checked.
  bool _isLookInDoubt = false;

  /// Whether the next build is one that this controller has asked for.
  bool _hasAskedForBuild = false;

  SystemKeys get systemKeys => _systemBar.keys;

  BoundMenus get _bound => _bindings.menus;

  void dispose() {
    _isDisposed = true;
    focus.dispose();
    _bars.remove(this);
    source.removeListener(_rebuild);
    AppMenuSource.release();
    if (_bars.all.isNotEmpty) return;
    _sharedSystemBar = null;
    _systemBar.clear();
  }

  /// A hot reload may give an item the `MenuId` that it lacked.
  void forgetLook() => forApp = forUser = null;

  /// Must be called in the bar's build, so that [bind] can depend on things.
  void update(MenuBinding Function(MenuId id) bind, Locale? locale) {
    _view = viewIdOf(_context);
    _bars.report(this, isInSight: isInSight(_context), view: _view);
    isShowing = _shouldShow;

    _bindings.bindInBuild(bind, locale);
    final spelling = spellingOf(_context);
    ShownMenus keep(
      ShownMenus? old,
      List<Node> nodes,
      void Function(UserAction) perform,
    ) => old != null && old.shows(nodes, spelling)
        ? old
        : ShownMenus(
            nodes,
            accessKeys: _bindings.accessKeys,
            spelling: spelling,
            log: source.log,
            perform: perform,
          );

    final all = _bound.greyed(_bound.all);
    final reachable = _isUnderDialog
        ? _bound.greyed(_bound.reachable(isUnderDialog: true))
        : all;
    forApp = keep(forApp, all, performForApp);
    forUser = keep(forUser, reachable, _performForUser);
    if (_bars.showing == this) _systemBar.show(reachable);
  }

  /// A Mac has one bar for all views.
  bool get _shouldShow =>
      (isBarInWindow ? _bars.showingIn(_view) : _bars.showing) == this;

  /// What a command can run. The last command may have opened a dialog or left
  /// a page, with no frame since.
  List<Node> currentMenus({required bool isFromUser}) {
    _catchUp();
    return _bound.reachable(isUnderDialog: isFromUser && _isUnderDialog);
  }

  void _performForUser(UserAction action) => _perform(action, isFromUser: true);

  void performForApp(UserAction action) => _perform(action, isFromUser: false);

  void _perform(UserAction action, {required bool isFromUser}) {
    if (_isDisposed) return;
    if (action.isChoice) focus.restore();
    action.performIn(currentMenus(isFromUser: isFromUser));
  }

  /// A drawn bar acts on its own view, whichever has the focus.
  bool _isOwnFocus(FocusNode? node) {
    final view = viewIdOf(node?.context);
    return !isBarInWindow || view == null || _view == null || view == _view;
  }

  void _noticeFocus() {
    _bars.noticeFocusIn(viewIdOf(FocusManager.instance.primaryFocus?.context));
    _dialogs.lookForNavigators(focus.target);
    _rebuildIfStale();
  }

  /// `Actions`, navigators and `MenucBindings` tell nobody above them of a
  /// change, and nor can a bar that comes or goes. This asks for no frames.
  void _checkAfterEachFrame() {
    WidgetsBinding.instance.addPostFrameCallback((_) {
      if (_isDisposed) return;
      _checkAfterEachFrame();
      final wasOwnBuild = _hasAskedForBuild;
      _hasAskedForBuild = false;
      _rebuildIfStale(afterOwnBuild: wasOwnBuild);
    });
  }

  void _catchUp() {
    final dialogs = _dialogs.find(focus.target);
    final isUnderDialog = isUnderAny(dialogs, _context);
    final focusView = viewIdOf(focus.target?.context);
    final scoped = readScopedBindings(
      // A view with no bar of its own, such as a tool window, uses this one.
      views: {_view, if (_bars.showingIn(focusView) == null) focusView},
      focus: focus.target,
      dialogs: dialogs,
    );
    if (_bindings.applyScoped(scoped) || isUnderDialog != _isUnderDialog) {
      _isLookInDoubt = true;
    }
    _isUnderDialog = isUnderDialog;
  }

  void _rebuildIfStale({bool afterOwnBuild = false}) {
    _catchUp();
    // A page that reads `MenucBar.of` is rebuilt with the bar. If it makes a new
    // icon widget each time, following those would never end.
    final hasNewLook =
        _isLookInDoubt && !_looksCurrent(mindsIcons: !afterOwnBuild);
    _isLookInDoubt = false;
    if (_bound.haveActionsChanged() || hasNewLook || isShowing != _shouldShow) {
      _hasAskedForBuild = true;
      _rebuild();
    }
  }

  bool _looksCurrent({required bool mindsIcons}) {
    bool isSame(ShownMenus? shown, List<Node> nodes) =>
        shown != null &&
        (mindsIcons
            ? shown.nodes.drawsLike(nodes)
            : shown.nodes.looksLike(nodes));
    return isSame(forApp, _bound.greyed(_bound.all)) &&
        isSame(
          forUser,
          _bound.greyed(_bound.reachable(isUnderDialog: _isUnderDialog)),
        );
  }
}
