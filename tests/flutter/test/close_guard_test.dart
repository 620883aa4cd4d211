/// Quit, in an app that depends on `window_manager`.
library;

import 'package:window_manager/window_manager.dart';

import 'support/app.dart';
import 'support/system.dart';

void main() {
  testWidgets(
    'Quit goes to the close guard while there is one',
    (tester) async {
      final system = FakeSystem();
      await tester.show(app());
      await windowManager.setPreventClose(true);
      await tester.ctrl(LogicalKeyboardKey.keyQ);
      expect(system.closes, 1);
      expect(system.exits, isEmpty);
      await windowManager.setPreventClose(false);
      await tester.ctrl(LogicalKeyboardKey.keyQ);
      expect(system.closes, 1);
      expect(system.exits, ['required']);
    },
    variant: TargetPlatformVariant.only(TargetPlatform.linux),
  );
}
