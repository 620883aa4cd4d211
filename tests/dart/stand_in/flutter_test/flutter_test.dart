/// What the manual names.
library;

import 'package:flutter/widgets.dart';

external void testWidgets(
  String name,
  Future<void> Function(WidgetTester) test,
);
external void expect(Object? actual, Object? expected);
external Finders find;

abstract class Finders {
  Object byType(Type type);
}

abstract class WidgetTester {
  Future<void> pumpWidget(Widget widget);
  Future<void> pumpAndSettle();
  Element element(Object finder);
}
