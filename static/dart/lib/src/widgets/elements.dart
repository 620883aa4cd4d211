/// What a `BuildContext` can't do by itself.
library;

import 'package:flutter/widgets.dart';

/// The first element below [root] whose widget is a [T].
Element? findBelow<T extends Widget>(Element? root) =>
    firstBelow(root, (widget) => widget is T);

Element? firstBelow(Element? root, bool Function(Widget widget) test) {
  Element? found;
  void visit(Element element) {
    if (found != null) return;
    test(element.widget) ? found = element : element.visitChildren(visit);
  }

  root?.visitChildren(visit);
  return found;
}

/// The states of a type above [context], the innermost first.
List<T> statesAround<T extends State>(BuildContext? context) {
  final found = <T>[];
  if (context == null || !context.mounted) return found;
  context.visitAncestorElements((element) {
    if (element case StatefulElement(:final T state)) found.add(state);
    return true;
  });
  return found;
}

/// Runs [work] as a part of a build, outside of which `context.watch` throws.
void runAsBuild(VoidCallback work) {
  final root = WidgetsBinding.instance.rootElement;
  root == null ? work() : root.owner!.buildScope(root, work);
}

/// The outermost navigator below [context].
NavigatorState? navigatorBelow(BuildContext context) =>
    switch (findBelow<Navigator>(context as Element)) {
      StatefulElement(:final NavigatorState state) => state,
      _ => null,
    };

/// A context that finds a [Navigator] below it, when there is none above.
///
/// `MaterialApp.builder` is above the app's navigator, so a handler's
/// `showDialog(context: context)` would otherwise fail there.
final class NavigatorFindingElement extends StatefulElement {
  NavigatorFindingElement(super.widget);

  /// A build must depend only on what is really above it.
  bool _isBuilding = false;

  Element? get _navigator =>
      _isBuilding || super.findAncestorStateOfType<NavigatorState>() != null
      ? null
      : findBelow<Navigator>(this);

  @override
  Widget build() {
    _isBuilding = true;
    try {
      return super.build();
    } finally {
      _isBuilding = false;
    }
  }

  @override
  T? findAncestorStateOfType<T extends State>() =>
      super.findAncestorStateOfType<T>() ?? _navigatorAs<T>();

  @override
  T? findRootAncestorStateOfType<T extends State>() =>
      super.findRootAncestorStateOfType<T>() ?? _navigatorAs<T>();

  /// A dialog copies the themes between its caller and the navigator, and
  /// insists on meeting the navigator on the way up.
  @override
  void visitAncestorElements(bool Function(Element element) visitor) {
    final navigator = _navigator;
    if (navigator == null || visitor(navigator)) {
      super.visitAncestorElements(visitor);
    }
  }

  /// Routers such as go_router put their own widget just above the navigator.
  @override
  InheritedElement?
  getElementForInheritedWidgetOfExactType<T extends InheritedWidget>() =>
      super.getElementForInheritedWidgetOfExactType<T>() ??
      _navigator?.getElementForInheritedWidgetOfExactType<T>();

  /// `Router.of` asks in this way. A handler needs the value and no rebuilds.
  @override
  T? dependOnInheritedWidgetOfExactType<T extends InheritedWidget>({
    Object? aspect,
  }) =>
      super.dependOnInheritedWidgetOfExactType<T>(aspect: aspect) ??
      getElementForInheritedWidgetOfExactType<T>()?.widget as T?;

  T? _navigatorAs<T extends State>() => switch (_navigator) {
    StatefulElement(:final T state) => state,
    _ => null,
  };
}
