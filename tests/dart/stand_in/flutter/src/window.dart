/// The view, its overlay and its routes, which are only declared.
library;

import '../widgets.dart';

enum AppLifecycleState { resumed }

mixin WidgetsBindingObserver {
  void didChangeAppLifecycleState(AppLifecycleState state) {}
  void didChangeViewFocus(({int viewId, Enum state}) event) {}
}

abstract class View {
  external static ({int viewId})? maybeOf(BuildContext context);
}

abstract class Title extends Widget {
  external String title;
}

abstract class MediaQueryData {
  external EdgeInsets padding, viewInsets;
  MediaQueryData copyWith({size});
}

class MediaQuery extends InheritedWidget {
  MediaQuery({required this.data, required super.child});
  final MediaQueryData data;
  external static MediaQueryData of(BuildContext context);
  external static TextScaler textScalerOf(BuildContext context);
  external static bool boldTextOf(BuildContext context);
  external bool updateShouldNotify(oldWidget);
}

abstract class TickerMode {
  external static bool of(BuildContext context);
}

typedef Visibility = TickerMode;
typedef OverlayState = State;

abstract class Overlay {
  external static OverlayState of(BuildContext context, {rootOverlay});
  external static OverlayState? maybeOf(BuildContext context);
  external static Widget wrap({Widget? child});
}

class OverlayPortalController {
  external void show();
}

class OverlayPortal extends Widget {
  OverlayPortal.targetsRootOverlay({controller, overlayChildBuilder, child});
}

abstract class Navigator extends StatefulWidget {
  external static void pop(BuildContext context, [Object? result]);
}

abstract class NavigatorState extends State<Navigator> {
  void popUntil(bool Function(Route<Object?>) test);
}

abstract class Route<T> {
  external bool isCurrent;
  external NavigatorState? navigator;
}

abstract class ModalRoute<T> extends Route<T> {
  external static ModalRoute<Object?>? of(BuildContext context);
  external bool opaque;
  external Color? barrierColor;
}

abstract class PopupRoute<T> extends ModalRoute<T> {}
