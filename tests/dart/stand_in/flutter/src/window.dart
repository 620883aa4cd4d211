/// The view and its overlay, which are only declared.
library;

import '../widgets.dart';

enum AppLifecycleState { resumed }

mixin WidgetsBindingObserver {
  void didChangeAppLifecycleState(AppLifecycleState state) {}
  void didChangeViewFocus(({int viewId, Enum state}) event) {}
}

typedef FlutterView = ({int viewId, EdgeInsets viewInsets});

abstract class View {
  external static FlutterView of(BuildContext context);
  external static FlutterView? maybeOf(BuildContext context);
}

abstract class Title extends Widget {
  external String title;
}

class MediaQueryData {
  const MediaQueryData();
  external EdgeInsets padding, viewInsets;
  external MediaQueryData copyWith({size});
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

abstract class DisplayFeatureSubScreen {
  external static Iterable<Rect> avoidBounds(MediaQueryData media);
}

abstract class Visibility {
  external static bool of(BuildContext context);
}

typedef TickerMode = Visibility;

abstract class InheritedTheme {
  external static CapturedThemes capture({from, to});
}

abstract class CapturedThemes {
  Widget wrap(Widget child);
}

class OverlayEntry {
  OverlayEntry({required WidgetBuilder builder});
  external void markNeedsBuild();
  external void remove();
  external void dispose();
}

abstract class OverlayState extends State {
  void insert(OverlayEntry entry);
}

abstract class Overlay {
  external static OverlayState? maybeOf(BuildContext context, {rootOverlay});
  external static Widget wrap({Widget? child});
}
