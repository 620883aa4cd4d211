/// Walking, changing and comparing trees of nodes.
library;

import 'node.dart';

extension NodeTree on List<Node> {
  /// Every menu and item at any depth, parents first.
  List<RowNode> get allRows {
    final rows = <RowNode>[];
    void add(Node node) {
      if (node is RowNode) rows.add(node);
      if (node is MenuNode) node.children.forEach(add);
    }

    forEach(add);
    return rows;
  }

  Iterable<ItemNode> get allItems => allRows.whereType<ItemNode>();

  ItemNode? itemWithId(String id) =>
      allItems.where((item) => item.id == id).firstOrNull;

  MenuNode? menuWithId(String id) =>
      allRows.whereType<MenuNode>().where((menu) => menu.id == id).firstOrNull;

  /// The same tree, with what [change] makes of each item.
  List<Node> mapItems(ItemNode Function(ItemNode item) change) => [
    for (final node in this)
      switch (node) {
        ItemNode() => change(node),
        MenuNode() => node.withChildren(node.children.mapItems(change)),
        _ => node,
      },
  ];

  /// Whether a native bar would show the same. Handlers don't count.
  bool looksLike(List<Node> other) => _allMatch(this, other, _looksSame);

  /// Whether Flutter would draw the same, which also shows the app's icons.
  bool drawsLike(List<Node> other) => _allMatch(this, other, _drawsSame);
}

bool _allMatch(
  List<Node> these,
  List<Node> those,
  bool Function(Node one, Node other) match,
) {
  if (identical(these, those)) return true;
  if (these.length != those.length) return false;
  for (var index = 0; index < these.length; index++) {
    final (one, other) = (these[index], those[index]);
    if (!match(one, other)) return false;
    if (one is MenuNode && other is MenuNode) {
      if (!_allMatch(one.children, other.children, match)) return false;
    }
  }
  return true;
}

bool _looksSame(Node one, Node other) => switch (one) {
  ItemNode() =>
    other is ItemNode &&
        _isSameRow(one, other) &&
        one.checked == other.checked &&
        one.shortcut == other.shortcut,
  MenuNode() =>
    other is MenuNode && _isSameRow(one, other) && one.options == other.options,
  SeparatorNode() => other is SeparatorNode,
  ProvidedNode() => other is ProvidedNode && one.type == other.type,
  SlotNode() => other is SlotNode && one.id == other.id,
};

bool _isSameRow(RowNode one, RowNode other) =>
    one.id == other.id &&
    one.label == other.label &&
    one.enabled == other.enabled &&
    one.icon == other.icon;

bool _drawsSame(Node one, Node other) =>
    _looksSame(one, other) &&
    (one is! RowNode || other is RowNode && _hasSameExtras(one, other)) &&
    (one is! ItemNode ||
        other is ItemNode && one.isCheckable == other.isCheckable);

bool _hasSameExtras(RowNode one, RowNode other) =>
    one.appIcon == other.appIcon && identical(one.details, other.details);
