/// A whole frame in which `MenucBar` is rebuilt and nothing changes, on Flutter,
/// beside one `jsonEncode` of the same bar.
library;

import 'dart:convert';

import 'package:bench/menus/menus.dart';
import 'package:flutter/foundation.dart';
import 'package:flutter/material.dart';
import 'package:flutter/services.dart';
import 'package:flutter_test/flutter_test.dart';

import 'rebuild.timing.dart';

/// As in an app, every binding and every callback is new on each build.
MenuBinding _bind(BuildContext context, MenuId id) =>
    MenuBinding(onSelected: () => debugPrint('$id'), checked: id.index.isEven);

void main() {
  testWidgets(
    'a rebuild',
    (tester) async {
      final binding = tester.binding;
      var (sent, pageBuilds) = (0, 0);
      binding.defaultBinaryMessenger.setMockMethodCallHandler(
        const MethodChannel('enhanced_platform_menu'),
        (call) async => ++sent,
      );
      final page = Builder(
        builder: (context) {
          pageBuilds++;
          return Text('${MenucBar.of(context).all.length} commands');
        },
      );
      await tester.pumpWidget(
        MaterialApp(
          builder: (context, child) => MenucBar(bind: _bind, child: child!),
          home: page,
        ),
      );
      await tester.pumpAndSettle();
      expect(find.text('200 commands'), findsOneWidget);

      final bar = tester.element(find.byType(MenucBar));
      void frame() {
        bar.markNeedsBuild();
        binding
          ..handleBeginFrame(null)
          ..handleDrawFrame();
      }

      expect(sent, defaultTargetPlatform == TargetPlatform.macOS ? 1 : 0);
      final before = (sent, pageBuilds);
      final figures = compare(frame, () => jsonEncode(macosMenus));
      await tester.pump();
      expect((sent, pageBuilds), before);
      print('| `MenucBar` on ${defaultTargetPlatform.name} | $figures |');
    },
    variant: const TargetPlatformVariant({
      TargetPlatform.macOS,
      TargetPlatform.windows,
    }),
  );
}
