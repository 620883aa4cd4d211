/// Sends intents to the actions under the focus.
library;

import 'package:flutter/widgets.dart';

import '../core.dart';

const _cause = SelectionChangedCause.keyboard;

const _editingIntents = <Role, Intent>{
  Role.undo: UndoTextIntent(_cause),
  Role.redo: RedoTextIntent(_cause),
  Role.cut: CopySelectionTextIntent.cut(_cause),
  Role.copy: CopySelectionTextIntent.copy,
  Role.paste: PasteTextIntent(_cause),
  // As the Delete key does, and not as Backspace.
  Role.delete: DeleteCharacterIntent(forward: true),
  Role.selectAll: SelectAllTextIntent(_cause),
};

/// Whether it is what one of the Edit menu's roles sends.
bool isEditingIntent(FocusIntent? intent) =>
    intent is _AimedIntent && _editingIntents.containsValue(intent.intent);

/// Whether [focus] is in a text field: only they have this action.
bool isTextField(FocusNode? focus) =>
    _actionAt(focus?.context, const DoNothingAndStopPropagationTextIntent()) !=
    null;

/// Where intents go: to the [focus], and if no widget has that, to the [bar].
final class IntentTarget {
  IntentTarget({required this.focus, required this.bar});

  final FocusNode? Function() focus;
  final BuildContext? Function() bar;

  /// What the roles of the Edit menu do.
  late final Map<Role, Handler> editingRoles = {
    for (final MapEntry(key: role, value: intent) in _editingIntents.entries)
      role: Handler(intent: _AimedIntent(intent, this)),
  };

  /// Null if there is neither an [intent] nor a [callback].
  Handler? handler(Intent? intent, VoidCallback? callback) => Handler.of(
    intent: intent == null ? null : _AimedIntent(intent, this),
    callback: callback,
  );

  List<BuildContext> get _contexts {
    final node = focus();
    return [
      ?node?.context,
      // A route's scope has the focus when none of its widgets does.
      if (node == null || node is FocusScopeNode) ?bar(),
    ];
  }
}

final class _AimedIntent implements FocusIntent {
  _AimedIntent(this.intent, this._target);

  final Intent intent;
  final IntentTarget _target;

  @override
  Type get type => intent.runtimeType;

  @override
  bool get hasAction =>
      _target._contexts.any((context) => _actionAt(context, intent) != null);

  @override
  bool invoke() {
    for (final context in _target._contexts) {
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
