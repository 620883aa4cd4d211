/// Frames, which take no time.
library;

enum SchedulerPhase { persistentCallbacks }

abstract class SchedulerBinding {
  external static SchedulerBinding instance;
  external SchedulerPhase schedulerPhase;
  external bool framesEnabled;
  external void ensureVisualUpdate();

  /// A rebuild is done at once here, so the frame is always over.
  void scheduleForcedFrame() {}
  void addPostFrameCallback(void Function(Duration) callback) =>
      callback(Duration.zero);
}
