/// Sends intents to the actions under the focus.
library;

import 'dart:async';

import 'package:flutter/services.dart';
import 'package:flutter/widgets.dart';

import '../core.dart';
import 'elements.dart';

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

/// Whether [focus] is in a text field: only they have this action.
bool isTextField(FocusNode? focus) =>
    _actionAt(focus?.context, const DoNothingAndStopPropagationTextIntent()) !=
    null;

/// Where intents go: to the first of some contexts that has an enabled action.
final class IntentTarget {
  IntentTarget(this._contexts);

  /// To the [focus], and if no widget has that, to the [bar].
  IntentTarget.ofBar({
    required FocusNode? Function() focus,
    required BuildContext? Function() bar,
  }) : _contexts = (() => [
         ?focus()?.context,
         // A route's scope has the focus when none of its widgets does.
         if (focus() case null || FocusScopeNode()) ?bar(),
       ]);

  final List<BuildContext> Function() _contexts;

  /// The same, with [context] as the last place to look.
  IntentTarget orElse(BuildContext context) =>
      IntentTarget(() => [..._contexts(), context]);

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
}

final class _AimedIntent implements FocusIntent {
  _AimedIntent(this.intent, this._target);

  final Intent intent;
  final IntentTarget _target;

  @override
  Type get type => intent.runtimeType;

  @override
  bool get hasAction =>
      _target._contexts().any((context) => _actionAt(context, intent) != null);

  @override
  bool invoke() {
    for (final context in _target._contexts()) {
      final isEnabled = switch (_actionAt(context, intent)) {
        final ContextAction<Intent> action => action.isEnabled(intent, context),
        final action => action?.isEnabled(intent) ?? false,
      };
      if (!isEnabled) continue;
      void invoke() => Actions.invoke(context, intent);
      intent is PasteTextIntent ? _ignoringRefusal(invoke) : invoke();
      return true;
    }
    return false;
  }
}

/// A browser's user may refuse to show the clipboard, and a text field doesn't
/// catch that.
void _ignoringRefusal(VoidCallback paste) => runZonedGuarded(paste, (
  error,
  stack,
) {
  final isRefusal = error is PlatformException && error.code == 'paste_fail';
  if (!isRefusal) Error.throwWithStackTrace(error, stack);
});

Action<Intent>? _actionAt(BuildContext? context, Intent intent) =>
    context != null && isInTree(context)
    ? Actions.maybeFind<Intent>(context, intent: intent)
    : null;
