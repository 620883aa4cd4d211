/// Keeps separators tidy, whatever is hidden or added.
library;

import 'icon.dart';
import 'node.dart';

extension Sections on List<Node> {
  /// Adds a separator, unless there is one already.
  void endSection() {
    if (lastOrNull is! SeparatorNode) add(const SeparatorNode());
  }

  /// Drops a closing separator, but never the one that opens every menu.
  void dropLastSeparator() {
    if (length > 1 && last is SeparatorNode) removeLast();
  }

  /// What a native bar is sent.
  List<Node> get withoutHidden => [
    for (final node in this)
      if (node is MenuNode)
        node.withChildren(node.children.withoutHidden)
      else if (!isHiddenItem(node))
        node,
  ];

  /// Whether any row has an icon that Flutter can draw.
  bool get hasDrawnIcons => any(
    (node) =>
        node is RowNode && (node.appIcon != null || node.icon is ImageFileIcon),
  );

  /// What Flutter can draw: no hidden or provided item, no empty menu, and separators
  /// only between sections.
  List<Node> get drawable {
    final kept = <Node>[];
    for (final node in this) {
      switch (node) {
        case ItemNode():
          if (!node.details.isHidden) kept.add(node);
        case MenuNode():
          final children = node.children.drawable;
          if (children.isNotEmpty) kept.add(node.withChildren(children));
        case SeparatorNode():
          if (kept.isNotEmpty) kept.endSection();
        case ProvidedNode() || SlotNode():
          continue;
      }
    }
    return kept..dropLastSeparator();
  }
}
