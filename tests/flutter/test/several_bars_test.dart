/// Which bar shows in an app that has several.
library;

import 'package:flutter/foundation.dart';

import 'support/app.dart';
import 'support/system.dart';

/// A page whose Save is called [name].
Widget page(String name) => MenucBar(
  bind: binding({
    MenuId.save: MenuBinding(label: name, onSelected: calling(name)),
  }),
  child: Scaffold(body: Text('in $name')),
);

Route<void> routeTo(Widget page) => MaterialPageRoute(builder: (_) => page);

/// Chooses Save in each way that the platform has, and expects [name] to run.
Future<void> expectSaves(
  WidgetTester tester,
  FakeHost host,
  String name,
) async {
  await tester.pumpAndSettle();
  calls.clear();
  if (defaultTargetPlatform == TargetPlatform.macOS) {
    await host.choose(name);
    return expect(calls, [name]);
  }
  expect(theBar, findsOneWidget);
  await tester.ctrl(LogicalKeyboardKey.keyS);
  await tester.click(['File', name]);
  expect(calls, [name, name]);
}

void main() {
  final onDesktops = TargetPlatformVariant.desktop();

  testWidgets("the app's bar returns while a page's is covered", (
    tester,
  ) async {
    final host = FakeHost();
    await tester.show(
      MaterialApp(
        builder: (context, child) => MenucBar(
          bind: binding({
            MenuId.save: MenuBinding(label: 'App', onSelected: calling('App')),
          }),
          child: child!,
        ),
        home: page('Page'),
      ),
    );
    final navigator = Navigator.of(tester.element(find.text('in Page')));
    await expectSaves(tester, host, 'Page');
    navigator.push(routeTo(const Scaffold()));
    await expectSaves(tester, host, 'App');
    navigator.pop();
    await expectSaves(tester, host, 'Page');
  }, variant: onDesktops);

  testWidgets("a page's bar outlasts the page that it replaces", (
    tester,
  ) async {
    final host = FakeHost();
    await tester.show(MaterialApp(home: page('Old')));
    final old = tester.element(find.text('in Old'));
    Navigator.pushReplacement(old, routeTo(page('Next')));
    await expectSaves(tester, host, 'Next');
  }, variant: onDesktops);

  testWidgets('of tabs, the one in front has the bar', (tester) async {
    final host = FakeHost();
    const names = ['One', 'Two'];
    for (final index in [0, 1, 0]) {
      final tabs = IndexedStack(index: index, children: [...names.map(page)]);
      await tester.pumpWidget(MaterialApp(home: tabs));
      // A frame without a bar would make the page jump.
      if (defaultTargetPlatform != TargetPlatform.macOS) {
        expect(theBar, findsOneWidget);
      }
      await expectSaves(tester, host, names[index]);
    }
  }, variant: onDesktops);

  testWidgets('the only bar goes on working while it is covered', (
    tester,
  ) async {
    final host = FakeHost();
    await tester.show(MaterialApp(home: page('Page')));
    Navigator.push(
      tester.element(find.text('in Page')),
      routeTo(const Scaffold()),
    );
    await tester.pumpAndSettle();
    calls.clear();
    await (defaultTargetPlatform == TargetPlatform.macOS
        ? host.choose('Page')
        : tester.ctrl(LogicalKeyboardKey.keyS));
    expect(calls, ['Page']);
  }, variant: onDesktops);

  testWidgets('Alt opens no menu in a tab that is not in front', (
    tester,
  ) async {
    final tabs = IndexedStack(children: [const Scaffold(), page('Page')]);
    await tester.show(MaterialApp(home: tabs));
    expect(await tester.alt(LogicalKeyboardKey.keyF), false);
  }, variant: inWindow);

  testWidgets('Alt opens no menu behind a dialog', (tester) async {
    await tester.show(
      MaterialApp(
        home: Navigator(onGenerateRoute: (_) => routeTo(page('Page'))),
      ),
    );
    showDialog<void>(
      context: tester.element(find.text('in Page')),
      builder: (_) => const Text('dialog'),
    );
    await tester.pumpAndSettle();
    await tester.alt(LogicalKeyboardKey.keyF);
    expect(find.text('Save & Close'), findsNothing);
  }, variant: inWindow);
}
