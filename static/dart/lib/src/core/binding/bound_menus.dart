/// The menus of one build, as the app and as the user get them.
library;

import '../model/handler.dart';
import '../model/node.dart';
import '../model/standard.dart';
import '../model/tree.dart';
import 'hand_written_layout.dart';
import 'intent_availability.dart';

/// Keeps the newest handlers, and decides what is grey.
final class BoundMenus {
  /// [_roles] is what each role does when the app binds nothing to it.
  BoundMenus(this._roles);

  final Map<Role, Handler> _roles;
  final _availability = IntentAvailability();

  List<Node> _menus = const [];
  Set<String> _boundInDialog = const {};

  /// With the bindings applied, and nothing greyed by focus or dialogs. What
  /// the app invokes runs from here, since a command palette is a dialog.
  List<Node> get all => _menus;

  /// [boundInDialog] has the ids whose bindings come from the dialog on top.
  void replace(List<Node> menus, {Set<String> boundInDialog = const {}}) {
    _menus = menus;
    _boundInDialog = boundInDialog;
    _availability.forget();
  }

  /// What the user can run from the bar, or by its keys.
  List<Node> reachable({required bool isUnderDialog}) =>
      isUnderDialog ? _menus.mapItems(_underDialog) : _menus;

  /// [menus], with the items greyed whose intent has no action.
  List<Node> greyed(List<Node> menus) => _availability.grey(menus);

  /// Says whether [greyed] has another result now.
  bool haveActionsChanged() => _availability.refresh();

  /// The app's commands act on what is behind the dialog, and so does whatever
  /// it has bound to a role. The dialog's own fields need the plain role.
  ItemNode _underDialog(ItemNode item) {
    final isOfDialog = _boundInDialog.any(
      (id) => id == item.id || HandWrittenLayout.isGivenTo(id, item.id),
    );
    if (isOfDialog || item.details.worksInDialogs) return item;
    final role = item.role;
    if (role == null || !role.isEditing) return item.disabled();
    return item.asPlainRole(_roles[role]);
  }
}
