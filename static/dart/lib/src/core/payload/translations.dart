/// A bar's labels in each of the app's languages.
library;

/// Finds the labels of a locale, falling back as the compiler's `--locale` does.
final class Translations {
  /// Without [keys], each message's key is the id of its item or menu.
  Translations(this._messages, {Map<String, String>? keys}) : _keys = keys;

  final Map<String, Map<String, String>> _messages;
  final Map<String, String>? _keys;
  final Map<String, Map<String, String>> _labelsByLocale = {};

  /// What [locale] has, by id.
  ///
  /// `zh_Hant_TW` falls back to `zh_Hant`, `zh_TW` and `zh`. [modernise]
  /// replaces a name's retired codes, such as the `iw` that is now `he`.
  Map<String, String> of(
    String locale, {
    required String Function(String locale) modernise,
  }) => _labelsByLocale.putIfAbsent(locale, () {
    final messages = _messagesOf(locale, modernise);
    final keys = _keys;
    if (keys == null) return messages;
    return {
      for (final MapEntry(key: id, value: key) in keys.entries)
        id: ?messages[key],
    };
  });

  Map<String, String> _messagesOf(
    String locale,
    String Function(String locale) modernise,
  ) {
    String normal(String name) =>
        modernise(name.replaceAll('-', '_')).toLowerCase();
    final known = {
      for (final MapEntry(key: name, :value) in _messages.entries)
        normal(name): value,
    };
    final parts = normal(locale).split('_');
    return {
      ...?known[parts.first],
      if (parts.length == 3) ...?known['${parts[0]}_${parts[2]}'],
      for (var length = 2; length <= parts.length; length++)
        ...?known[parts.take(length).join('_')],
    };
  }
}
