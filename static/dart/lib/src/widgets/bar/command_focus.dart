/// Which widget a command acts on, while a menu or a palette has the focus.
library;

import 'package:flutter/widgets.dart';

import '../elements.dart';
import '../focused_field.dart';
import '../intents.dart';

/// Keeps commands aimed at the widget that the user was working in. menuc's own
/// menus leave the focus there, but those that a `builder` draws may take it.
final class CommandFocus {
  CommandFocus({required this.onChange, required this.isOwn})
    : target = FocusManager.instance.primaryFocus {
    _manager.addListener(_noticeFocus);
  }

  /// Told of every change of focus.
  final VoidCallback onChange;

  /// False for a node that commands must not act on.
  final bool Function(FocusNode? node) isOwn;

  /// Goes around the bar.
  final bar = FocusNode(canRequestFocus: false, skipTraversal: true);

  final _manager = FocusManager.instance;

  /// The last node outside the bar that had the focus.
  FocusNode? target;

  bool _isInBar = false;

  /// What each text field held when it last lost the focus.
  final _textAtBlur = Expando<TextEditingValue>();

  /// Whether the [target] got the focus in this frame, as it does when a palette
  /// closes and invokes the user's choice.
  bool _hasJustReturned = false;

  void dispose() {
    _manager.removeListener(_noticeFocus);
    bar.dispose();
  }

  /// Returns the focus at once, so that a command finds things as they were.
  void restore() {
    _manager.applyFocusChangesIfNeeded();
    if (_hasJustReturned) _restoreSelection();
    if (!_isInBar || !isInTree(target?.context)) return;
    target?.requestFocus();
    _manager.applyFocusChangesIfNeeded();
  }

  TextEditingController? get _targetField => fieldOf(target)?.widget.controller;

  void _noticeFocus() {
    final now = _manager.primaryFocus;
    if (!isOwn(now)) return onChange();
    final wasInBar = _isInBar;
    // A custom title bar may have a search field, which is no menu.
    _isInBar = bar.hasFocus && !isTextField(now);
    if (target case final node? when !wasInBar && node != now) {
      _textAtBlur[node] = _targetField?.value;
    }
    if (!_isInBar) {
      if (wasInBar && now == target) _restoreSelection();
      target = now;
      _hasJustReturned = true;
      WidgetsBinding.instance.addPostFrameCallback(
        (_) => _hasJustReturned = false,
      );
    }
    onChange();
  }

  /// A one-line field selects all its text when it gets the focus. Any other
  /// selection is the user's, who has clicked in it.
  void _restoreSelection() {
    final node = target;
    if (node == null) return;
    final (field, before) = (_targetField, _textAtBlur[node]);
    _textAtBlur[node] = null;
    if (field == null || before == null || field.text != before.text) return;
    if (field.selection.start == 0 &&
        field.selection.end == field.text.length) {
      field.selection = before.selection;
    }
  }
}
