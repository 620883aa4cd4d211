/// Scrolling, which is only declared.
library;

import '../widgets.dart';

class ScrollController extends ChangeNotifier {
  ScrollController({keepScrollOffset});
  external bool hasClients;
  external double offset;
  external ScrollPosition position;
}

abstract class ScrollPosition {
  external double pixels, viewportDimension;
  void jumpTo(double offset);
}

class ClampingScrollPhysics {
  const ClampingScrollPhysics();
}

class ScrollBehavior {
  const ScrollBehavior();
  external ScrollBehavior copyWith({scrollbars, overscroll});
}

class ScrollConfiguration extends Widget {
  ScrollConfiguration({behavior, Widget? child});
}

class SingleChildScrollView extends Widget {
  SingleChildScrollView({controller, physics, padding, Widget? child});
}

class ListView extends Widget {
  ListView({List<Widget>? children});
}

class RawScrollbar extends Widget {
  RawScrollbar({
    controller,
    thumbVisibility,
    thumbColor,
    thickness,
    radius,
    mainAxisMargin,
    crossAxisMargin,
    padding,
    Widget? child,
  });
}

abstract class Notification {}

class NotificationListener<T> extends Widget {
  NotificationListener({onNotification, Widget? child});
}

abstract class Scrollable extends Widget {}

abstract class ScrollableState extends State {}
