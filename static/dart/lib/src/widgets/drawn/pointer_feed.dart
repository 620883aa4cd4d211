/// Tells a driver what the pointer does, anywhere in the window.
library;

import 'dart:async';

import 'package:flutter/gestures.dart';
import 'package:flutter/scheduler.dart';

import '../../core.dart';
import 'driver.dart';
import 'geometry.dart';
import 'target.dart';

final class PointerFeed {
  PointerFeed(this._driver, this._onUpOrDown) {
    GestureBinding.instance.pointerRouter.addGlobalRoute(_onAnyPointer);
  }

  final MenuDriver _driver;
  final void Function() _onUpOrDown;
  bool isDown = false;

  /// The press that opens a menu is still being handed round, and must not close it.
  bool _isOpening = false;

  void dispose() =>
      GestureBinding.instance.pointerRouter.removeGlobalRoute(_onAnyPointer);

  void noticeOpening({required bool isDown}) {
    this.isDown = isDown;
    _isOpening = true;
    scheduleMicrotask(() => _isOpening = false);
  }

  /// A drag goes on to the widget that it began on, so each event is hit-tested.
  void _onAnyPointer(PointerEvent event) {
    if (event is PointerDownEvent) {
      if (_isOpening) return;
      final target = _driver.machine.isActive
          ? targetUnder(event, _driver)
          : const OutsideMenus();
      _driver.send(pressOn(target, event));
    } else if (_driver.machine.isActive) {
      _followPointer(event);
    } else if (_driver.machine.showsLetters && _isUse(event)) {
      _driver.send(const PointerUsedInApp());
    }
    if (isDown == event.down) return;
    isDown = event.down;
    _onUpOrDown();
  }

  static bool _isUse(PointerEvent event) =>
      event is PointerMoveEvent ||
      event is PointerUpEvent ||
      event is PointerScrollEvent ||
      event is PointerPanZoomUpdateEvent;

  void _followPointer(PointerEvent event) {
    switch (event) {
      case PointerHoverEvent() || PointerMoveEvent():
        _moveTo(event);
      case PointerScrollEvent():
        // Another row will have come under the pointer.
        SchedulerBinding.instance.addPostFrameCallback((_) => _moveTo(event));
      case PointerUpEvent():
        _moveTo(event);
        _driver.send(PointerReleased(targetUnder(event, _driver)));
      case PointerCancelEvent() || PointerRemovedEvent():
        _driver.send(const PointerLost());
    }
  }

  void _moveTo(PointerEvent event) => _driver.send(
    PointerMoved(
      targetUnder(event, _driver),
      event.position.spot,
      panels: _driver.placer?.placed ?? const [],
      draggedFrom: event.down ? (event.position - event.delta).spot : null,
    ),
  );
}
