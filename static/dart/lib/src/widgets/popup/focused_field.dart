/// Keeps a text field's focus through the press that opens a context menu.
library;

import 'dart:async';

import 'package:flutter/widgets.dart';

import '../intents.dart';

/// The field that has the focus when a pointer goes down. On a desktop it is
/// about to give that up, as on any press outside it.
final class FocusedField {
  FocusedField._(this._node, this._text) : _selection = _text?.selection;

  /// Null unless a text field has the focus.
  static FocusedField? get now {
    final node = FocusManager.instance.primaryFocus;
    if (node == null || !isTextField(node)) return null;
    final field = node.context?.findAncestorWidgetOfExactType<EditableText>();
    return FocusedField._(node, field?.controller);
  }

  final FocusNode _node;
  final TextEditingController? _text;
  final TextSelection? _selection;

  /// For a right click. The focus changes in a later microtask than this one,
  /// so the field never notices.
  void keep() => scheduleMicrotask(_node.requestFocus);

  /// For a long press, which is known only once the field has lost the focus. A
  /// one-line field selects all its text on getting it back.
  void restore() {
    if (_node.hasFocus || _node.context?.mounted != true) return;
    _node.requestFocus();
    FocusManager.instance.applyFocusChangesIfNeeded();
    if (_selection case final selection?) _text?.selection = selection;
  }
}
