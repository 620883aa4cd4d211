/// How the running app writes its shortcuts.
library;

import '../core.dart';
import '../packages/material_ui.dart';
import 'this_app.dart';

/// In the app's language, which has its own names for Ctrl, Alt and Shift.
Spelling spellingOf(BuildContext context) {
  final meta = keyboardRules.metaKeyName;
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
