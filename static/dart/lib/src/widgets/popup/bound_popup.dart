/// One pop-up with the app's bindings.
library;

import 'package:flutter/widgets.dart';

import '../../core.dart';
import '../app_menu_source.dart';
import '../bar/bar_controller.dart';
import '../binding_reader.dart';
import '../elements.dart';
import '../intents.dart';
import '../menu_binding.dart';
import '../spelling.dart';

/// Gives each id of a pop-up its behaviour.
typedef PopupBind<Id extends Enum> =
    MenuBinding Function(BuildContext context, Id id);

/// Takes a pop-up through the steps that the bar goes through, and adds the
/// items that it uses from the bar.
final class BoundPopup<Id extends Enum> {
  BoundPopup(this.context, this.source, this.popup, this._bind);

  final BuildContext context;
  final AppMenuSource source;
  final MenucPopup<Id> popup;
  PopupBind<Id> _bind;

  /// Whether the next [bindInBuild] has work to do.
  bool isDue = true;

  late final _target = IntentTarget(_intentContexts);
  late final _look = PopupLook(
    popup.name,
    BoundMenus(_target.editingRoles),
    source.log,
    () => BarController.nearest(context)?.looks.shownTo(Caller.app),
  );

  /// With the newest handlers, as of the last [bindInBuild].
  List<Node> get nodes => _look.nodes;

  /// As the KDL has them, without calling any `bind`.
  List<Node> get unboundNodes => _compose((_) => const Binding()).nodes;

  void follow(PopupBind<Id> bind) {
    _bind = bind;
    isDue = true;
  }

  void bindInBuild({bool isQuiet = false}) {
    if (!isDue) return;
    final reader = BindingReader(source, _target, isQuiet: isQuiet);
    Binding? bindingOf(String name) => switch (popup.idOf(name)) {
      final id? => reader.read(() => _bind(context, id)),
      null => null,
    };
    _look.update(_compose(bindingOf), spellingOf(context));
    isDue = false;
  }

  ShownMenus get shown => _look.shown(_perform);

  Composition _compose(BindingOf bind) =>
      BindingReader(source, _target).compose(
        source.menus.popup(popup.name),
        bind,
        Localizations.maybeLocaleOf(context),
        _target.editingRoles,
      );

  /// Nothing runs for a widget that has left the tree, but a menu may close.
  void _perform(UserAction action) {
    if (!action.isChoice) return action.performIn(nodes);
    if (isInTree(context)) action.performIn(_look.withBarsItems(nodes));
    // A tray's menu is used while the window is hidden, when Flutter builds nothing.
    final binding = WidgetsBinding.instance;
    if (!binding.framesEnabled) binding.scheduleForcedFrame();
  }

  /// A pop-up is about what was clicked, so that comes before a focus elsewhere.
  List<BuildContext> _intentContexts() {
    final focus = FocusManager.instance.primaryFocus?.context;
    var isFocusInside = false;
    if (focus != null && isInTree(focus)) {
      focus.visitAncestorElements(
        (element) => !(isFocusInside = element == context),
      );
    }
    return [if (!isFocusInside) context, ?focus];
  }
}
