/// Notices a right click or a long press.
library;

import 'dart:async';

import 'package:flutter/gestures.dart';
import 'package:flutter/rendering.dart';
import 'package:flutter/widgets.dart';

import '../../core.dart';
import '../../system/io.dart'
    if (dart.library.js_interop) '../../system/web.dart';
import '../drawn/target.dart';
import '../focused_field.dart';
import '../hits.dart';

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

class _RenderContextGestures extends RenderProxyBoxWithHitTestBehavior {
  _RenderContextGestures(this._context, this._onOpen, this._opensOnLongPress)
    : super(behavior: HitTestBehavior.translucent);

  /// The innermost gets a press first, and those around it then leave it.
  static PointerEvent? _claimed;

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
    if (identical(event.original ?? event, _claimed)) return;
    _claimed = event.original ?? event;
    if (_isOnTextField(event)) return;
    if (isClick) {
      void open() => _open(InputKind.mouse, event.position);
      return _ContextClick(event, open).enter();
    }
    if (!_opensOnLongPress) return;
    // On a desktop the field loses the focus before the press is known to be long.
    final field = focusedField;
    final restoreFocus = field == null ? null : rememberFocusOf(field);
    (_longPress ??= LongPressGestureRecognizer(debugOwner: this))
      ..onLongPressStart = (details) {
        restoreFocus?.call();
        Feedback.forLongPress(_context);
        _open(InputKind.touch, details.globalPosition);
      }
      ..addPointer(event);
  }

  bool _isOnTextField(PointerEvent event) =>
      hitsAt(event.position, event.viewId)
          .map((hit) => hit.target)
          .takeWhile((target) => target != this)
          .any((target) => target is RenderEditable);

  void _open(InputKind input, Offset position) {
    if (attached) _onOpen(input, position);
  }

  @override
  void describeSemanticsConfiguration(SemanticsConfiguration config) {
    super.describeSemanticsConfiguration(config);
    if (!_opensOnLongPress) return;
    config.onLongPress = () =>
        _open(InputKind.touch, localToGlobal(size.center(Offset.zero)));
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

  /// Some browsers open their menu on the press, before the contest is over.
  final _unblockBrowserMenu = blockBrowserMenu();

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
    _unblockBrowserMenu();
  }

  @override
  void rejectGesture(int pointer) => _unblockBrowserMenu();
}
