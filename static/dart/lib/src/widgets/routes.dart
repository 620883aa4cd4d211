/// Which dialogs and pages are above a widget.
library;

import 'package:flutter/widgets.dart';

/// The route of [context], and those that its navigators are in.
Iterable<ModalRoute<Object?>> routesAround(BuildContext context) sync* {
  final route = ModalRoute.of(context);
  if (route == null) return;
  yield route;
  if (route.navigator case final navigator?) {
    yield* routesAround(navigator.context);
  }
}

/// Whether a dialog or a page is above [context], in any navigator around it.
bool isBehindRoute(BuildContext context) =>
    routesAround(context).any((route) => !route.isCurrent);

/// Whether it has been popped, or a page that will hide it has been pushed.
bool isLeftOrCovered(Route<Object?> route) {
  final navigator = route.navigator;
  if (navigator == null || !route.isActive) return true;
  final top = topRouteOf(navigator);
  return top != route && top is ModalRoute && top.opaque;
}

/// It is right as soon as a route is pushed, a frame before any widget hears.
Route<Object?>? topRouteOf(NavigatorState navigator) {
  Route<Object?>? top;
  // A navigator has no getter for this, and pops nothing if told to stop.
  navigator.popUntil((route) {
    top = route;
    return true;
  });
  return top;
}

/// The modal dialogs and sheets that are on top in any of [navigators].
Set<Route<Object?>> dialogsOn(Iterable<NavigatorState> navigators) => {
  for (final navigator in navigators)
    if (topRouteOf(navigator) case final route? when _isDialog(route)) route,
};

/// Whether one of [dialogs] is above [context], rather than around it.
bool isUnderAny(Set<Route<Object?>> dialogs, BuildContext context) =>
    dialogs.isNotEmpty && !{...routesAround(context)}.containsAll(dialogs);

/// Cupertino's sheet is a page, but one that shows what it has blocked.
bool _isDialog(Route<Object?> route) =>
    route is PopupRoute ||
    route is ModalRoute && !route.opaque && route.barrierColor != null;
