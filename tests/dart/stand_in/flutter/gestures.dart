/// The pointer's events and gestures, which are only declared.
library;

import 'src/geometry.dart';

const kPrimaryButton = 1;
const kSecondaryButton = 2;

enum PointerDeviceKind { mouse, trackpad }

class PointerEvent {
  external PointerEvent? original;
  external PointerDeviceKind kind;
  external Offset position, delta;
  external bool down;
  external int buttons, pointer, viewId;
  external PointerEvent transformed(transform);
}

class PointerDownEvent extends PointerEvent {}

class PointerUpEvent extends PointerEvent {}

class PointerMoveEvent extends PointerEvent {}

class PointerHoverEvent extends PointerEvent {}

class PointerScrollEvent extends PointerEvent {}

class PointerPanZoomUpdateEvent extends PointerEvent {}

class PointerCancelEvent extends PointerEvent {}

class PointerRemovedEvent extends PointerEvent {}

class EagerGestureRecognizer {
  external void addAllowedPointer(PointerDownEvent event);
}

typedef PressDetails = ({Offset globalPosition, Offset localPosition});

class LongPressGestureRecognizer {
  LongPressGestureRecognizer({debugOwner});
  external void Function(PressDetails)? onLongPressStart;
  external void addPointer(PointerDownEvent event);
  external void dispose();
}

enum GestureDisposition { accepted }

abstract class GestureArenaMember {
  void acceptGesture(int pointer);
  void rejectGesture(int pointer);
}

abstract class GestureArenaEntry {
  void resolve(GestureDisposition disposition);
}

abstract class GestureArenaManager {
  GestureArenaEntry add(int pointer, GestureArenaMember member);
}

abstract class HitTestTarget {
  external void handleEvent(PointerEvent event, covariant HitTestEntry entry);
}

abstract class HitTestEntry {
  external HitTestTarget target;
  external Object? transform;
}

class HitTestResult {
  external Iterable<HitTestEntry> path;
  external void add(HitTestEntry entry);
  external bool addWithPaintTransform({
    transform,
    position,
    bool Function(HitTestResult, Offset)? hitTest,
  });
}

abstract class PointerRouter {
  void addGlobalRoute(void Function(PointerEvent) route);
  void removeGlobalRoute(void Function(PointerEvent) route);
}

abstract class GestureBinding {
  external static GestureBinding instance;
  external PointerRouter pointerRouter;
  external GestureArenaManager gestureArena;
}
