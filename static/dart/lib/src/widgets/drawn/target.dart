/// From Flutter's pointer events to those of the core.
library;

import 'package:flutter/gestures.dart';
import 'package:flutter/rendering.dart';
import 'package:flutter/services.dart';
import 'package:flutter/widgets.dart';

import '../../core.dart';
import '../hits.dart';
import '../this_app.dart';
import 'geometry.dart';

typedef _TargetMark = ({Object owner, MenuTarget target});

/// Marks [child] as a [target] among the menus of [owner].
Widget markTarget(Object owner, MenuTarget target, Widget child) => MetaData(
  metaData: (owner: owner, target: target),
  behavior: HitTestBehavior.opaque,
  child: child,
);

MenuTarget targetUnder(PointerEvent event, Object owner) {
  for (final hit in hitsAt(event.position, event.viewId)) {
    if (hit.target case RenderMetaData(metaData: final _TargetMark mark)) {
      if (mark.owner == owner) return mark.target;
    }
  }
  return const OutsideMenus();
}

bool isOnMenus(HitTestEntry hit) => switch (hit.target) {
  RenderMetaData(metaData: _TargetMark()) => true,
  _ => false,
};

PointerPressed pressOn(MenuTarget target, PointerDownEvent event) =>
    PointerPressed(target, event.position.spot, input: inputOf(event.kind));

InputKind inputOf(PointerDeviceKind kind) =>
    kind == PointerDeviceKind.mouse || kind == PointerDeviceKind.trackpad
    ? InputKind.mouse
    : InputKind.touch;

/// Whether a press asks for a context menu.
bool isContextClick(PointerDownEvent press) =>
    press.buttons == kSecondaryButton ||
    press.buttons == kPrimaryButton &&
        hasControlClick &&
        HardwareKeyboard.instance.isControlPressed;

/// Gives [onPress] each press of the main button, or of a finger unless it
/// [isForMouse]. No widget around it then takes that for a tap or a drag.
Widget takingPresses(
  void Function(PointerDownEvent press) onPress, {
  bool isForMouse = false,
  required Widget child,
}) => RawGestureDetector(
  excludeFromSemantics: true,
  gestures: {
    _PressTaker: GestureRecognizerFactoryWithHandlers<_PressTaker>(
      () => _PressTaker(isForMouse: isForMouse),
      (taker) => taker.onPress = onPress,
    ),
  },
  child: child,
);

class _PressTaker extends EagerGestureRecognizer {
  _PressTaker({required this.isForMouse});

  final bool isForMouse;
  late void Function(PointerDownEvent press) onPress;

  @override
  void addAllowedPointer(PointerDownEvent event) {
    if (event.buttons != kPrimaryButton) return;
    if (isForMouse && inputOf(event.kind) != InputKind.mouse) return;
    super.addAllowedPointer(event);
    onPress(event);
  }
}
