/// A pop-up that is on screen.
library;

import 'dart:async';

import 'package:flutter/widgets.dart';

import '../../core.dart';
import '../drawn/driver.dart';
import '../drawn/geometry.dart';
import '../drawn/menu_look.dart';
import '../drawn/overlay.dart';
import '../elements.dart';
import '../keys/key_router.dart';
import '../watcher.dart';
import 'bound_popup.dart';

/// Lives from the opening of a pop-up until it has closed. It has the machine
/// and the widgets that the bar has, in an entry of the root overlay.
final class OpenPopup {
  /// It opens at [_position], in the window's coordinates, or else below the
  /// pop-up's widget. [_bind] is called in a build, and must bind the pop-up.
  OpenPopup(this._popup, this._bind, this._position, InputKind input) {
    if (overlayFor(_owner) case final found?) {
      overlay = found..insert(_entry);
    } else {
      throw FlutterError(
        'A pop-up opens in an Overlay, and there is none here. Put it inside your MaterialApp.',
      );
    }
    KeyRouter.clients.closeMenus();
    _popup.source.addListener(_bindAgain);
    Watcher.add(_lookAfterFrame);
    _driver
      ..addListener(_noticeClosing)
      ..open(PopupAsked(input), isPointerDown: input == InputKind.mouse);
  }

  final BoundPopup<Enum> _popup;
  final VoidCallback _bind;
  final Offset? _position;
  late final OverlayState overlay;
  final _closing = Completer<void>();
  late final _driver = MenuDriver(_owner, _findAnchoring, hasTitles: false);
  late final _entry = OverlayEntry(builder: (_) => _build());

  /// What the entry last built, and from which themes.
  Widget _layer = const SizedBox.shrink();
  Object? _sources;

  /// Completes after the chosen item, if any, has been run.
  Future<void> get closed => _closing.future;

  BuildContext get _owner => _popup.context;

  void close() => _driver.closeMenus();

  MenuAnchoring? _findAnchoring() => switch (_position) {
    final position? => OverlaySpace.around(_owner)?.at(position),
    null => anchoringBelow(_owner),
  };

  Widget _build() {
    if (!isInTree(_owner)) return _layer;
    if (_popup.isDue) _bind();
    // Its widget has been given to another row, and is about to close it.
    if (_popup.isDue) return _layer;
    final (shown, sources) = (_popup.shown, MenuLook.sourcesOf(_owner));
    final isSameLook = sources == _sources;
    _sources = sources;
    _driver.show(
      shown,
      shown.titles,
      isSameLook ? _driver.look : MenuLook.of(_owner),
    );
    if (isSameLook) return _layer;
    final themes = InheritedTheme.capture(from: _owner, to: null);
    return _layer = MediaQuery(
      data: MediaQuery.of(_owner),
      child: Directionality(
        textDirection: Directionality.of(_owner),
        child: themes.wrap(MenuOverlay(_driver)),
      ),
    );
  }

  void _bindAgain() {
    _popup.isDue = true;
    _entry.markNeedsBuild();
  }

  /// The owner is no ancestor of the entry, so its builds don't reach that.
  void _lookAfterFrame() {
    if (!isInTree(_owner) || _sources == null) return close();
    final isStale =
        _sources != MenuLook.sourcesOf(_owner) || _popup.shown != _driver.menus;
    if (isStale) _entry.markNeedsBuild();
  }

  void _noticeClosing() {
    if (_driver.machine.isActive || _closing.isCompleted) return;
    _popup.source.removeListener(_bindAgain);
    Watcher.remove(_lookAfterFrame);
    _entry
      ..remove()
      ..dispose();
    scheduleMicrotask(_driver.dispose);
    _closing.complete();
  }
}
