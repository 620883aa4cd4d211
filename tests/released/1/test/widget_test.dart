/// The example app of the first release, on Flutter.
///
/// `tests/flutter/run` copies this into that app, beside `system.dart`.
library;

import 'package:flutter/material.dart';
import 'package:flutter_test/flutter_test.dart';
import 'package:notes/main.dart' as app;

import 'system.dart';

void main() {
  testWidgets(
    'it works unchanged',
    (tester) async {
      final (host, system) = (FakeHost(), FakeSystem());
      app.main();
      await tester.pumpAndSettle();

      for (final label in [
        'Select All',
        'Copy',
        'New Note',
        'Large Text',
        'Deutsch',
      ]) {
        await host.choose(label);
        await tester.pumpAndSettle();
      }

      final note = tester.widget<TextField>(find.byType(TextField));
      expect((system.clipboard, note.controller!.text), ('Buy oat milk', ''));
      expect(host.labels, contains('Buy oat milk'));
      expect(host.item('Große Schrift')['checked'], true);
    },
    variant: TargetPlatformVariant.only(TargetPlatform.macOS),
  );
}
