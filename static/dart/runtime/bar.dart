/// A compiled menu bar, from the constants or from the dev server.
library;

import 'entry.dart';

/// The menus of one platform, before the app's bindings are applied.
final class Bar {
  /// Throws if any part is malformed.
  Bar(Json arguments, Map<String, Object?> roles, Json translations)
    : menus = Entry.listFromJson(arguments['menus'] as List<Object?>),
      roles = Map.from(roles),
      _translations = {
        for (final MapEntry(key: locale, :value) in translations.entries)
          _normal(locale): Map.from(value as Map<String, Object?>),
      };

  /// A bar with no menus.
  Bar.empty() : this(const {'menus': <Json>[]}, const {}, const {});

  final List<Entry> menus;

  /// The role of each item that has one, by id.
  final Map<String, String> roles;

  final Map<String, Map<String, String>> _translations;
  final Map<String, Map<String, String>> _merged = {};

  /// The labels that [locale] has, by id.
  ///
  /// `zh_Hant_TW` falls back to `zh_Hant`, `zh_TW` and `zh`, as the compiler's
  /// `--locale` does.
  Map<String, String> labels(String? locale) {
    if (locale == null) return const {};
    return _merged.putIfAbsent(locale, () {
      final parts = _normal(locale).split('_');
      return {
        ...?_translations[parts.first],
        if (parts.length == 3) ...?_translations['${parts[0]}_${parts[2]}'],
        for (var length = 2; length <= parts.length; length++)
          ...?_translations[parts.take(length).join('_')],
      };
    });
  }

  static String _normal(String locale) =>
      locale.toLowerCase().replaceAll('-', '_');
}
