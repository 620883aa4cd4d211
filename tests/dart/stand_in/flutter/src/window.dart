/// The view and its overlay, which are only declared.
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
  external static Size sizeOf(BuildContext context);
  external static TextScaler textScalerOf(BuildContext context);
  external static bool boldTextOf(BuildContext context);
  external bool updateShouldNotify(oldWidget);
}

abstract class TickerMode {
  external static bool of(BuildContext context);
}

typedef Visibility = TickerMode;

abstract class InheritedTheme {
  external static CapturedThemes capture({from, to});
}

abstract class CapturedThemes {
  Widget wrap(Widget child);
}

class OverlayEntry {
  OverlayEntry({required WidgetBuilder builder});
  external void remove();
  external void dispose();
}

abstract class OverlayState extends State {
  void insert(OverlayEntry entry);
}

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
