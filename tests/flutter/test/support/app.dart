/// An app around the bar in `menus/`, and a user's hands.
library;

import 'package:flutter/foundation.dart';
import 'package:flutter/gestures.dart';
import 'package:flutter/semantics.dart';
import 'package:flutter/services.dart';
import 'package:flutter_test/flutter_test.dart';
import 'package:notes/menus/menus.dart';
import 'package:notes/menus/runtime/packages.dart';

export 'package:flutter/services.dart';
export 'package:flutter_test/flutter_test.dart';
export 'package:notes/menus/menus.dart';
export 'package:notes/menus/runtime/packages.dart';

typedef K = LogicalKeyboardKey;

typedef Bind = MenuBinding Function(BuildContext context, MenuId id);

final onMac = TargetPlatformVariant.only(TargetPlatform.macOS);
final onWindows = TargetPlatformVariant.only(TargetPlatform.windows);
const inWindow = TargetPlatformVariant({
  TargetPlatform.windows,
  TargetPlatform.linux,
});
final everywhere = TargetPlatformVariant.all(
  excluding: {TargetPlatform.fuchsia},
);

/// The row of titles, wherever it is drawn.
final theBar = withRole(SemanticsRole.menuBar);

final openMenus = withRole(SemanticsRole.menu);

Finder withRole(SemanticsRole role) => find.byWidgetPredicate(
  (widget) => widget is Semantics && widget.properties.role == role,
);

/// The whole of the row or the title that has [label].
Finder row(String label) => find.byWidgetPredicate(
  (widget) =>
      widget is Semantics &&
      widget.properties.label == label &&
      widget.properties.role != SemanticsRole.menu,
);

Finder inRow(String label, Finder part) =>
    find.descendant(of: row(label), matching: part);

/// The widgets of a private type of the runtime.
Finder ofType(String name) =>
    find.byWidgetPredicate((widget) => '${widget.runtimeType}' == name);

/// What the handlers have been called with in this test.
final calls = <String>[];

VoidCallback calling(String name) =>
    () => calls.add(name);

/// Ids that are left out, but for Paste, get a handler that adds their name to [calls].
Bind binding([Map<MenuId, MenuBinding> given = const {}]) =>
    (context, id) =>
        given[id] ??
        MenuBinding(onSelected: id == MenuId.paste ? null : calling(id.name));

class TestIntent extends Intent {
  const TestIntent();
}

Widget handlingTestIntent(Widget child) => Actions(
  actions: {
    TestIntent: CallbackAction<TestIntent>(
      onInvoke: (_) => calling('action')(),
    ),
  },
  child: child,
);

Widget app({Bind? bind, Widget body = const Text('page')}) => MaterialApp(
  builder: (context, child) => MenucBar(bind: bind ?? binding(), child: child!),
  home: Scaffold(body: body),
);

/// The bar in a language that Material has no delegate for in these tests.
Widget appIn(Locale locale) => MaterialApp(
  builder: (context, child) => Localizations(
    locale: locale,
    delegates: const [DefaultWidgetsLocalizations.delegate],
    child: Directionality(
      textDirection: locale.languageCode == 'he'
          ? TextDirection.rtl
          : TextDirection.ltr,
      child: MenucBar(bind: binding(), child: const SizedBox()),
    ),
  ),
);

/// The lines that [body] logs.
Future<List<String>> logOf(Future<void> Function() body) async {
  final (lines, usual) = (<String>[], debugPrint);
  debugPrint = (line, {wrapWidth}) => lines.add('$line');
  try {
    await body();
  } finally {
    debugPrint = usual;
  }
  return lines;
}

extension User on WidgetTester {
  /// Gives the window a size in logical pixels, until the test ends.
  void resize(Size size) {
    view.physicalSize = size * view.devicePixelRatio;
    addTearDown(view.reset);
  }

  MenucCommands get commands => MenucBar.of(element(find.byType(MenucBar)));

  MenucCommand command(String label) =>
      commands.all.singleWhere((command) => command.label == label);

  Future<void> show(Widget app) async {
    await pumpWidget(app);
    await pumpAndSettle();
  }

  /// Holds the first keys down, and taps the last.
  Future<bool> chord(List<LogicalKeyboardKey> keys, {String? character}) async {
    final held = keys.sublist(0, keys.length - 1);
    for (final key in held) {
      await sendKeyDownEvent(key);
    }
    final isHandled = await sendKeyEvent(keys.last, character: character);
    for (final key in held) {
      await sendKeyUpEvent(key);
    }
    await pumpAndSettle();
    return isHandled;
  }

  Future<bool> ctrl(LogicalKeyboardKey key) =>
      chord([LogicalKeyboardKey.controlLeft, key]);

  /// With ⌘ on a Mac, and Ctrl elsewhere.
  Future<bool> cmd(LogicalKeyboardKey key) => chord([
    defaultTargetPlatform == TargetPlatform.macOS ? K.metaLeft : K.controlLeft,
    key,
  ]);

  Future<bool> alt(LogicalKeyboardKey key) =>
      chord([LogicalKeyboardKey.altLeft, key]);

  /// Moves a mouse to each label in turn, and clicks those that [hover] doesn't
  /// name.
  Future<void> click(
    List<String> labels, {
    Set<String> hover = const {},
  }) async {
    final mouse = await createGesture(kind: PointerDeviceKind.mouse);
    await mouse.addPointer(location: const Offset(700, 500));
    for (final label in labels) {
      final at = getCenter(find.text(label));
      await mouse.moveTo(at);
      await pumpAndSettle();
      if (hover.contains(label)) {
        await pump(const Duration(milliseconds: 300));
        continue;
      }
      await mouse.down(at);
      await pump();
      await mouse.up();
      await pumpAndSettle();
    }
    await mouse.removePointer();
    await pump();
  }

  Future<void> clickAt(Offset at, {int buttons = kPrimaryButton}) async {
    final mouse = await createGesture(
      kind: PointerDeviceKind.mouse,
      buttons: buttons,
    );
    await mouse.addPointer(location: at);
    await mouse.down(at);
    await pump();
    await mouse.up();
    await mouse.removePointer();
    await pumpAndSettle();
  }
}
