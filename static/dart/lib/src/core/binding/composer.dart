/// Applies the app's bindings to compiled menus.
library;

import '../keyboard/access_keys.dart';
import '../model/handler.dart';
import '../model/node.dart';
import '../model/sections.dart';
import '../model/shortcut.dart';
import '../model/standard.dart';
import '../model/tree.dart';
import 'binding.dart';
import 'hand_written_layout.dart';

/// Gives null for an id that the app has no value for.
typedef BindingOf = Binding? Function(String id);

/// Menus with the bindings of one build applied.
final class Composition {
  /// [_usualLetters] are those of the standard labels in the app's language.
  Composition(this._composer, this._compiled, this._usualLetters)
    : nodes = _composer.composeAndRebind(_compiled);

  final Composer _composer;
  final List<Node> _compiled;
  final Map<String, String> _usualLetters;
  final List<Node> nodes;

  /// [shown] is [nodes], perhaps with the items that they use from the bar.
  AccessKeys lettersOf(List<Node> shown) => AccessKeys(
    compiled: _compiled,
    bound: shown,
    invisible: _composer.invisible,
    usual: _usualLetters,
  );
}

/// Combines menus, a locale's labels and the bindings of one build.
final class Composer {
  Composer({
    required this.labels,
    required this.bind,
    required this.roles,
    required this.onUnknown,
    this.isInAppleBrowser = false,
  });

  /// The translated labels, by id.
  final Map<String, String> labels;

  final BindingOf bind;

  /// What each role does when its item has no handler of its own.
  final Map<Role, Handler> roles;

  /// Told of each item or slot that is newer than the running app.
  final void Function(String id) onUnknown;

  /// Whether `cmd` in the KDL is ⌘, although the payload says Ctrl.
  final bool isInAppleBrowser;

  /// The shortcuts that bindings have given, to items or within their `items`.
  final Set<Shortcut> _givenShortcuts = {};

  /// The ids of the items whose shortcut is the KDL's.
  final Set<String> _withCompiledShortcut = {};

  /// The ids of the radio items that a binding has checked.
  final Set<String> _chosenRadios = {};

  /// Each row of the KDL that a binding has left out, as it would have shown.
  /// It keeps its Alt letter, so that the others keep theirs.
  final Map<String, RowNode> invisible = {};

  List<Node> compose(List<Node> menus) {
    final composed = <Node>[];
    _addAll(menus, composed, isInEnabled: true);
    return composed;
  }

  /// Like [compose], but a shortcut that a binding gives is taken from the item
  /// that has it in the KDL.
  List<Node> composeAndRebind(List<Node> menus) {
    final composed = compose(menus);
    if (_givenShortcuts.isEmpty) return composed;
    return composed.mapItems((item) {
      final isTaken =
          _withCompiledShortcut.contains(item.id) &&
          _givenShortcuts.contains(item.shortcut);
      return isTaken ? item.withoutShortcut() : item;
    });
  }

  void _addAll(List<Node> nodes, List<Node> into, {required bool isInEnabled}) {
    for (final node in nodes) {
      switch (node) {
        case SeparatorNode():
          into.endSection();
        case ProvidedNode():
          into.add(node);
        case ItemNode():
          final binding = _binding(
            node.id,
            needsOne: node.role == null && node.details.uses == null,
          );
          final item = _item(node, binding, isInEnabled: isInEnabled);
          binding.visible == false ? invisible[item.id] = item : into.add(item);
        case MenuNode():
          final binding = _binding(node.id, needsOne: false);
          if (binding.visible == false) {
            invisible[node.id] = _menu(node, binding, const [], enabled: false);
            continue;
          }
          final enabled = isInEnabled && binding.enabled != false;
          final children = _children(node, binding, enabled: enabled);
          into.add(_menu(node, binding, children, enabled: enabled));
        case SlotNode(:final id):
          final binding = _binding(id, needsOne: true);
          if (binding.visible == false) continue;
          final enabled = isInEnabled && binding.enabled != false;
          _addGivenItems(id, binding, into, enabled: enabled);
      }
    }
  }

