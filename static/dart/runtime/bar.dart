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
          locale: Map.from(value as Map<String, Object?>),
      };

  /// A bar with no menus.
  Bar.empty() : this(const {'menus': <Json>[]}, const {}, const {});

  final List<Entry> menus;

  /// The role of each item that has one, by id.
  final Map<String, String> roles;

  final Map<String, Map<String, String>> _translations;
  final Map<String, Map<String, String>> _merged = {};

  /// The labels as the KDL has them, by id.
  late final Map<String, String> untranslated = {
    for (final entry in walk(menus))
      if (entry.id case final id?) id: entry.label,
  };

  /// The labels that [locale] has, by id.
  ///
  /// `zh_Hant_TW` falls back to `zh_Hant`, `zh_TW` and `zh`, as the compiler's
  /// `--locale` does. [modernise] replaces a name's retired codes, such as the
  /// `iw` that is now `he`.
  Map<String, String> labels(
    String locale, {
    required String Function(String locale) modernise,
  }) => _merged.putIfAbsent(locale, () {
    String normal(String name) =>
        modernise(name.replaceAll('-', '_')).toLowerCase();
    final known = {
      for (final MapEntry(key: name, :value) in _translations.entries)
        normal(name): value,
    };
    final parts = normal(locale).split('_');
    return {
      ...?known[parts.first],
      if (parts.length == 3) ...?known['${parts[0]}_${parts[2]}'],
      for (var length = 2; length <= parts.length; length++)
        ...?known[parts.take(length).join('_')],
    };
  });
}
