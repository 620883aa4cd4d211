/// An app with several windows.
library;

import 'dart:ui';

import 'support/app.dart';

/// A second window, which draws nowhere.
class SecondView extends TestFlutterView {
  SecondView(TestFlutterView first)
    : super(
        view: first,
        platformDispatcher: first.platformDispatcher,
        display: first.display,
      );

  @override
  int get viewId => 7;

  @override
  void render(Scene scene, {Size? size}) {}

  @override
  void updateSemantics(SemanticsUpdate update) {}
}

void main() {
  setUp(calls.clear);

  testWidgets('each view has its own bar and keys', (tester) async {
    final fields = {'first': FocusNode(), 'second': FocusNode()};
    Widget window(FlutterView view, String name) => View(
      view: view,
      child: app(
        bind: binding({MenuId.save: MenuBinding(onSelected: calling(name))}),
        body: TextField(focusNode: fields[name]),
      ),
    );
    await tester.pumpWidget(
      wrapWithView: false,
      ViewCollection(
        views: [
          window(tester.view, 'first'),
          window(SecondView(tester.view), 'second'),
        ],
      ),
    );
    await tester.pumpAndSettle();
    expect(theBar, findsNWidgets(2));
    for (final field in fields.values) {
      field.requestFocus();
      await tester.pumpAndSettle();
      await tester.ctrl(K.keyS);
      await tester.alt(K.keyF);
      expect(openMenus, findsOneWidget);
      await tester.chord([K.keyS]);
    }
    expect(calls, ['first', 'first', 'second', 'second']);
  }, variant: inWindow);

  testWidgets("a view's commands ignore the bindings in another", (
    tester,
  ) async {
    final field = FocusNode();
    final editor = MenucBindings(
      bindings: {MenuId.save: MenuBinding(onSelected: calling('editor'))},
      child: TextField(focusNode: field),
    );
    await tester.pumpWidget(
      wrapWithView: false,
      ViewCollection(
        views: [
          View(
            view: tester.view,
            child: app(body: editor),
          ),
          View(view: SecondView(tester.view), child: app()),
        ],
      ),
    );
    field.requestFocus();
    await tester.pumpAndSettle();
    MenucBar.of(tester.element(find.text('page')))[MenuId.save]!.invoke();
    expect(calls, ['save']);
  }, variant: everywhere);
}
