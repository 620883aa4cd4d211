/// Short ways to write menus, in which each id is the label.
library;

import 'package:menuc_runtime/src/core.dart';

const ctrl = Modifier.control;
const shift = Modifier.shift;
const alt = Modifier.alt;
const meta = Modifier.meta;
const line = SeparatorNode();

int code(String key) => key.runes.first;

Shortcut keys(String key, int modifiers) => Shortcut(code(key), modifiers);

ItemNode item(
  String label, {
  Shortcut? shortcut,
  bool enabled = true,
  bool? checked,
  Role? role,
  NativeIcon? icon,
  Handler? handler,
  RowDetails details = const RowDetails(),
}) => ItemNode(
  details: details,
  id: label,
  label: label,
  enabled: enabled,
  checked: checked,
  shortcut: shortcut,
  role: role,
  icon: icon,
  handler: handler,
);

/// It begins with a separator, as a compiled menu does.
MenuNode menu(
  String label,
  List<Node> children, {
  StandardMenu? standard,
  bool enabled = true,
}) => MenuNode(
  id: label,
  label: label,
  enabled: enabled,
  children: [line, ...children],
  options: (standard: standard, removesDefaults: false),
);

/// The labels in a line: `-` for a separator, `!` for grey, and `[…]` for a
/// menu's children.
String outline(List<Node> nodes) => nodes.map(_outline).join(' ');

String _outline(Node node) => switch (node) {
  ItemNode() => node.enabled ? node.label : '!${node.label}',
  MenuNode() => '${node.label}[${outline(node.children)}]',
  ProvidedNode() => node.type,
  SlotNode() => node.id,
  SeparatorNode() => '-',
};

final doesNothing = Handler(callback: () {});

/// An intent whose action comes and goes as a test says.
class FakeIntent implements FocusIntent {
  FakeIntent({this.hasAction = false, this.type = Object});

  @override
  final Type type;

  @override
  bool hasAction;

  int invocations = 0;

  @override
  bool invoke() {
    if (hasAction) invocations++;
    return hasAction;
  }
}
