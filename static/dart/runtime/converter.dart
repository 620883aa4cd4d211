/// From Flutter's classes to pure Dart.
library;

import 'package:flutter/widgets.dart';

import '../menus.g.dart';
import 'app_menus.dart';
import 'compose.dart';
import 'entry.dart';
import 'intents.dart';
import 'link.dart';
import 'menu_binding.dart';
import 'plugin.dart';
import 'session.dart';
import 'shortcut.dart';

/// Turns one build's bindings and menu items into entries.
final class Converter {
  Converter(this._session);

  final Session _session;
  bool _hasReported = false;

  /// Whether the app's `bind` has been called.
  bool hasBound = false;

  /// With [AppMenus] standing for the session's bar.
  List<Entry> entries(List<PlatformMenuItem> items) => [
    for (final item in items)
      if (item is AppMenus)
        ...composer(item.bind, locale: item.locale).compose()
      else
        _entry(item),
  ];

  Composer composer(
    MenuBinding Function(MenuId id) bind, {
    required Locale? locale,
    Map<String, Binding> roles = editingRoles,
  }) {
    final bar = _session.bar;
    hasBound = true;
    return Composer(
      bar,
      labels: locale == null
          ? const {}
          : bar.labels('$locale', modernise: _modernise),
      bind: (id) => _binding(menuIds[id], bind),
      roles: roles,
      onUnknown: (id) => _session.log(
        '`$id` is newer than this app, so it does nothing yet. Add it to '
        'your `bind` and hot reload.',
      ),
    );
  }

  Binding? _binding(MenuId? id, MenuBinding Function(MenuId id) bind) {
    if (id == null) return null;
    try {
      final binding = bind(id);
      final items = binding.items;
      return Binding(
        onSelected: binding.onSelected,
        intent: binding.intent,
        enabled: binding.enabled,
        checked: binding.checked,
        label: binding.label,
        visible: binding.visible,
        shortcut: _shortcut(binding.shortcut),
        icon: binding.icon,
        items: items == null ? null : entries(items),
      );
    } on Object catch (error, stack) {
      // One missing provider fails every id, and one report says it all.
      if (!_hasReported) reportError(error, stack);
      _hasReported = true;
      return const Binding(enabled: false);
    }
  }

  Entry _entry(PlatformMenuItem item) {
    switch (item) {
      case PlatformMenuItemGroup():
        return Entry(Kind.group, children: entries(item.members));
      case PlatformMenu():
        final children = entries(item.menus);
        return Entry(Kind.menu, label: item.label, children: children);
      case PlatformProvidedMenuItem(:final type):
        if (hasPlugin && type == PlatformProvidedMenuItemType.servicesSubmenu) {
          _session.log(
            'the host drops servicesSubmenu; use a menu with the identifier '
            '`services`.',
          );
        }
        return Entry(Kind.provided, rest: {'type': type.name});
      default:
        final keys = _shortcut(item.shortcut);
        final shortcut = identical(keys, noKeys) ? null : keys;
        return pluginEntry(item, shortcut: shortcut, convert: entries) ??
            Entry(
              Kind.leaf,
              label: item.label,
              shortcut: shortcut,
              intent: item.onSelectedIntent,
              onSelected: item.onSelected,
            );
    }
  }

  Json? _shortcut(MenuSerializableShortcut? shortcut) {
    if (identical(shortcut, MenuBinding.noShortcut)) return noKeys;
    final keys = shortcut?.serializeForMenu().toChannelRepresentation();
    if (keys case {
      'shortcutCharacter': final String character,
      'shortcutModifiers': final int bits,
    }) {
      // The plugin reads a character only under these names.
      return {
        ...keys,
        'character': character,
        'meta': bits & Modifier.meta != 0,
        'shift': bits & Modifier.shift != 0,
        'alt': bits & Modifier.alt != 0,
        'control': bits & Modifier.control != 0,
      };
    }
    return keys;
  }
}

/// [Locale] knows the retired codes of languages and regions.
String _modernise(String locale) {
  final [language, ...rest] = locale.split('_');
  if (language.isEmpty) return locale;
  return [
    Locale(language.toLowerCase()).languageCode,
    for (final part in rest) Locale('und', part.toUpperCase()).countryCode,
  ].join('_');
}
