/// Keeps separators tidy, whatever is hidden or added.
library;

import 'entry.dart';

/// Adds a separator, unless there is one already.
void endSection(List<Entry> children) {
  if (children.lastOrNull?.kind != Kind.separator) {
    children.add(Entry.separator);
  }
}

/// Drops a closing separator, but never the one that opens every menu.
List<Entry> withoutLastSeparator(List<Entry> children) {
  if (children.length > 1 && children.last.kind == Kind.separator) {
    children.removeLast();
  }
  return children;
}

/// What Flutter can draw of [entries]: no provided item, no empty menu, and
/// separators only between sections.
List<Entry> drawable(List<Entry> entries) {
  final kept = <Entry>[];
  for (final entry in entries) {
    if (entry.kind == Kind.leaf) kept.add(entry);
    if (entry.kind == Kind.separator && kept.isNotEmpty) endSection(kept);
    final children = drawable(entry.children);
    if (children.isNotEmpty) kept.add(entry.copyWith(children: children));
  }
  return withoutLastSeparator(kept);
}
