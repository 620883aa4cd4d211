/// Which modal routes are around a widget, and above it.
library;

import 'package:flutter/widgets.dart';

typedef AnyModalRoute = ModalRoute<Object?>;

/// The route of [context], and those that its navigators are in.
Iterable<AnyModalRoute> routesAround(BuildContext context) sync* {
  final route = ModalRoute.of(context);
  if (route == null) return;
  yield route;
  if (route.navigator case final navigator?) {
    yield* routesAround(navigator.context);
  }
}

Iterable<AnyModalRoute> modalRoutesAbove(AnyModalRoute route) {
  final navigator = route.navigator;
  if (navigator == null || route.isCurrent) return const [];
  return _modalRoutesOf(navigator).skipWhile((other) => other != route).skip(1);
}

AnyModalRoute? topModalRouteOf(NavigatorState navigator) =>
    switch (_topRouteOf(navigator)) {
      final AnyModalRoute top => top,
      _ => _modalRoutesOf(navigator).lastOrNull,
    };

/// It is right as soon as a route is pushed, a frame before any widget hears.
Route<Object?>? _topRouteOf(NavigatorState navigator) {
  Route<Object?>? top;
  // A navigator has no getter for this, and pops nothing if told to stop.
  navigator.popUntil((route) {
    top = route;
    return true;
  });
  return top;
}

/// The lowest first. A navigator doesn't list them, but each has built a scope
/// of focus in its overlay.
Set<AnyModalRoute> _modalRoutesOf(NavigatorState navigator) {
  final routes = <AnyModalRoute>{};
  void visit(Element element) {
    if (element.widget is! FocusScope) return element.visitChildren(visit);
    if (ModalRoute.of(element) case final route?) routes.add(route);
  }

  (navigator.overlay?.context as Element?)?.visitChildren(visit);
  if (_topRouteOf(navigator) case final AnyModalRoute top) routes.add(top);
  return routes
    ..retainWhere((route) => route.navigator == navigator && route.isActive);
}
