/// Lays out the items that an app writes in Dart, and gives them ids.
library;

import '../model/node.dart';
import '../model/sections.dart';
import 'hand_written.dart';

/// Where a group gets separators.
enum _GroupSeparators { after, around }

/// Places the hand-written children of one menu, slot or bar.
final class HandWrittenLayout {
  /// Lays out as the plugin does: a separator after a group, and none before.
  /// The plugin sends menus without ids, unless [menusNeedIds].
  HandWrittenLayout.asThePlugin({required bool menusNeedIds})
    : _path = 'dart:',
      _separators = _GroupSeparators.after,
      _sendsMenuIds = menusNeedIds,
      _enabled = true;

  /// Lays out as the KDL around the slot does.
  HandWrittenLayout.inSlot(String id, {required bool enabled})
    : _path = 'slot:$id',
      _separators = _GroupSeparators.around,
      _sendsMenuIds = true,
      _enabled = enabled;

  HandWrittenLayout._inMenu(this._path, HandWrittenLayout parent)
    : _separators = parent._separators,
      _sendsMenuIds = parent._sendsMenuIds,
      _enabled = parent._enabled;

  /// Whether [id] is that of a row which was given to the slot or menu [owner].
  static bool isGivenTo(String owner, String id) =>
      id.startsWith('slot:$owner/');

  final String _path;
  final _GroupSeparators _separators;
  final bool _sendsMenuIds;
  final bool _enabled;
  final Map<String, int> _labelsSeen = {};

  void addAll(List<HandWritten> parts, List<Node> into) {
    for (final (index, part) in parts.indexed) {
      switch (part) {
        case ReadyNodes(:final nodes):
          into.addAll(nodes);
        case HandWrittenItem():
          into.add(_item(part));
        case HandWrittenMenu():
          into.add(_menu(part));
        case HandWrittenGroup(:final members):
          final isEnclosed = _separators == _GroupSeparators.around;
          if (isEnclosed) into.endSection();
          addAll(members, into);
          if (isEnclosed || index + 1 < parts.length) into.endSection();
      }
    }
  }

  ItemNode _item(HandWrittenItem item) => ItemNode(
    id: _nextId(item.label),
    label: item.label,
    enabled: _enabled && item.handler != null,
    checked: item.checked,
    isCheckable: item.checked != null,
    shortcut: item.shortcut,
    icon: item.icon,
    appIcon: item.appIcon,
    handler: item.handler,
  );

  MenuNode _menu(HandWrittenMenu menu) {
    final id = _nextId(menu.label);
    final children = <Node>[const SeparatorNode()];
    HandWrittenLayout._inMenu(id, this).addAll(menu.children, children);
    return MenuNode(
      id: id,
      label: menu.label,
      children: children..dropLastSeparator(),
      icon: menu.icon,
      options: menu.options,
      isIdSent: _sendsMenuIds,
      enabled: _enabled,
      onOpen: menu.onOpen,
      onClose: menu.onClose,
    );
  }

  /// An id comes from the label and not from the position, so that a click in
  /// a menu that was open during a rebuild can't run a neighbour's callback.
  String _nextId(String label) {
    final nth = _labelsSeen.update(label, (n) => n + 1, ifAbsent: () => 1);
    return '$_path/${label.replaceAll('/', '//')}#$nth';
  }
}
