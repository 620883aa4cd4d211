/// The menus of one build, as the app and as the user get them.
library;

import '../model/handler.dart';
import '../model/node.dart';
import '../model/standard.dart';
import '../model/tree.dart';
import 'hand_written_layout.dart';
import 'intent_availability.dart';
import 'reach.dart';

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

  /// What the user can run, by mouse or by keys, from a bar in this [reach].
  List<Node> within(Reach reach) => switch (reach) {
    Reach.reachable || Reach.hidden => _menus,
    Reach.underDialog => _blocked(_underDialog),
    Reach.lockedOut => _blocked(_lockedOut),
  };

  /// [menus], with the items greyed whose intent has no action.
  List<Node> greyed(List<Node> menus) => _availability.grey(menus);

  /// Says whether [greyed] has another result now.
  bool haveActionsChanged() => _availability.refresh();

  /// The titles still open, to show why nothing can be chosen.
  List<Node> _blocked(ItemNode Function(ItemNode item) block) => [
    for (final node in _menus.mapItems(block))
      if (node is MenuNode)
        node.withChildren([...node.children.map(_greyIfEmptied)])
      else
        node,
  ];

  static Node _greyIfEmptied(Node node) {
    if (node is! MenuNode) return node;
    final children = [...node.children.map(_greyIfEmptied)];
    final hasChoice = children.any(
      (row) =>
          row is ProvidedNode ||
          row is RowNode && row.enabled && !isHiddenItem(row),
    );
    return node.withChildren(children, enabled: node.enabled && hasChoice);
  }

  ItemNode _underDialog(ItemNode item) {
    final isOfDialog = _boundInDialog.any(
      (id) => id == item.id || HandWrittenLayout.isGivenTo(id, item.id),
    );
    if (isOfDialog || item.details.worksInDialogs) return item;
    return _plainRoleOrGrey(item);
  }

  /// A locked app can still be quit, unless the app has a Quit of its own.
  ItemNode _lockedOut(ItemNode item) =>
      item.role == Role.quit && item.handler == _roles[Role.quit]
      ? item
      : _plainRoleOrGrey(item);

  /// The app's commands act on what is behind, and so does whatever it has
  /// bound to a role. The fields in front need the plain role.
  ItemNode _plainRoleOrGrey(ItemNode item) {
    final role = item.role;
    if (role == null || !role.isEditing) return item.disabled();
    return item.asPlainRole(_roles[role]);
  }
}
