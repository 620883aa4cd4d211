/// Which of a browser's presses are for menuc's menus.
library;

import 'package:flutter/foundation.dart';
import 'package:flutter/rendering.dart';

import '../../core.dart';
import '../../system/io.dart'
    if (dart.library.js_interop) '../../system/web.dart';
import '../focused_field.dart';
import '../hits.dart';
import '../this_app.dart';
import 'target.dart';

/// A render object that opens a context menu.
abstract interface class ContextRegion {}

/// Keeps the browser's own menu off the app's menus, their buttons and regions.
void guardBrowserMenu() {
  if (kIsWeb) watchBrowser(_partAt);
}

VoidCallback? _restoreFocus;

/// With semantics on, the engine gives the focus to any button that is clicked.
void undoFocusOfClick() {
  if (inputOfBrowserClick != null) _restoreFocus?.call();
  _restoreFocus = null;
}

PressedPart _partAt(Spot at, int viewId) {
  _restoreFocus = rememberFocusedField();
  final position = Offset(at.x, at.y);
  if (hitsAt(position, viewId).any(isOnMenus)) return PressedPart.menus;
  final region = regionIn(hitsBeneathMenus(position, viewId));
  return region == null ? PressedPart.other : PressedPart.region;
}

/// The innermost among [hits]. A text field in it keeps its own menu.
ContextRegion? regionIn(Iterable<HitTestEntry> hits) => hits
    .map((hit) => hit.target)
    .takeWhile((target) => target is! RenderEditable)
    .whereType<ContextRegion>()
    .firstOrNull;

/// What made a tap that has come with no pointer events.
InputKind get inputOfSemanticsTap =>
    inputOfBrowserClick ?? (isOnPhone ? InputKind.touch : InputKind.keyboard);
