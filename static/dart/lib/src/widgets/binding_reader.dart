/// From Flutter's classes to those of the core.
library;

import 'package:flutter/widgets.dart';

import '../core.dart';
import '../packages/enhanced_platform_menu.dart';
import 'app_menu_source.dart';
import 'errors.dart';
import 'intents.dart';
import 'menu_binding.dart';
import 'menuc_menu_item.dart';
import 'platform_menus/app_menus.dart';
import 'this_app.dart';
import 'widget_icon.dart';

/// Reads the bindings and the hand-written items of one build.
final class BindingReader {
  /// One that [isQuiet] doesn't report what `bind` throws.
  BindingReader(this._source, this._target, {bool isQuiet = false})
    : _hasReported = isQuiet;

  final AppMenuSource _source;
  final IntentTarget _target;
  bool _hasReported;

  /// Whether an [AppMenus] has been read.
  bool hasBound = false;

  Composition compose(
    CompiledBar menus,
    BindingOf bind,
    Locale? locale,
    Map<Role, Handler> roles,
  ) => Composition(
    _composer(menus, bind, locale, roles),
    menus.menus,
    menus.letters.inLocale(locale),
  );

  Composer _composer(
    CompiledBar bar,
    BindingOf bind,
    Locale? locale,
    Map<Role, Handler> roles,
  ) => Composer(
    labels: bar.labels.inLocale(locale),
    bind: bind,
    roles: roles,
    isInAppleBrowser: isInAppleBrowser,
    onUnknown: (id) => _source.log.say(
      '`$id` is newer than this app, so it does nothing yet. Add it to '
      'your `bind` and hot reload.',
    ),
  );

  List<HandWritten> handWritten(List<PlatformMenuItem> items) => [
    ...items.map(_handWritten),
  ];

  /// Calls the app's [bind], and greys the item if that throws.
  Binding read(MenuBinding Function() bind) {
    try {
      final binding = bind();
      final MenuBinding(:icon, :items) = binding;
      return Binding(
        handler: _target.handler(binding.intent, binding.onSelected),
        enabled: binding.enabled,
        checked: binding.checked,
        label: binding.label,
        visible: binding.visible,
        shortcut: _shortcutChange(binding.shortcut),
        icon: icon == null ? null : WidgetIcon(icon),
        items: items == null ? null : handWritten(items),
      );
    } on Object catch (error, stack) {
      // A missing provider makes every id throw, and one report is enough.
      if (!_hasReported) reportError(error, stack);
      _hasReported = true;
      return const Binding(enabled: false);
    }
  }

  HandWritten _handWritten(PlatformMenuItem item) => switch (item) {
    AppMenus() => _appMenus(item),
    PlatformMenuItemGroup() => HandWrittenGroup(handWritten(item.members)),
    PlatformMenu() => HandWrittenMenu(
      item.label,
      handWritten(item.menus),
      onOpen: item.onOpen,
      onClose: item.onClose,
    ),
    PlatformProvidedMenuItem() => _provided(item.type),
    _ => pluginMenu(item, handWritten) ?? _item(item),
  };

  HandWritten _appMenus(AppMenus menus) {
    hasBound = true;
    Binding? bind(String id) => switch (menuIdOf(id)) {
      final known? => read(() => menus.bind(known)),
      null => null,
    };
    final bar = _source.menus.bar;
    final composer = _composer(bar, bind, menus.locale, _target.editingRoles);
    return ReadyNodes(composer.compose(bar.menus));
  }

  HandWritten _provided(PlatformProvidedMenuItemType type) {
    if (hasPlugin && type == PlatformProvidedMenuItemType.servicesSubmenu) {
      _source.log.say(
        'the plugin drops servicesSubmenu; use a menu with the identifier '
        '`services`.',
      );
    }
    return ReadyNodes([ProvidedNode(type.name)]);
  }

  HandWritten _item(PlatformMenuItem item) {
    final extras = pluginItemExtras(item);
    final own = item is MenucMenuItem ? item : null;
    final icon = own?.icon;
    return HandWrittenItem(
      item.label,
      handler: _target.handler(item.onSelectedIntent, item.onSelected),
      shortcut: _shortcutChange(item.shortcut)?.keys,
      checked: extras?.checked ?? own?.checked,
      appIcon: icon == null ? null : WidgetIcon(icon),
      icon: extras?.icon,
    );
  }
}

ShortcutChange? _shortcutChange(MenuSerializableShortcut? shortcut) {
  if (shortcut == null) return null;
  if (shortcut == MenuBinding.noShortcut) return const ShortcutChange.remove();
  final json = shortcut.serializeForMenu().toChannelRepresentation();
  final keys = readShortcut(json);
  return keys == null ? null : ShortcutChange.to(keys);
}

extension TranslationsInLocale on Translations {
  Map<String, String> inLocale(Locale? locale) =>
      locale == null ? const {} : of('$locale', modernise: _modernise);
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
