/// The close guard, which is only declared.
library;

external WindowManager windowManager;

abstract class WindowManager {
  Future<bool> isPreventClose();
  Future<void> close();
}
