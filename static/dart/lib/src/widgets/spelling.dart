/// How the running app writes its shortcuts.
library;

import '../core.dart';
import '../packages/material_ui.dart';

/// How [platform] writes shortcuts in the app's language.
Spelling spellingOf(BuildContext context, AppPlatform? platform) {
  final meta = platform?.keyboard.metaKeyName;
  if (meta == null) return Spelling.apple;
  final words = Localizations.of<MaterialLocalizations>(
    context,
    MaterialLocalizations,
  );
  return Spelling.inWords(
    meta: meta,
    control: words?.keyboardKeyControl,
    alt: words?.keyboardKeyAlt,
    shift: words?.keyboardKeyShift,
  );
}
