/// Quit, in an app that may refuse.
library;

import 'dart:ui' show AppExitResponse;

import 'support/app.dart';
import 'support/system.dart';

void main() {
  testWidgets(
    'Quit asks each time, and works after a refusal',
    (tester) async {
      final system = FakeSystem();
      final answers = [
        AppExitResponse.cancel,
        AppExitResponse.cancel,
        AppExitResponse.exit,
      ];
      final listener = AppLifecycleListener(
        onExitRequested: () async => answers.removeAt(0),
      );
      addTearDown(listener.dispose);
      await tester.show(app());
      for (final exits in [
        isEmpty,
        isEmpty,
        ['required'],
      ]) {
        await tester.ctrl(LogicalKeyboardKey.keyQ);
        expect(system.exits, exits);
      }
      expect(answers, isEmpty);
    },
    variant: TargetPlatformVariant.only(TargetPlatform.linux),
  );
}
