/// The pointer's events, which are only declared.
library;

import 'src/geometry.dart';

const kPrimaryButton = 1;

enum PointerDeviceKind { mouse, trackpad }

class PointerEvent {
  external PointerEvent? original;
  external PointerDeviceKind kind;
  external Offset position;
  external int buttons, viewId;
}

class PointerDownEvent extends PointerEvent {}

class PointerUpEvent extends PointerEvent {}

class PointerMoveEvent extends PointerEvent {}

class PointerHoverEvent extends PointerEvent {}

class PointerScrollEvent extends PointerEvent {}

class PointerCancelEvent extends PointerEvent {}

class PointerRemovedEvent extends PointerEvent {}

class EagerGestureRecognizer {}

abstract class HitTestTarget {}

class HitTestResult {
  external Iterable<({HitTestTarget target})> path;
}

abstract class PointerRouter {
  void addGlobalRoute(void Function(PointerEvent) route);
  void removeGlobalRoute(void Function(PointerEvent) route);
}

abstract class GestureBinding {
  external static ({PointerRouter pointerRouter}) instance;
}
