/// The close guard of `window_manager`, which this app depends on.
library;

import 'package:window_manager/window_manager.dart';

/// If the app has called `setPreventClose`, does what the close button does,
/// and says so. Exiting would go past that guard.
Future<bool> closeIfGuarded() async {
  final isGuarded = await windowManager.isPreventClose();
  if (isGuarded) await windowManager.close();
  return isGuarded;
}
