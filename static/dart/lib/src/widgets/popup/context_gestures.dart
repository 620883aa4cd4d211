/// Notices a right click or a long press.
library;

import 'package:flutter/gestures.dart';
import 'package:flutter/rendering.dart';
import 'package:flutter/widgets.dart';

import '../../core.dart';
import '../../system/io.dart'
    if (dart.library.js_interop) '../../system/web.dart';
import '../drawn/driver.dart';
import '../drawn/target.dart';
import 'focused_field.dart';
import 'open_popup.dart';

/// Given a position in the window.
typedef OpenAt = void Function(InputKind input, Offset position);

/// It is lighter than a [GestureDetector], as it makes no recogniser until it
/// is touched.
class ContextGestures extends SingleChildRenderObjectWidget {
  const ContextGestures({super.key, required this.onOpen, super.child});

  /// The same for as long as this widget lives.
  final OpenAt onOpen;

  @override
  RenderObject createRenderObject(BuildContext context) =>
      _RenderContextGestures(onOpen);
}

class _RenderContextGestures extends RenderProxyBoxWithHitTestBehavior {
  _RenderContextGestures(this._onOpen)
    : super(behavior: HitTestBehavior.translucent);

  /// The innermost gets a press first, and those around it then leave it.
  static PointerEvent? _claimed;

  final OpenAt _onOpen;
  LongPressGestureRecognizer? _longPress;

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
    final field = FocusedField.now;
    (_longPress ??= LongPressGestureRecognizer(debugOwner: this))
      ..onLongPressStart = (details) {
        field?.restore();
        _open(InputKind.touch, details.globalPosition);
      }
      ..addPointer(event);
  }

  bool _isOnTextField(PointerEvent event) => hitsUnder(event)
      .map((hit) => hit.target)
      .takeWhile((target) => target != this)
      .any((target) => target is RenderEditable);

  void _open(InputKind input, Offset position) {
    if (attached) _onOpen(input, position);
  }

  @override
  void describeSemanticsConfiguration(SemanticsConfiguration config) {
    super.describeSemanticsConfiguration(config);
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
    FocusedField.now?.keep();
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
