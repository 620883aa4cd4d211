/// Sends intents to the actions under the focus.
library;

import 'package:flutter/widgets.dart';

import 'compose.dart';

const _cause = SelectionChangedCause.keyboard;

/// What the roles of the Edit menu do.
const editingRoles = {
  'undo': Binding(intent: UndoTextIntent(_cause)),
  'redo': Binding(intent: RedoTextIntent(_cause)),
  'cut': Binding(intent: CopySelectionTextIntent.cut(_cause)),
  'copy': Binding(intent: CopySelectionTextIntent.copy),
  'paste': Binding(intent: PasteTextIntent(_cause)),
  // As the Delete key does, and not as Backspace.
  'delete': Binding(intent: DeleteCharacterIntent(forward: true)),
  'select-all': Binding(intent: SelectAllTextIntent(_cause)),
};

/// Whether [focus] is in a text field: only they have this action.
bool isTextField(FocusNode? focus) =>
    _actionAt(focus?.context, const DoNothingAndStopPropagationTextIntent()) !=
    null;

/// Where intents go: to the [focus], and if no widget has that, to the [bar].
final class IntentTarget {
  IntentTarget({required FocusNode? focus, required BuildContext? bar})
    : _contexts = [
        focus?.context,
        // A route's scope has the focus when none of its widgets does.
        if (focus == null || focus is FocusScopeNode) bar,
      ];

  final List<BuildContext?> _contexts;

  bool hasAction(Object intent) =>
      _contexts.any((context) => _actionAt(context, intent as Intent) != null);

  /// Says whether there was an enabled action.
  bool invoke(Object intent) {
    intent as Intent;
    for (final context in _contexts.nonNulls) {
      final isEnabled = switch (_actionAt(context, intent)) {
        final ContextAction<Intent> action => action.isEnabled(intent, context),
        final action => action?.isEnabled(intent) ?? false,
      };
      if (!isEnabled) continue;
      Actions.invoke(context, intent);
      return true;
    }
    return false;
  }
}

Action<Intent>? _actionAt(BuildContext? context, Intent intent) =>
    context != null && context.mounted
    ? Actions.maybeFind<Intent>(context, intent: intent)
    : null;
