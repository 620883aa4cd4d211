/// Notices a right click or a long press.
library;

import 'dart:async';

import 'package:flutter/gestures.dart';
import 'package:flutter/rendering.dart';
import 'package:flutter/widgets.dart';

import '../../core.dart';
import '../drawn/browser.dart';
import '../drawn/target.dart';
import '../focused_field.dart';
import '../hits.dart';
import '../spelling.dart';

/// Given a position in the window.
typedef OpenAt = void Function(InputKind input, Offset position);

/// It is lighter than a [GestureDetector], as it makes no recogniser until it
/// is touched.
class ContextGestures extends SingleChildRenderObjectWidget {
  const ContextGestures({
    super.key,
    required this.onOpen,
    required this.opensOnLongPress,
    super.child,
  });

  /// The same for as long as this widget lives.
  final OpenAt onOpen;
  final bool opensOnLongPress;

  @override
  RenderObject createRenderObject(BuildContext context) =>
      _RenderContextGestures(context, onOpen, opensOnLongPress);

  @override
  void updateRenderObject(BuildContext context, RenderObject renderObject) =>
      (renderObject as _RenderContextGestures).opensOnLongPress =
          opensOnLongPress;
}

class _RenderContextGestures extends RenderProxyBoxWithHitTestBehavior
    implements ContextRegion {
  _RenderContextGestures(this._context, this._onOpen, this._opensOnLongPress)
    : super(behavior: HitTestBehavior.translucent) {
    guardBrowserMenu();
  }

  final BuildContext _context;
  final OpenAt _onOpen;
  bool _opensOnLongPress;
  LongPressGestureRecognizer? _longPress;

  set opensOnLongPress(bool value) {
    if (value != _opensOnLongPress) markNeedsSemanticsUpdate();
    _opensOnLongPress = value;
  }

  @override
  void handleEvent(PointerEvent event, HitTestEntry entry) {
    if (event is! PointerDownEvent) return;
    final isClick = isContextClick(event);
    if (!isClick && inputOf(event.kind) != InputKind.touch) return;
    final hits = hitsBeneathMenus(event.position, event.viewId);
    if (regionIn(hits) != this) return;
    if (isClick) {
      void open() => _open(InputKind.mouse, event.position);
      return _ContextClick(event, open).enter();
    }
    if (!_opensOnLongPress) return;
    // On a desktop the field loses the focus before the press is known to be long.
    final restoreFocus = rememberFocusedField();
    (_longPress ??= LongPressGestureRecognizer(debugOwner: this))
      ..onLongPressStart = (details) {
        restoreFocus?.call();
        Feedback.forLongPress(_context);
        _open(InputKind.touch, details.globalPosition);
      }
      ..addPointer(event);
  }

  void _open(InputKind input, Offset position) {
    if (attached) _onOpen(input, position);
  }

  @override
  void describeSemanticsConfiguration(SemanticsConfiguration config) {
    super.describeSemanticsConfiguration(config);
    void open() =>
        _open(inputOfSemanticsTap, localToGlobal(size.center(Offset.zero)));
    if (_opensOnLongPress) {
      config.onLongPress = open;
    } else {
      final label = wordsOf(_context).showMenuTooltip;
      config.customSemanticsActions = {
        CustomSemanticsAction(label: label): open,
      };
    }
  }

  @override
  void dispose() {
    _longPress?.dispose();
    super.dispose();
  }
}

/// A right click competes as other gestures do, so that a widget inside which
/// wants it can have it.
class _ContextClick extends GestureArenaMember {
  _ContextClick(this._press, this._onWin);

  final PointerDownEvent _press;
  final VoidCallback _onWin;

  void enter() {
    // A field gives its focus up in a later microtask, and so never notices.
    if (focusedField?.widget.focusNode case final node?) {
      scheduleMicrotask(node.requestFocus);
    }
    final entry = GestureBinding.instance.gestureArena.add(
      _press.pointer,
      this,
    );
    // A click with Ctrl would otherwise go to any tap inside.
    if (_press.buttons == kPrimaryButton) {
      entry.resolve(GestureDisposition.accepted);
    }
  }

  @override
  void acceptGesture(int pointer) {
    // A `SelectionArea` around this shows its toolbar if the button is held a while.
    ContextMenuController.removeAny();
    _onWin();
  }

  @override
  void rejectGesture(int pointer) {}
}
