/// The manual's recipe for `tray_manager`, against that package's Dart.
library;

import 'package:flutter/material.dart';
import 'package:flutter/services.dart';
import 'package:flutter_test/flutter_test.dart';
import 'package:notes/tray.dart';

void main() {
  const channel = MethodChannel('tray_manager');

  testWidgets(
    'the tray gets the menu, and a click changes it while the window is hidden',
    (tester) async {
      final messenger = tester.binding.defaultBinaryMessenger;
      var items = <Map>[];
      messenger.setMockMethodCallHandler(channel, (call) async {
        items = (call.arguments['menu']['items'] as List).cast();
        return null;
      });
      await tester.pumpWidget(const MaterialApp(home: Tray(child: SizedBox())));
      await tester.pumpAndSettle();
      expect(items.map((item) => item['label']), [
        'Pause && Hide',
        '',
        'Show Window',
      ]);
      expect(items.first['checked'], isNot(true));

      tester.binding.handleAppLifecycleStateChanged(AppLifecycleState.hidden);
      final click = MethodCall('onTrayMenuItemClick', {
        'id': items.first['id'],
      });
      await messenger.handlePlatformMessage(
        channel.name,
        channel.codec.encodeMethodCall(click),
        null,
      );
      await tester.pumpAndSettle();
      expect(items.first['checked'], true);
      tester.binding.handleAppLifecycleStateChanged(AppLifecycleState.resumed);
    },
    variant: TargetPlatformVariant.only(TargetPlatform.windows),
  );
}
