/// What choosing an item runs.
library;

/// One of Flutter's intents, aimed at whichever widget has the focus.
abstract interface class FocusIntent {
  /// Actions are found by this, so intents of one type have the same actions.
  Type get type;

  /// Whether the focused widget has an action for it, enabled or not.
  bool get hasAction;

  /// Says whether there was an enabled action.
  bool invoke();
}

/// An intent, a callback, or an intent with a callback to fall back on.
final class Handler {
  const Handler({this.intent, this.callback})
    : assert(intent != null || callback != null);

  /// Null if there is neither.
  static Handler? of({FocusIntent? intent, void Function()? callback}) =>
      intent == null && callback == null
      ? null
      : Handler(intent: intent, callback: callback);

  final FocusIntent? intent;
  final void Function()? callback;

  /// Whether [run] would find anything to try.
  bool get canRun => callback != null || (intent?.hasAction ?? false);

  /// Says whether anything ran.
  bool run() {
    if (intent?.invoke() ?? false) return true;
    callback?.call();
    return callback != null;
  }
}
