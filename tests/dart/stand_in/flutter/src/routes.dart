/// The navigator and its routes, which are only declared.
library;

import '../widgets.dart';

abstract class Navigator extends StatefulWidget {
  external static void pop(BuildContext context, [Object? result]);
  external static NavigatorState? maybeOf(
    BuildContext context, {
    rootNavigator,
  });
}

abstract class NavigatorState extends State<Navigator> {
  external OverlayState? overlay;
  void push(Route<Object?> route);
  void removeRoute(Route<Object?> route);
  void popUntil(bool Function(Route<Object?>) test);
}

enum RoutePopDisposition { doNotPop }

abstract class Route<T> {
  external bool isCurrent, isActive;
  external NavigatorState? navigator;
  external void onPopInvokedWithResult(bool didPop, T? result);
}

abstract class OverlayRoute<T> extends Route<T> {
  OverlayRoute({requestFocus});
}

abstract class ModalRoute<T> extends Route<T> {
  external static ModalRoute<Object?>? of(BuildContext context);
  external bool opaque;
  external Color? barrierColor;
}

abstract class PopupRoute<T> extends ModalRoute<T> {}

abstract class BackButtonDispatcher {
  BackButtonDispatcher createChildBackButtonDispatcher();
  void addCallback(Future<bool> Function() callback);
  void removeCallback(Future<bool> Function() callback);
  void takePriority();
}

abstract class Router {
  external static Router? maybeOf(BuildContext context);
  external BackButtonDispatcher? backButtonDispatcher;
}
