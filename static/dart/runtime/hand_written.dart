/// Lays out the items that an app writes in Dart, and gives them ids.
library;

import 'entry.dart';
import 'sections.dart';

/// The hand-written children of one menu, slot or bar.
final class HandWritten {
  /// Lays out as the plugin does: a separator after a group, and none before.
  ///
  /// The plugin sends menus without ids, which only iPadOS needs.
  HandWritten.asThePlugin({required bool menusNeedIds})
    : this._('dart:', false, menusNeedIds, true);

  /// Lays out as the KDL around the slot does.
  HandWritten.inSlot(String id, {required bool enabled})
    : this._('slot:$id', true, true, enabled);

  HandWritten._(this._path, this._canonical, this._menusNeedIds, this._enabled);

  final String _path;
  final bool _canonical;
  final bool _menusNeedIds;
  final bool _enabled;
  final Map<String, int> _labelsSeen = {};

  void addAll(List<Entry> entries, List<Entry> into) {
    for (final (index, entry) in entries.indexed) {
      if (entry.kind != Kind.group) {
        // What `AppMenus` has composed has its ids and its layout already.
        final isDone = entry.id != null || entry.kind == Kind.provided;
        into.add(isDone ? entry : _placed(entry));
        continue;
      }
      if (_canonical) endSection(into);
      addAll(entry.children, into);
      if (_canonical || index + 1 < entries.length) endSection(into);
    }
  }

  Entry _placed(Entry entry) {
    // Named by label rather than by position, so that a click in a menu that
    // was open during a rebuild can't run a neighbour's callback.
    final label = entry.label;
    final nth = _labelsSeen.update(label, (n) => n + 1, ifAbsent: () => 1);
    final id = '$_path/${label.replaceAll('/', '//')}#$nth';
    final isMenu = entry.kind == Kind.menu;
    final children = [if (isMenu) Entry.separator];
    if (isMenu) {
      final inner = HandWritten._(id, _canonical, _menusNeedIds, _enabled);
      inner.addAll(entry.children, children);
    }
    return Entry(
      entry.kind,
      id: isMenu && !_menusNeedIds ? null : id,
      label: label,
      enabled: _enabled && (entry.intent != null || entry.onSelected != null),
      checked: entry.checked,
      shortcut: entry.shortcut,
      rest: entry.rest,
      children: withoutLastSeparator(children),
      intent: entry.intent,
      onSelected: entry.onSelected,
    );
  }
}
