/// From Flutter's and the plugin's classes to pure Dart.
library;

import 'package:enhanced_platform_menu/enhanced_platform_menu.dart';
import 'package:flutter/widgets.dart';

import '../menus.g.dart';
import 'app_menus.dart';
import 'bar.dart';
import 'compose.dart';
import 'entry.dart';

const _roleIntents = <String, Intent>{
  'undo': UndoTextIntent(SelectionChangedCause.keyboard),
  'redo': RedoTextIntent(SelectionChangedCause.keyboard),
  'cut': CopySelectionTextIntent.cut(SelectionChangedCause.keyboard),
  'copy': CopySelectionTextIntent.copy,
  'paste': PasteTextIntent(SelectionChangedCause.keyboard),
  'delete': DeleteCharacterIntent(forward: false),
  'select-all': SelectAllTextIntent(SelectionChangedCause.keyboard),
};

/// Turns an app's menu items into entries, with [AppMenus] standing for a bar.
final class Converter {
  Converter(this._bar, this._log);

  final Bar _bar;
  final void Function(String message) _log;

  List<Entry> entries(List<PlatformMenuItem> items) => [
    for (final item in items)
      if (item is AppMenus) ..._compose(item) else _entry(item),
  ];

  List<Entry> _compose(AppMenus menus) {
    Binding? bind(String id) {
      final menuId = menuIds[id];
      if (menuId == null) return null;
      final binding = menus.bind(menuId);
      final items = binding.items;
      return Binding(
        onSelected: binding.onSelected,
        intent: binding.intent,
        enabled: binding.enabled,
        checked: binding.checked,
        label: binding.label,
        visible: binding.visible,
        shortcut: _shortcut(binding.shortcut),
        items: items == null ? null : entries(items),
      );
    }

    void hint(String id) => _log(
      '`$id` is newer than this app, so it does nothing yet. Add it to the '
      '`bind` of AppMenus and hot reload.',
    );

    return Composer(
      _bar,
      locale: menus.locale?.toString(),
      bind: bind,
      roleIntents: _roleIntents,
      onUnknown: hint,
    ).compose();
  }

  Entry _entry(PlatformMenuItem item) {
    switch (item) {
      case PlatformMenuItemGroup():
        return Entry(Kind.group, children: entries(item.members));
      case PlatformMenu():
        final children = entries(item.menus);
        return Entry(Kind.menu, label: item.label, children: children);
      case EnhancedPlatformMenu():
        return Entry(
          Kind.menu,
          label: item.label,
          children: entries(item.menus),
          rest: {
            'identifier': item.identifier?.name,
            'removeDefaults': item.removeDefaultItems,
            ...?item.icon?.serialize(),
          },
        );
      case PlatformProvidedMenuItem():
        if (item.type == PlatformProvidedMenuItemType.servicesSubmenu) {
          _log(
            'the host drops servicesSubmenu; use a menu with the identifier '
            '`services`.',
          );
        }
        return Entry(Kind.provided, rest: {'type': item.type.name});
      default:
        final enhanced = item is EnhancedPlatformMenuItem ? item : null;
        return Entry(
          Kind.leaf,
          label: item.label,
          checked: enhanced?.checked,
          shortcut: _shortcut(item.shortcut),
          rest: enhanced?.icon?.serialize() ?? const {},
          intent: item.onSelectedIntent,
          onSelected: item.onSelected,
        );
    }
  }

  Json? _shortcut(MenuSerializableShortcut? shortcut) {
    final keys = shortcut?.serializeForMenu().toChannelRepresentation();
    if (keys case {
      'shortcutCharacter': final String character,
      'shortcutModifiers': final int bits,
    }) {
      // The hosts read a character only under these names.
      return {
        ...keys,
        'character': character,
        'meta': bits & 1 != 0,
        'shift': bits & 2 != 0,
        'alt': bits & 4 != 0,
        'control': bits & 8 != 0,
      };
    }
    return keys;
  }
}
