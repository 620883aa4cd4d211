/// The macOS bar of an app without the plugin.
library;

import '../model/node.dart';
import '../model/standard.dart';
import '../model/tree.dart';
import '../model/user_action.dart';
import '../payload/json.dart';
import 'native_host.dart';

/// The engine's own host, on the channel `flutter/menu`.
final class FlutterHost implements NativeHost {
  FlutterHost(this._send, {required this.providedTypes, required this.order});

  final SendToHost _send;

  /// The names of `PlatformProvidedMenuItemType`, which is sent by index.
  final List<String> providedTypes;

  /// The order of the top-level menus, since this host doesn't sort them.
  final List<StandardMenu?> order;

  /// This host's ids are numbers. An item keeps its own, and no other item is
  /// ever given it, so a click in a menu that was open during a rebuild is safe.
  Map<String, int> _numbers = {};
  int _lastNumber = 0;

  @override
  String get name => 'macOS';

  @override
  Future<void> show(List<Node> menus) {
    _numbers = {
      for (final row in menus.allRows) row.id: _numbers[row.id] ?? _newNumber(),
    };
    final sorted = [
      for (final standard in order)
        ...menus.where((node) => _standardOf(node) == standard),
    ];
    // A menu with no children would be an item, which a bar can't hold.
    return _send('Menu.setMenus', {
      '0': [...sorted.map(_node).where((menu) => menu['enabled'] == true)],
    });
  }

  @override
  UserAction? read(String method, Object? arguments) {
    final id = _numbers.keys
        .where((id) => _numbers[id] == arguments)
        .firstOrNull;
    if (id == null) return null;
    return switch (method) {
      'Menu.selectedCallback' => UserAction.choose(id),
      'Menu.opened' => UserAction.open(id),
      'Menu.closed' => UserAction.close(id),
      _ => null,
    };
  }

  int _newNumber() => ++_lastNumber;

  static StandardMenu? _standardOf(Node node) =>
      node is MenuNode ? node.standard : null;

  Json _node(Node node) => switch (node) {
    MenuNode(standard: StandardMenu.services) => _provided('servicesSubmenu'),
    MenuNode() => _menu(node),
    ItemNode() => {
      'id': _numbers[node.id],
      'label': node.checked == true ? '✓ ${node.label}' : node.label,
      'enabled': node.enabled,
      if (node.shortcut case final shortcut?) ...writeShortcut(shortcut),
    },
    ProvidedNode() => _provided(node.type),
    SeparatorNode() || SlotNode() => {'id': _newNumber(), 'isDivider': true},
  };

  Json _provided(String type) => {
    'id': _newNumber(),
    'enabled': true,
    'platformProvidedMenu': providedTypes.indexOf(type),
  };

  Json _menu(MenuNode menu) {
    final rows = menu.children.skipWhile((child) => child is SeparatorNode);
    // A separator keeps an empty Help a menu, for the system's search field.
    final children = rows.isEmpty && menu.standard == StandardMenu.help
        ? const [SeparatorNode()]
        : rows;
    return {
      'id': _numbers[menu.id],
      'label': menu.label,
      'enabled': children.isNotEmpty,
      'children': [...children.map(_node)],
    };
  }
}
