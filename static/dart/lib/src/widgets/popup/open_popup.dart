/// A pop-up that is on screen.
library;

import 'dart:async';

import 'package:flutter/services.dart';
import 'package:flutter/widgets.dart';

import '../../core.dart';
import '../drawn/driver.dart';
import '../drawn/geometry.dart';
import '../drawn/menu_look.dart';
import '../elements.dart';
import '../keys/key_router.dart';
import '../watcher.dart';
import 'bound_popup.dart';

/// Lives from the opening of a pop-up until it has closed. It has the machine
/// and the widgets that the bar has.
final class OpenPopup {
  /// It opens at [_position], in the window's coordinates, or else below the
  /// pop-up's widget. [_bind] is called in a build, and must bind the pop-up.
  OpenPopup(this._popup, this._bind, this._position, InputKind input)
    : overlay = requireOverlayFor(_popup.context) {
    // `showMenucPopup` can't tell a key from the mouse.
    final isByKey = HardwareKeyboard.instance.logicalKeysPressed.isNotEmpty;
    KeyRouter.clients.closeMenus();
    _popup.source.addListener(_bindAgain);
    Watcher.add(_lookAfterFrame);
    _driver
      ..addListener(_noticeClosing)
      ..open(
        PopupAsked(input),
        isPointerDown: input == InputKind.mouse && !isByKey,
      );
  }

  final BoundPopup<Enum> _popup;
  final VoidCallback _bind;
  final Offset? _position;
  final OverlayState overlay;
  final _closing = Completer<void>();
  late final _driver = MenuDriver(
    _owner,
    _findAnchoring,
    MenuHome.opener,
    beforeBuild: _show,
  );

  /// What the look was made from. Null until the pop-up has been bound.
  Object? _sources;

  /// Completes after the chosen item, if any, has been run.
  Future<void> get closed => _closing.future;

  BuildContext get _owner => _popup.context;

  void close() => _driver.closeMenus();

  MenuAnchoring? _findAnchoring() => switch (_position) {
    final position? => OverlaySpace.around(_owner)?.at(position),
    null => anchoringBelow(_owner),
  };

  void _show() {
    if (_popup.isDue) _bind();
    // Its widget has been given to another row, and is about to close it.
    if (_popup.isDue) return;
    final (shown, before) = (_popup.shown, _sources);
    _sources = MenuLook.sourcesOf(_owner);
    _driver.show(
      shown,
      shown.titles,
      _sources == before ? _driver.look : MenuLook.of(_owner),
    );
  }

  void _bindAgain() {
    _popup.isDue = true;
    _driver.rebuildLayer();
  }

  void _lookAfterFrame() {
    if (!isInTree(_owner) || _sources == null) return close();
    if (_popup.shown != _driver.menus) _driver.rebuildLayer();
  }

  void _noticeClosing() {
    if (_driver.machine.isActive || _closing.isCompleted) return;
    _popup.source.removeListener(_bindAgain);
    Watcher.remove(_lookAfterFrame);
    scheduleMicrotask(_driver.dispose);
    _closing.complete();
  }
}
