/// A pop-up that is on screen.
library;

import 'dart:async';

import 'package:flutter/gestures.dart';
import 'package:flutter/services.dart';
import 'package:flutter/widgets.dart';

import '../../core.dart';
import '../../system/io.dart'
    if (dart.library.js_interop) '../../system/web.dart';
import '../drawn/driver.dart';
import '../drawn/geometry.dart';
import '../drawn/menu_look.dart';
import '../drawn/overlay.dart';
import '../routes.dart';
import '../this_app.dart';
import '../visibility.dart';
import 'bound_popup.dart';

/// Whether a press asks for a context menu.
bool isContextClick(PointerDownEvent press) =>
    press.buttons == kSecondaryButton ||
    press.buttons == kPrimaryButton &&
        hasControlClick &&
        HardwareKeyboard.instance.isControlPressed;

/// Lives from the opening of a pop-up until it has closed. It has the machine
/// and the widgets that the bar has, in an entry of the root overlay.
final class OpenPopup implements MenuOwner {
  /// It opens at [position], in the window's coordinates. Without one, it hangs
  /// from the widget of [context].
  OpenPopup(
    this.context,
    this._popup, {
    required Offset? position,
    required InputKind input,
  }) : _position = position {
    _current?.close();
    _current = this;
    final overlay = Overlay.of(context, rootOverlay: true);
    final layer = MenuOverlay(_driver, letsThrough: _yieldToContextClick);
    final (media, direction) = (
      MediaQuery.of(context),
      Directionality.of(context),
    );
    final themes = InheritedTheme.capture(from: context, to: overlay.context);
    _entry = OverlayEntry(
      builder: (_) => MediaQuery(
        data: media,
        child: Directionality(
          textDirection: direction,
          child: themes.wrap(layer),
        ),
      ),
    );
    overlay.insert(_entry);
    _showNewest();
    _driver.addListener(_noticeClosing);
    final root = _driver.machine.roots.firstOrNull;
    root == null ? close() : _driver.send(RowActivated(root.id, input));
    _followFrames();
  }

  /// The app has one pop-up open at most.
  static OpenPopup? _current;

  @override
  final BuildContext context;
  final BoundPopup<Enum> _popup;
  final Offset? _position;
  final _closing = Completer<void>();
  final _unblockBrowserMenu = blockBrowserMenu();
  late final _driver = MenuDriver(this, hasTitles: false);
  late final OverlayEntry _entry;
  bool _isEnding = false;

  bool get isOpen => !_closing.isCompleted;

  /// Completes after the chosen item, if any, has been run.
  Future<void> get closed => _closing.future;

  @override
  bool get isInReach =>
      isOpen &&
      context.mounted &&
      isShowingNow(context) &&
      !isBehindRoute(context);

  @override
  MenuAnchoring? anchoringOf(MenuNode root) {
    final (position, space) = (_position, OverlaySpace.above(context));
    if (position == null || space == null) return anchoringBelow(context);
    return (
      origin: AtSpot(space.fromGlobal(position).spot),
      window: space.window,
      titles: null,
    );
  }

  void close() => _driver.send(const AttentionLost());

  /// A right click elsewhere opens whatever is there.
  bool _yieldToContextClick(PointerDownEvent press) {
    if (isContextClick(press)) close();
    return !isOpen;
  }

  void _showNewest() {
    final shown = _popup.shown;
    if (_driver.machine.roots.isEmpty || shown != _driver.menus) {
      _driver.show(shown, shown.titles, MenuLook.of(context));
    }
  }

  /// Its widget binds again in a build, where an overlay can't be changed.
  void _followFrames() => WidgetsBinding.instance.addPostFrameCallback((_) {
    if (!isOpen) return;
    isInReach ? _showNewest() : close();
    _followFrames();
  });

  void _noticeClosing() {
    if (_driver.machine.isActive) return;
    if (isOpen) {
      if (_current == this) _current = null;
      _unblockBrowserMenu();
      _entry
        ..remove()
        ..dispose();
      _closing.complete();
    }
    // The key that chose an item may still be down, and must type nothing.
    if (_driver.machine.isIdle && !_isEnding) {
      _isEnding = true;
      scheduleMicrotask(_driver.dispose);
    }
  }
}