  Binding _binding(String id, {required bool needsOne}) {
    final binding = bind(id);
    if (binding == null && needsOne) onUnknown(id);
    return binding ?? const Binding();
  }

  ItemNode _item(ItemNode item, Binding binding, {required bool isInEnabled}) {
    final handler = binding.handler ?? roles[item.role];
    final enabled = isInEnabled && (binding.enabled ?? item.enabled);
    final isEditing = item.role?.isEditing ?? false;
    if (item.details.isRadio && binding.checked == true) {
      _chosenRadios.add(item.id);
    }
    return ItemNode(
      id: item.id,
      label: _label(item, binding),
      enabled: enabled && handler != null,
      checked: binding.checked ?? item.checked,
      isCheckable:
          binding.checked != null ||
          item.details.isCheckable ||
          item.details.isRadio ||
          item.checked == true,
      shortcut: _shortcut(item, binding),
      details: item.details,
      icon: item.icon,
      appIcon: binding.icon,
      role: item.role,
      handler: handler,
      overridesRole: isEditing && (binding.handler != null || !enabled),
    );
  }

  /// A native bar can't disable a menu, so its items are disabled too.
  List<Node> _children(
    MenuNode menu,
    Binding binding, {
    required bool enabled,
  }) {
    final children = <Node>[const SeparatorNode()];
    final firstHidden = menu.children.indexWhere(isHiddenItem);
    final rows = firstHidden < 0
        ? menu.children
        : menu.children.sublist(0, firstHidden);
    _addAll(rows, children, isInEnabled: enabled);
    _addGivenItems(menu.id, binding, children, enabled: enabled);
    children.dropLastSeparator();
    _addAll(menu.children.sublist(rows.length), children, isInEnabled: enabled);
    if (_chosenRadios.isNotEmpty) _keepOneChoice(children);
    return children;
  }

  /// A choice that a binding makes replaces the one that the KDL begins with.
  void _keepOneChoice(List<Node> children) {
    final groups = <Object, List<ItemNode>>{};
    var section = 0;
    for (final node in children) {
      if (node is SeparatorNode) section++;
      if (node is ItemNode && node.details.isRadio) {
        (groups[node.details.radioGroup ?? section] ??= []).add(node);
      }
    }
    bool isChosen(ItemNode item) => _chosenRadios.contains(item.id);
    for (final group in groups.values.where((group) => group.any(isChosen))) {
      for (final item in group.where((item) => !isChosen(item))) {
        children[children.indexOf(item)] = item.unchecked();
      }
    }
  }

  MenuNode _menu(
    MenuNode menu,
    Binding binding,
    List<Node> children, {
    required bool enabled,
  }) => MenuNode(
    id: menu.id,
    label: _label(menu, binding),
    children: children,
    enabled: enabled,
    icon: menu.icon,
    appIcon: binding.icon,
    details: menu.details,
    options: menu.options,
  );

  String _label(RowNode row, Binding binding) =>
      binding.label ?? labels[row.id] ?? row.label;

  Shortcut? _shortcut(ItemNode item, Binding binding) {
    final change = binding.shortcut;
    if (change == null) {
      final onApple = isInAppleBrowser ? item.details.onApple : null;
      final keys = onApple == null ? item.shortcut : onApple.keys;
      if (keys != null) _withCompiledShortcut.add(item.id);
      return keys;
    }
    if (change.keys case final keys? when binding.visible != false) {
      _givenShortcuts.add(keys);
    }
    return change.keys;
  }

  void _addGivenItems(
    String id,
    Binding binding,
    List<Node> into, {
    required bool enabled,
  }) {
    final items = binding.items;
    if (items == null) return;
    final start = into.length;
    HandWrittenLayout.inSlot(id, enabled: enabled).addAll(items, into);
    for (final item in into.sublist(start).allItems) {
      if (item.shortcut case final keys?) _givenShortcuts.add(keys);
    }
  }
}
