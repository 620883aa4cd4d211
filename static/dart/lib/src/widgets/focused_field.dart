/// The text field that has the focus, which a menu leaves there.
library;

import 'package:flutter/foundation.dart';
import 'package:flutter/services.dart';
import 'package:flutter/widgets.dart';

import 'elements.dart';

EditableTextState? fieldOf(FocusNode? focus) => isInTree(focus?.context)
    ? focus?.context?.findAncestorStateOfType<EditableTextState>()
    : null;

EditableTextState? get focusedField =>
    fieldOf(FocusManager.instance.primaryFocus);

/// The result gives the field its focus and its selection again. A one-line field
/// would select all its text, and the app may have shortened that.
VoidCallback? rememberFocusedField() {
  final field = focusedField;
  if (field == null) return null;
  final EditableText(:focusNode, :controller) = field.widget;
  final selection = controller.selection;
  return () {
    FocusManager.instance.applyFocusChangesIfNeeded();
    if (!field.mounted || focusNode.hasFocus) return;
    focusNode.requestFocus();
    FocusManager.instance.applyFocusChangesIfNeeded();
    final length = controller.text.length;
    controller.selection = TextSelection(
      baseOffset: selection.baseOffset.clamp(0, length),
      extentOffset: selection.extentOffset.clamp(0, length),
    );
  };
}

/// An input method gets keys before Flutter does, and would type under a menu.
/// Taking the focus would stop that, but also hide the field's selection and
/// close a field that saves on losing it. So only its connection is closed.
final class InputMethodPause {
  /// If it [keepsKeyboard], a phone's keyboard stays up and types nowhere.
  InputMethodPause({required this.keepsKeyboard}) {
    _newest = this;
    _pause();
    FocusManager.instance.addListener(_pause);
  }

  /// A chosen item may open another menu before its own has ended its pause.
  static InputMethodPause? _newest;

  final bool keepsKeyboard;
  EditableTextState? _field;
  TextInputConnection? _connection;

  void _pause() {
    final field = focusedField;
    if (field == null || field == _field) return;
    _field = field;
    if (field.widget.readOnly && !kIsWeb) return;
    field.widget.controller.clearComposing();
    _connection = TextInput.attach(_NoField(), field.textInputConfiguration);
    keepsKeyboard ? _connection?.show() : _connection?.close();
  }

  void end() {
    FocusManager.instance.removeListener(_pause);
    if (_newest != this) return;
    _newest = null;
    _connection?.close();
    // The chosen item may have moved the focus.
    FocusManager.instance.applyFocusChangesIfNeeded();
    if (_field == focusedField) _field?.requestKeyboard();
  }
}

/// It ignores all that an input method sends.
class _NoField with TextInputClient {
  @override
  Object? noSuchMethod(Invocation invocation) => null;
}
