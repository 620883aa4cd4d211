/// Cupertino's theme, which is only declared.
library;

import 'widgets.dart';

abstract class CupertinoTheme {
  external static Brightness? maybeBrightnessOf(BuildContext context);
}
