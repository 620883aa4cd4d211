/// Intents, and actions that are the same in every context.
library;

import '../widgets.dart';

abstract class Intent {
  const Intent();
}

class Action<T extends Intent> {
  Action({this.enabled = true});

  final bool enabled;

  bool isEnabled(T intent) => enabled;
}

abstract class ContextAction<T extends Intent> extends Action<T> {
  @override
  bool isEnabled(T intent, [BuildContext? context]);
}

abstract class Actions {
  static final registered = <Type, Action>{};
  static final invoked = <Intent>[];

  static Action<T>? maybeFind<T extends Intent>(BuildContext _, {T? intent}) =>
      registered[intent.runtimeType] as Action<T>?;

  static void invoke(BuildContext context, Intent intent) {
    maybeFind<Intent>(context, intent: intent)!;
    invoked.add(intent);
  }
}

enum SelectionChangedCause { keyboard }

class UndoTextIntent extends Intent {
  const UndoTextIntent(SelectionChangedCause cause);
}

class RedoTextIntent extends Intent {
  const RedoTextIntent(SelectionChangedCause cause);
}

class PasteTextIntent extends Intent {
  const PasteTextIntent(SelectionChangedCause cause);
}

class SelectAllTextIntent extends Intent {
  const SelectAllTextIntent(SelectionChangedCause cause);
}

class DeleteCharacterIntent extends Intent {
  const DeleteCharacterIntent({required this.forward});

  final bool forward;
}

class CopySelectionTextIntent extends Intent {
  const CopySelectionTextIntent.cut(SelectionChangedCause cause)
    : collapseSelection = true;
  const CopySelectionTextIntent._() : collapseSelection = false;

  static const copy = CopySelectionTextIntent._();

  final bool collapseSelection;
}

class DoNothingAndStopPropagationTextIntent extends Intent {
  const DoNothingAndStopPropagationTextIntent();
}
