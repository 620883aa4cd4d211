import 'package:flutter/gestures.dart';
import 'package:flutter/material.dart';
import 'package:flutter/services.dart';
import 'package:flutter_test/flutter_test.dart';
import 'package:notes/main.dart';
import 'package:notes/menus/menus.dart';

/// Starts the app, and returns the commands of its menus.
Future<MenucCommands> start(WidgetTester tester) async {
  await tester.pumpWidget(const NotesApp());
  await tester.pumpAndSettle();
  return MenucBar.of(tester.element(find.byType(MenucBar)));
}

void main() {
  testWidgets('a new note makes the last one recent', (tester) async {
    final commands = await start(tester);
    expect(commands[MenuId.fileClearRecent]!.enabled, false);

    commands[MenuId.fileNew]!.invoke();
    await tester.pumpAndSettle();

    final recent = commands.all.where((each) => each.path.length == 2);
    expect(recent.map((each) => each.label), ['Buy oat milk', 'Clear Menu']);
  });

  testWidgets('the palette runs a command on the note', (tester) async {
    final commands = await start(tester);
    final note = tester.widget<TextField>(find.byType(TextField)).controller!;

    commands[MenuId.helpFindCommand]!.invoke();
    await tester.pumpAndSettle();
    await tester.enterText(find.byType(TextField).last, 'select');
    await tester.pumpAndSettle();
    await tester.tap(find.text('Edit › Select All'));
    await tester.pumpAndSettle();

    expect(note.selection.textInside(note.text), 'Buy oat milk');
  });

  testWidgets('a right click deletes the note that was clicked', (
    tester,
  ) async {
    await start(tester);

    await tester.tap(find.text('Call the dentist'), buttons: kSecondaryButton);
    await tester.pumpAndSettle();
    await tester.tap(find.text('Delete').first);
    await tester.pumpAndSettle();

    expect(find.text('Call the dentist'), findsNothing);
    expect(find.text('Water the fern'), findsOneWidget);
  });

  // A test draws a bar only if it asks to be on Windows or Linux.
  testWidgets(
    'on Windows, keys and clicks work',
    (tester) async {
      final commands = await start(tester);

      await tester.sendKeyDownEvent(LogicalKeyboardKey.controlLeft);
      await tester.sendKeyEvent(LogicalKeyboardKey.keyL);
      await tester.sendKeyUpEvent(LogicalKeyboardKey.controlLeft);
      for (final label in ['View', 'Deutsch']) {
        await tester.tap(find.text(label));
        await tester.pumpAndSettle();
      }

      final largeText = commands[MenuId.viewLargeText]!;
      expect(largeText.checked, true);
      expect(largeText.label, 'Große Schrift');
      expect(find.text('Bearbeiten'), findsOneWidget);
      expect(largeText.shortcutText, 'Strg+L');
    },
    variant: TargetPlatformVariant.only(TargetPlatform.windows),
  );

  group('on Linux', () {
    final linux = TargetPlatformVariant.only(TargetPlatform.linux);
    EditableText editor(WidgetTester tester) =>
        tester.widget(find.byType(EditableText));

    testWidgets("Undo never brings back another note's text", (tester) async {
      final commands = await start(tester);
      await tester.pump(const Duration(seconds: 1));
      await tester.tap(find.text('Call the dentist'));
      await tester.pumpAndSettle();
      await tester.tap(find.byType(TextField));
      await tester.pumpAndSettle(const Duration(seconds: 1));

      commands.all.singleWhere((each) => each.label == 'Undo').invoke();

      expect(editor(tester).controller.text, 'Call the dentist');
    }, variant: linux);

    testWidgets('Delete is for the row that was clicked last', (tester) async {
      await start(tester);
      await tester.sendKeyEvent(LogicalKeyboardKey.tab);
      await tester.tap(find.text('Water the fern'));
      await tester.pumpAndSettle();

      await tester.sendKeyEvent(LogicalKeyboardKey.delete);
      await tester.pumpAndSettle();

      expect(find.byType(ListTile), findsNWidgets(2));
      expect(find.text('Water the fern'), findsNothing);
    }, variant: linux);

    testWidgets('a new note is ready to be typed in', (tester) async {
      final commands = await start(tester);
      await tester.tap(find.text('Water the fern'));
      await tester.pumpAndSettle();

      commands[MenuId.fileNew]!.invoke();
      await tester.pumpAndSettle();
      tester.testTextInput.enterText('Feed the cat');
      await tester.pumpAndSettle();

      expect(find.widgetWithText(ListTile, 'Feed the cat'), findsOneWidget);
    }, variant: linux);
  });
}
