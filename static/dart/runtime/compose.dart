/// Merges a compiled bar with the app's bindings.
library;

import 'bar.dart';
import 'entry.dart';
import 'hand_written.dart';
import 'sections.dart';
import 'shortcut.dart';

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
    this.icon,
    this.items,
  });

  final void Function()? onSelected;
  final Object? intent;
  final bool? enabled;
  final bool? checked;
  final String? label;
  final bool? visible;
  final Json? shortcut;
  final Object? icon;
  final List<Entry>? items;

  bool get hasHandler => onSelected != null || intent != null;
}

/// One merge of a bar, a locale and the bindings of one build.
final class Composer {
  Composer(
    this._bar, {
    required this.labels,
    required this.bind,
    required this.roles,
    required this.onUnknown,
  });

  final Bar _bar;

  /// The translated labels, by id.
  final Map<String, String> labels;

  /// Gives null for an id that the app has no `MenuId` for.
  final Binding? Function(String id) bind;

  /// What each role does when its item has no handler of its own.
  final Map<String, Binding> roles;

  /// Told of each item or slot that is newer than the running app.
  final void Function(String id) onUnknown;

  /// The shortcuts that bindings have given, to items or within their `items`.
  final Set<Shortcut> _givenShortcuts = {};

  /// The ids of the items whose shortcut is the KDL's.
  final Set<String> _withCompiledShortcut = {};

  /// Like [compose], but a shortcut that a binding gives is taken from the item
  /// that has it in the KDL.
  List<Entry> composeAndRebind() {
    final menus = compose();
    if (_givenShortcuts.isEmpty) return menus;
    return mapEntries(menus, (entry) {
      final isTaken =
          _withCompiledShortcut.contains(entry.id) &&
          _givenShortcuts.contains(Shortcut.fromJson(entry.shortcut));
      return isTaken ? entry.copyWith(shortcut: noKeys) : entry;
    });
  }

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
    final label = binding.label ?? labels[id] ?? entry.label;
    enabled = enabled && (binding.enabled ?? entry.enabled);

    if (entry.kind == Kind.leaf) {
      final handler = binding.hasHandler ? binding : roles[role];
      _noteGiven(binding.shortcut);
      if (binding.shortcut == null && entry.shortcut != null) {
        _withCompiledShortcut.add(id);
      }
      return into.add(
        Entry(
          Kind.leaf,
          id: id,
          label: label,
          enabled: enabled && handler != null,
          checked: binding.checked ?? entry.checked,
          shortcut: entry.shortcutAfter(binding.shortcut),
          rest: entry.rest,
          icon: binding.icon,
          intent: handler?.intent,
          onSelected: handler?.onSelected,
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
      for (final item in walk(items)) {
        _noteGiven(item.shortcut);
      }
    }
    if (entry.kind == Kind.menu) {
      into.add(
        Entry(
          Kind.menu,
          id: id,
          label: label,
          rest: entry.rest,
          icon: binding.icon,
          children: withoutLastSeparator(children),
        ),
      );
    }
  }

  void _noteGiven(Json? keys) {
    if (Shortcut.fromJson(keys) case final shortcut?) {
      _givenShortcuts.add(shortcut);
    }
  }

  Binding _unbound(Entry entry, String? role) {
    if (entry.kind != Kind.menu && role == null) onUnknown(entry.id!);
    return const Binding();
  }
}
