/// Reads and writes the parts of a payload that every channel shares.
///
/// Only this folder and `native` deal in JSON. `docs/wire.md` has its shape.
library;

import '../model/icon.dart';
import '../model/shortcut.dart';

/// A map as a channel carries it.
typedef Json = Map<String, Object?>;

Shortcut? readShortcut(Json? json) {
  final modifiers = json?['shortcutModifiers'] as int? ?? 0;
  return switch (json?['shortcutTrigger'] ?? json?['shortcutCharacter']) {
    final int key => Shortcut(key, modifiers),
    final String character => Shortcut.ofCharacter(character, modifiers),
    _ => null,
  };
}

/// With the keys that Flutter gives a shortcut.
Json writeShortcut(Shortcut shortcut) => switch (shortcut.written) {
  (:final character, :final modifiers) => {
    'shortcutCharacter': character,
    'shortcutModifiers': modifiers,
  },
  null => {
    'shortcutTrigger': shortcut.key,
    'shortcutModifiers': shortcut.modifiers,
  },
};

/// The icon among the keys of a menu or an item.
NativeIcon? readIcon(Json? json) => switch (json) {
  {'symbol': final String name} => SymbolIcon(name),
  {'asset': final String path} => ImageFileIcon(
    path,
    isMonochrome: json['isMonochrome'] != false,
  ),
  _ => null,
};
