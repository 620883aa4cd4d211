/// Frames, which are only declared.
library;

enum SchedulerPhase { persistentCallbacks }

abstract class SchedulerBinding {
  external static SchedulerBinding instance;
  external SchedulerPhase schedulerPhase;
  external bool framesEnabled;
  external void ensureVisualUpdate();
  external void scheduleForcedFrame();
  external void addPostFrameCallback(void Function(Duration) callback);
}
