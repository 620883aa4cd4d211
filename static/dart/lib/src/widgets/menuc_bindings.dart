/// Binds commands from any screen.
library;

import 'package:flutter/widgets.dart';

import '../core.dart';
import 'elements.dart';
import 'menu_binding.dart';
import 'routes.dart';
import 'this_app.dart';
import 'visibility.dart';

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

  /// Each replaces the whole of what `MenucBar.bind` gives for its id.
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
  required Set<Route<Object?>> dialogs,
}) {
  if (_mountedBindings.isEmpty) return ScopedBindings(const []);
  final showing = <BuildContext, MenucBindings>{
    for (final _MenucBindingsState(:context, :widget) in _mountedBindings)
      if (views.contains(viewIdOf(context)) && isShowingNow(context))
        context: widget,
  };
  final holders = _bindingsAround(focus?.context);
  // After a click on blank space, a route's or a pane's scope has the focus.
  // Bindings around the whole app must not then beat those of the page.
  if (focus is FocusScopeNode) {
    final outer = {...showing.keys.expand(_bindingsAround)};
    holders.removeWhere(outer.contains);
  }
  return ScopedBindings([
    for (final MapEntry(key: context, value: widget) in showing.entries)
      BindingScope(
        widget.bindings,
        owner: context,
        focusDistance: holders.contains(context)
            ? holders.indexOf(context)
            : null,
        isInDialog: dialogs.isNotEmpty && !isUnderAny(dialogs, context),
      ),
  ]);
}

/// The innermost first.
List<BuildContext> _bindingsAround(BuildContext? context) => [
  for (final state in statesAround<_MenucBindingsState>(context)) state.context,
];
