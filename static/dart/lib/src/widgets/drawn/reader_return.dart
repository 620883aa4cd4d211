/// Takes a screen reader back to where it was before a menu opened.
library;

import 'package:flutter/foundation.dart';
import 'package:flutter/rendering.dart';
import 'package:flutter/widgets.dart';

import '../../core.dart';
import '../elements.dart';
import '../focused_field.dart';
import '../keys/key_router.dart';
import '../reach.dart';
import '../this_app.dart';

/// The app is among the reader's nodes again once the next frame is over.
void returnReader(BuildContext owner) => _afterFrame(() {
  if (KeyRouter.clients.isAnyOpen) return;
  if (readerRules.followsRoutes) {
    if (reachOf(owner) == Reach.reachable) _sendReaderTo(owner);
  } else if (readerRules.keepsOldNodes || kIsWeb) {
    _repeatFocus();
  }
});

/// The event goes to the nearest node above its sender, and the node of a button
/// or a row is some way down in it.
void _sendReaderTo(BuildContext owner) {
  var box = owner.findRenderObject();
  while (box is RenderObjectWithChildMixin && box.child != null) {
    box = box.child;
  }
  box?.sendSemanticsEvent(const FocusSemanticEvent());
}

/// The focus has never moved, so these engines see no change that would move the
/// reader, or put a browser's caret back. One frame without it gives them that.
void _repeatFocus() {
  final focus = FocusManager.instance.primaryFocus;
  if (focus == null || focus is FocusScopeNode || !isInTree(focus.context)) {
    return;
  }
  if (fieldOf(focus) case final field?) return _repeatFocusOf(field, tries: 5);
  // A node goes on having the focus while its child has the primary one.
  final child = FocusNode(skipTraversal: true);
  child.attach(focus.context).reparent(parent: focus);
  child.requestFocus();
  _afterFrame(() {
    if (child.hasFocus) focus.requestFocus();
    child.dispose();
  });
}

/// Only the semantics read this flag, so the field itself notices nothing. But
/// its build sets the flag again, as when the mouse is over it.
void _repeatFocusOf(EditableTextState field, {required int tries}) {
  field.renderEditable.hasFocus = false;
  _afterFrame(() {
    if (field != focusedField) return;
    final wasBuilt = field.renderEditable.hasFocus;
    field.renderEditable.hasFocus = true;
    if (wasBuilt && tries > 1) _repeatFocusOf(field, tries: tries - 1);
  });
}

void _afterFrame(VoidCallback work) => WidgetsBinding.instance
  ..addPostFrameCallback((_) => work())
  ..ensureVisualUpdate();
