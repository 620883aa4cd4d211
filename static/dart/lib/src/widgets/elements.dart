/// What a `BuildContext` can't do by itself.
library;

import 'package:flutter/rendering.dart';
import 'package:flutter/widgets.dart';

/// Unlike `mounted`, it is false from the moment that a build drops [context].
bool isInTree(BuildContext? context) =>
    context is Element &&
    context.mounted &&
    (context.renderObject?.attached ?? false);

/// Null until it has been laid out.
RenderBox? laidOutBoxOf(BuildContext? context) {
  final box = isInTree(context) ? context?.findRenderObject() : null;
  return box is RenderBox && box.hasSize ? box : null;
}

/// `View.maybeOf` walks up the tree, so it is left for a widget's first build.
int? viewIdOf(BuildContext? context) {
  if (context is! Element || !context.mounted) return null;
  final root = context.renderObject?.owner?.rootNode;
  return (root is RenderView ? root.flutterView : View.maybeOf(context))
      ?.viewId;
}

/// False only if the focus is in another of the app's views.
bool isInFocusedView(BuildContext context) {
  final focused = viewIdOf(FocusManager.instance.primaryFocus?.context);
  return focused == null || focused == viewIdOf(context);
}

/// The first element below [root] whose widget is a [T].
Element? findBelow<T extends Widget>(Element? root) {
  Element? found;
  void visit(Element element) {
    if (found != null) return;
    element.widget is T ? found = element : element.visitChildren(visit);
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

/// The outermost navigator below [context].
NavigatorState? navigatorBelow(BuildContext context) =>
    switch (findBelow<Navigator>(context as Element)) {
      StatefulElement(:final NavigatorState state) => state,
      _ => null,
    };

/// `MaterialApp.builder` is above the app's navigator, and a page below it.
NavigatorState? rootNavigatorOf(BuildContext context) =>
    Navigator.maybeOf(context, rootNavigator: true) ?? navigatorBelow(context);

/// A context that finds a [Navigator] below it, when there is none above.
///
/// `MaterialApp.builder` is above the app's navigator, so a handler's
/// `showDialog(context: context)` would otherwise fail there.
final class NavigatorFindingElement extends StatefulElement {
  NavigatorFindingElement(super.widget);

  /// A build must depend only on what is really above it.
  bool _isBuilding = false;

  /// Kept, since the watcher's lookups come here after each frame.
  Element? _below;

  Element? get _navigator {
    if (_isBuilding) return null;
    if (_below?.mounted ?? false) return _below;
    final isAbove = super.findAncestorStateOfType<NavigatorState>() == null;
    return _below = isAbove ? findBelow<Navigator>(this) : null;
  }

  @override
  void deactivate() {
    _below = null;
    super.deactivate();
  }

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
