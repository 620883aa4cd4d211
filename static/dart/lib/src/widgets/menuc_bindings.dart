/// Binds commands from any screen.
library;

import 'package:flutter/widgets.dart';

import '../core.dart';
import 'elements.dart';
import 'menu_binding.dart';
import 'reach.dart';
import 'this_app.dart';

/// Replaces the bindings of some ids for as long as it is in sight.
///
/// ```dart
/// MenucBindings(
///   bindings: {MenuId.fileSave: MenuBinding(onSelected: save, enabled: isDirty)},
///   child: editor,
/// )
/// ```
///
/// It draws nothing and needs no focus. Of two that bind one id, the one that
/// holds the focus wins, and otherwise the newer. One that is inside a dialog
/// is live while the dialog shows.
class MenucBindings extends StatefulWidget {
  const MenucBindings({super.key, required this.bindings, required this.child});

  /// Each replaces the whole of what `MenucBar.bind` gives for its id, except
  /// for a shortcut where it has none.
  final Map<MenuId, MenuBinding> bindings;
  final Widget child;

  @override
  State<MenucBindings> createState() => _MenucBindingsState();
}

/// The oldest first. A bar can't be rebuilt from below it during a build, so
/// these tell it nothing: it reads them after each frame, and before a command.
final Set<_MenucBindingsState> _mountedBindings = {};

class _MenucBindingsState extends State<MenucBindings> {
  @override
  void initState() {
    super.initState();
    _mountedBindings.add(this);
  }

  @override
  void dispose() {
    _mountedBindings.remove(this);
    super.dispose();
  }

  @override
  Widget build(BuildContext context) => widget.child;
}

typedef ScreenBindings = ScopedBindings<MenuId, MenuBinding, BuildContext>;

/// What the [MenucBindings] in some views now bind. Not for use in a build.
ScreenBindings readScopedBindings({
  required Set<int?> views,
  required FocusNode? focus,
  required Iterable<NavigatorState> navigators,
}) {
  if (_mountedBindings.isEmpty) return ScopedBindings(const []);
  final showing = <_MenucBindingsState, Reach>{
    for (final state in _mountedBindings)
      if (views.contains(viewIdOf(state.context)))
        state: reachOf(state.context, navigators: navigators),
  }..removeWhere((_, reach) => reach == Reach.hidden);
  final holders = statesAround<_MenucBindingsState>(focus?.context);
  // After a click on blank space, a route's or a pane's scope has the focus.
  // Bindings around the whole app must not then beat those of the page.
  if (focus is FocusScopeNode) {
    for (final state in showing.keys) {
      statesAround<_MenucBindingsState>(state.context).forEach(holders.remove);
    }
  }
  return ScopedBindings([
    for (final MapEntry(key: state, value: reach) in showing.entries)
      BindingScope(
        state.widget.bindings,
        owner: state.context,
        focusDistance: holders.contains(state) ? holders.indexOf(state) : null,
        isUnderDialog: reach == Reach.underDialog,
      ),
  ]);
}
