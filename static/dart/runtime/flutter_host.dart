/// The macOS bar of an app without the plugin.
library;

import 'entry.dart';
import 'host.dart';

/// The order into which the plugin sorts menus. Null is the app's own.
const _menuOrder = [
  'application',
  'file',
  'edit',
  'format',
  'view',
  null,
  'services',
  'window',
  'help',
];

/// The engine's own host, on the channel `flutter/menu`.
final class FlutterHost implements Host {
  FlutterHost(this._send, {required this.providedTypes});

  final Send _send;

  /// The names of `PlatformProvidedMenuItemType`, which is sent by index.
  final List<String> providedTypes;

  /// This host's ids are numbers. An item keeps its own, and no other item is
  /// ever given it, so a click in a menu that was open during a rebuild is safe.
  Map<String, int> _numbers = {};
  int _lastNumber = 0;

  @override
  Future<void> show(List<Entry> menus) {
    _numbers = {
      for (final id in walk(menus).map((entry) => entry.id).nonNulls)
        id: _numbers[id] ?? ++_lastNumber,
    };
    final sorted = [
      for (final identifier in _menuOrder)
        ...menus.where((menu) => menu.rest['identifier'] == identifier),
    ];
    // A menu with no children would be an item, which a bar can't hold.
    return _send('Menu.setMenus', {
      '0': [...sorted.map(_node).where((menu) => menu['enabled'] == true)],
    });
  }

  @override
  String? chosenId(String method, Object? arguments) =>
      method == 'Menu.selectedCallback'
      ? _numbers.keys.where((id) => _numbers[id] == arguments).firstOrNull
      : null;

  Json _node(Entry entry) {
    final isServices = entry.rest['identifier'] == 'services';
    final provided = isServices ? 'servicesSubmenu' : entry.rest['type'];
    final number = _numbers[entry.id] ?? ++_lastNumber;
    if (provided is String) {
      final index = providedTypes.indexOf(provided);
      return {'id': number, 'enabled': true, 'platformProvidedMenu': index};
    }
    if (entry.kind == Kind.separator) return {'id': number, 'isDivider': true};
    if (entry.kind == Kind.menu) {
      final rows = entry.children.skipWhile(
        (child) => child.kind == Kind.separator,
      );
      // A separator keeps an empty Help a menu, for the system's search field.
      final children = rows.isEmpty && entry.rest['identifier'] == 'help'
          ? const [Entry.separator]
          : rows;
      return {
        'id': number,
        'label': entry.label,
        'enabled': children.isNotEmpty,
        'children': [...children.map(_node)],
      };
    }
    return {
      'id': number,
      'label': entry.checked == true ? '✓ ${entry.label}' : entry.label,
      'enabled': entry.enabled,
      for (final MapEntry(:key, :value) in (entry.shortcut ?? noKeys).entries)
        if (key.startsWith('shortcut')) key: value,
    };
  }
}
