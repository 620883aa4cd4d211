/// The state behind one `MenucBar`.
library;

import 'package:flutter/widgets.dart';

import '../../core.dart';
import '../app_menu_source.dart';
import '../binding_reader.dart';
import '../command_tree.dart';
import '../commands.dart';
import '../elements.dart';
import '../intents.dart';
import '../menu_binding.dart';
import '../menuc_bindings.dart';
import '../reach.dart';
import '../spelling.dart';
import '../system_bar.dart';
import '../this_app.dart';
import '../watcher.dart';
import 'application_roles.dart';
import 'command_focus.dart';

/// Binds the menus in each build, keeps them in step with the focus and with
/// dialogs, and runs what the user chooses.
final class BarController {
  BarController(this._context, {required VoidCallback rebuild})
    : _rebuild = rebuild {
    _bars.add(this);
    source.addListener(_rebuild);
    _systemBar = _sharedSystemBar ??= SystemBar(
      source,
      onAction: (action) => _bars.showing?._perform(action, Caller.user),
    );
    focus = CommandFocus(onChange: _noticeFocus, isOwn: _isOwnFocus);
    Watcher.add(_lookAfterFrame);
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
  late final _roles = {
    ..._target.editingRoles,
    if (mayHaveApplicationRoles) ...applicationRoles(_context),
  };
  late final _bindings = BarBindings<MenuId, MenuBinding, BuildContext>(
    BoundMenus(_roles),
    idOf: menuIdOf,
    // A screen's own actions answer its intents, wherever the focus is.
    readScoped: (binding, screen) =>
        BindingReader(source, _target.orElse(screen)).read(() => binding),
  );
  late final looks = BarLooks(_bindings.menus, source.log, _perform);
  late final commands = MenucCommands(
    () => looks.shownTo(Caller.app)?.publicCommands ?? const [],
    isNative: _systemBar.isShown,
  );

  /// Whether it has the bar of its view, as of its last build.
  bool isShowing = false;

  /// The navigators whose dialogs may block it: the app's own, and those that
  /// the focus has been in. It may leave a tab while that still has a dialog.
  final Set<NavigatorState> _navigators = {};
  NavigatorState? _navigatorBelow;

  int? _view;
  bool _wasInFront = false;
  bool _isDisposed = false;

  /// Whether the next build is one that this controller has asked for.
  bool _hasAskedForBuild = false;

  SystemKeys get systemKeys => _systemBar.keys;

  void dispose() {
    _isDisposed = true;
    Watcher.remove(_lookAfterFrame);
    focus.dispose();
    _bars.remove(this);
    source.removeListener(_rebuild);
    AppMenuSource.release();
    if (_bars.all.isNotEmpty) return;
    _sharedSystemBar = null;
    _systemBar.clear();
  }

  /// Must be called in the bar's build, so that [bind] can depend on things.
  void update(MenuBinding Function(MenuId id) bind, Locale? locale) {
    _view = viewIdOf(_context);
    // A frame without a bar would make the page jump, so a tab or a page that
    // comes to the front doesn't wait for the watcher to see that.
    final isVisible = Visibility.of(_context);
    final isInFront = isVisible && (ModalRoute.of(_context)?.isCurrent ?? true);
    if (!isVisible || isInFront && !_wasInFront) {
      _bars.report(this, isInSight: isVisible, view: _view);
    }
    _wasInFront = isInFront;
    isShowing = _shouldShow;

    final reader = BindingReader(source, _target);
    _bindings.bindInBuild(
      (id) => reader.read(() => bind(id)),
      (bindingOf) =>
          reader.compose(source.menus.bar, bindingOf, locale, _roles),
    );
    looks.update(_bindings.accessKeys, spellingOf(_context));
    if (_bars.showing == this) {
      _systemBar.show(looks.shownTo(Caller.user)!.nodes);
    }
  }

  /// A Mac has one bar for all views.
  bool get _shouldShow =>
      (isBarInWindow ? _bars.showingIn(_view) : _bars.showing) == this;

  /// What [caller] can run. The last command may have opened a dialog or left a
  /// page, with no frame since.
  List<Node> currentMenus(Caller caller) {
    _catchUp();
    return looks.menusFor(caller);
  }

  void _perform(UserAction action, Caller caller) {
    if (_isDisposed) return;
    if (action.isChoice) focus.restore();
    action.performIn(currentMenus(caller));
  }

  /// A drawn bar acts on its own view, whichever has the focus.
  bool _isOwnFocus(FocusNode? node) {
    final view = viewIdOf(node?.context);
    return !isBarInWindow || view == null || _view == null || view == _view;
  }

  /// A new navigator takes the focus, so this is the time to look for one.
  void _noticeFocus() {
    _bars.noticeFocusIn(viewIdOf(FocusManager.instance.primaryFocus?.context));
    if (_navigatorBelow?.mounted != true) {
      _navigatorBelow = navigatorBelow(_context);
    }
    _navigators
      ..removeWhere((navigator) => !navigator.mounted)
      ..addAll([?_navigatorBelow, ...statesAround(focus.target?.context)]);
    _rebuildIfStale(mindsIcons: true);
  }

  /// A page that reads `MenucBar.of` is rebuilt with the bar. If it makes a new
  /// icon widget each time, following those would never end.
  void _lookAfterFrame() {
    final wasOwnBuild = _hasAskedForBuild;
    _hasAskedForBuild = false;
    _rebuildIfStale(mindsIcons: !wasOwnBuild);
  }

  void _rebuildIfStale({required bool mindsIcons}) {
    _catchUp();
    if (looks.isStale(mindsIcons: mindsIcons) || isShowing != _shouldShow) {
      _hasAskedForBuild = true;
      _rebuild();
    }
  }

  void _catchUp() {
    Reach reachAt(BuildContext context) =>
        reachOf(context, navigators: _navigators, focus: focus.target);
    var reach = reachAt(_context);
    _bars.report(this, isInSight: reach != Reach.hidden, view: _view);
    // The only bar serves the pages that cover its own too.
    if (reach == Reach.hidden) {
      final around = rootNavigatorOf(_context);
      if (around != null) reach = reachAt(around.context);
    }
    final focusView = viewIdOf(focus.target?.context);
    final scoped = readScopedBindings(
      // A view with no bar of its own, such as a tool window, uses this one.
      views: {_view, if (_bars.showingIn(focusView) == null) focusView},
      focus: focus.target,
      navigators: _navigators,
    );
    looks.notice(reach, hasNewBindings: _bindings.applyScoped(scoped));
  }
}
