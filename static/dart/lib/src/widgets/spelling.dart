/// The words and the shortcuts that the running app shows.
library;

import 'package:flutter/services.dart';

import '../core.dart';
import '../packages/material_ui.dart';
import 'this_app.dart';

/// Material's words in the app's language, or else in English.
MaterialLocalizations wordsOf(BuildContext context) =>
    Localizations.of<MaterialLocalizations>(context, MaterialLocalizations) ??
    const DefaultMaterialLocalizations();

/// In the app's language, which has its own names for Ctrl, Delete and the like.
Spelling spellingOf(BuildContext context) {
  final meta = keyboardRules.metaKeyName;
  if (meta == null) return Spelling.apple;
  final words = wordsOf(context);
  return Spelling.inWords(
    meta: meta,
    control: words.keyboardKeyControl,
    alt: words.keyboardKeyAlt,
    shift: words.keyboardKeyShift,
    // Material's English has short forms, such as PgUp, that menus don't use.
    keys:
        words is DefaultMaterialLocalizations ||
            Localizations.maybeLocaleOf(context)?.languageCode == 'en'
        ? const {}
        : {
            KeyId.backspace: words.keyboardKeyBackspace,
            KeyId.delete: words.keyboardKeyDelete,
            KeyId.end: words.keyboardKeyEnd,
            KeyId.escape: words.keyboardKeyEscape,
            KeyId.home: words.keyboardKeyHome,
            KeyId.insert: words.keyboardKeyInsert,
            KeyId.pageDown: words.keyboardKeyPageDown,
            KeyId.pageUp: words.keyboardKeyPageUp,
            KeyId.space: words.keyboardKeySpace,
          },
  );
}

extension ShortcutText on ShownMenus {
  String? shortcutTextOf(ItemNode item) => switch (item.shortcut) {
    final keys? => spelling.spell(keys, nameOf: _nameOfKey),
    null => null,
  };
}

String _nameOfKey(int key) => LogicalKeyboardKey(key).keyLabel;
