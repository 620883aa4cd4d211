/// Merges a compiled bar with the app's bindings.
library;

import 'bar.dart';
import 'entry.dart';
import 'hand_written.dart';

/// A `MenuBinding` without Flutter's types.
final class Binding {
  const Binding({
    this.onSelected,
    this.intent,
    this.enabled,
    this.checked,
    this.label,
    this.visible,
    this.shortcut,
    this.items,
  });

  final void Function()? onSelected;
  final Object? intent;
  final bool? enabled;
  final bool? checked;
  final String? label;
  final bool? visible;
  final Json? shortcut;
  final List<Entry>? items;
}

/// One merge of a bar, a locale and the bindings of one build.
final class Composer {
  Composer(
    this._bar, {
    required String? locale,
    required this.bind,
    required this.roleIntents,
    required this.onUnknown,
  }) : _labels = _bar.labels(locale);

  final Bar _bar;
  final Map<String, String> _labels;

  /// Gives null for an id that the app has no `MenuId` for.
  final Binding? Function(String id) bind;
  final Map<String, Object> roleIntents;

  /// Told of each item or slot that is newer than the running app.
  final void Function(String id) onUnknown;

  List<Entry> compose() {
    final menus = <Entry>[];
    for (final menu in _bar.menus) {
      _add(menu, menus, true);
    }
    return menus;
  }

  void _add(Entry entry, List<Entry> into, bool enabled) {
    final id = entry.id;
    if (id == null) {
      return entry.kind == Kind.separator ? endSection(into) : into.add(entry);
    }
    final role = _bar.roles[id];
    final binding = bind(id) ?? _unbound(entry, role);
    if (binding.visible == false) return;
    final label = binding.label ?? _labels[id] ?? entry.label;
    enabled = enabled && (binding.enabled ?? entry.enabled);

    if (entry.kind == Kind.leaf) {
      final isBound = binding.onSelected != null || binding.intent != null;
      final intent =
          isBound || role == null ? binding.intent : roleIntents[role];
      return into.add(
        Entry(
          Kind.leaf,
          id: id,
          label: label,
          enabled: enabled && (isBound || intent != null),
          checked: binding.checked ?? entry.checked,
          shortcut: binding.shortcut ?? entry.shortcut,
          rest: entry.rest,
          intent: intent,
          onSelected: binding.onSelected,
        ),
      );
    }

    // The hosts can't disable a menu, so its items are disabled instead.
    final children = entry.kind == Kind.slot ? into : [Entry.separator];
    for (final child in entry.children) {
      _add(child, children, enabled);
    }
    if (binding.items case final items?) {
      HandWritten.inSlot(id, enabled: enabled).addAll(items, children);
    }
    if (entry.kind == Kind.menu) {
      into.add(
        Entry(
          Kind.menu,
          id: id,
          label: label,
          rest: entry.rest,
          children: withoutLastSeparator(children),
        ),
      );
    }
  }

  Binding _unbound(Entry entry, String? role) {
    if (entry.kind != Kind.menu && role == null) onUnknown(entry.id!);
    return const Binding();
  }
}
