/// What `use` does in a pop-up.
library;

import '../model/handler.dart';
import '../model/node.dart';
import '../model/tree.dart';

/// Puts the [bar]'s item in the place of each `use` among [nodes], and drops a
/// `use` whose item the bar lacks. Choosing one asks [runInBar] for its id.
List<Node> withUsedItems(
  List<Node> nodes,
  List<Node> bar, {
  required void Function(String id) runInBar,
}) {
  final barItems = {for (final item in bar.allItems) item.id: item};

  ItemNode? used(ItemNode place, {required bool isInEnabled}) {
    final item = barItems[place.details.uses];
    if (item == null) return null;
    return ItemNode(
      id: place.id,
      details: place.details,
      label: item.label,
      enabled: isInEnabled && item.enabled,
      icon: item.icon,
      appIcon: item.appIcon,
      checked: item.checked,
      isCheckable: item.isCheckable,
      shortcut: item.shortcut,
      role: item.role,
      handler: Handler(callback: () => runInBar(item.id)),
    );
  }

  List<Node> replaceIn(List<Node> nodes, {required bool isInEnabled}) => [
    for (final node in nodes)
      ?switch (node) {
        ItemNode() when node.details.uses != null => used(
          node,
          isInEnabled: isInEnabled,
        ),
        MenuNode() => node.withChildren(
          replaceIn(node.children, isInEnabled: node.enabled),
        ),
        _ => node,
      },
  ];

  return replaceIn(nodes, isInEnabled: true);
}

/// The items whose shortcuts a pop-up answers. The bar answers those it lends.
List<Node> ownItemsOf(List<Node> popup) => [
  ...popup.allItems.where((item) => item.details.uses == null),
];
