/// What the mouse and a finger do in a menu.
library;

import '../layout/box.dart';
import 'effect.dart';
import 'event.dart';
import 'open_menus.dart';

/// How long the pointer rests on a row before a submenu opens or closes.
const submenuDelay = Duration(milliseconds: 250);

/// How far a pointer that is down can stray and still be clicking.
const _mouseSlop = 4.0;
const _touchSlop = 18.0;

/// A button or a finger that is down, and went down on a row.
final class _Press {
  _Press(this.row, this.at, this.input, {required this.wasOpen})
    : opensPopup = false;

  /// It went down on the widget that has the pop-up [row].
  _Press.opening(this.row, this.at, this.input)
    : wasOpen = false,
      opensPopup = true;

  final ShownRow row;
  final Spot at;
  final InputKind input;

  /// Whether the row's menu was open already.
  final bool wasOpen;
  final bool opensPopup;
  bool isDrag = false;

  /// A pop-up opens with its first row at the pointer, so a slip would run it.
  double get slop =>
      input == InputKind.touch || opensPopup ? _touchSlop : _mouseSlop;
}

final class PointerRules {
  PointerRules(this._menus);

  final OpenMenus _menus;
  _Press? _press;
  Spot? _lastSpot;

  /// The row of a menu that the pointer is on, unless a key was used since.
  String? _pointedId;

  /// Whether the press that opened a pop-up may still be down.
  bool _expectsDrag = false;

  void expectDrag() => _expectsDrag = true;

  /// For when the menus close, or a key moves the highlight.
  void forget() {
    _expectsDrag = false;
    _press = null;
    _pointedId = null;
  }

  void move(PointerMoved event) {
    final from = _lastSpot ?? event.at;
    _lastSpot = event.at;
    if (!_menus.isActive) return;
    if (event.draggedFrom case final start? when _expectsDrag) {
      final root = (node: _menus.path.first, depth: 0);
      _press = _Press.opening(root, start, _menus.openedBy);
    }
    _expectsDrag = false;
    final press = _press;
    if (press != null && _isScrolling(press, event.at)) return _leaveRow();

    final row = _rowAt(event.target);
    if (row == null) return _leaveRow();
    if (row.depth == 0) return _pointAtTitle(row);
    _menus.light(row, InputKind.mouse);
    if (row.node.id != _pointedId || _isAiming(row, from, event)) {
      _menus.effects.add(const StartTimer(submenuDelay));
    }
    _pointedId = row.node.id;
  }

  /// The highlight follows the pointer at once, but submenus wait for it to
  /// rest. That is what lets it cross other rows on its way to an open one.
  void rest() {
    final row = _pointedRow;
    // A finger that has gone down on a row may be about to scroll.
    final mayScroll = _press?.input == InputKind.touch && !_press!.opensPopup;
    if (row == null || mayScroll) return;
    _menus.open(row, InputKind.mouse);
  }

  void press(PointerPressed event) {
    _lastSpot = event.at;
    _expectsDrag = false;
    _press = null;
    if (event.target is OutsideMenus) return _menus.closeAll();
    final row = _rowAt(event.target);
    if (row == null) return;
    _press = _Press(row, event.at, event.input, wasOpen: _menus.isOpen(row));
    if (!row.node.enabled) return;
    if (row.depth == 0) {
      // Each menu is sized for what opens it, whatever opened the one before.
      if (!_menus.isOpen(row)) _menus.closeAll();
      _menus.light(null, event.input);
      return _menus.open(row, event.input);
    }
    _menus.light(row, event.input);
    _pointedId = row.node.id;
    // A finger may be about to scroll.
    if (event.input == InputKind.mouse) _menus.open(row, event.input);
  }

  void release(PointerReleased event) {
    final press = _press;
    _expectsDrag = false;
    _press = null;
    if (press == null || _isScroll(press)) return;
    final row = _rowAt(event.target);
    if (row == null) {
      final hasLeft = event.target is OutsideMenus && press.isDrag;
      final isOfTitle = press.row.depth == 0 && !press.opensPopup;
      if (hasLeft && isOfTitle) _menus.closeAll();
      return;
    }
    final isSameRow = row.node.id == press.row.node.id;
    if (row.depth == 0) {
      if (isSameRow && press.wasOpen) _menus.closeAll();
      return;
    }
    // Otherwise the press has opened a menu right under the pointer.
    if (isSameRow || press.isDrag) _menus.activate(row, press.input);
  }

  void lose() {
    _press = null;
    _leaveRow();
  }

  ShownRow? _rowAt(MenuTarget target) =>
      target is OnRow ? _menus.find(target.id) : null;

  ShownRow? get _pointedRow {
    final id = _pointedId;
    return id == null ? null : _menus.find(id);
  }

  bool _isScrolling(_Press press, Spot at) {
    if (distanceBetween(press.at, at) > press.slop) press.isDrag = true;
    return _isScroll(press);
  }

  /// A finger that is dragged within a menu scrolls it, and chooses nothing.
  bool _isScroll(_Press press) =>
      press.isDrag && press.input == InputKind.touch && press.row.depth > 0;

  void _leaveRow() {
    if (_pointedId != null) _menus.light(null, InputKind.mouse);
    _pointedId = null;
  }

  void _pointAtTitle(ShownRow title) {
    _leaveRow();
    if (!title.node.enabled || _menus.isOpen(title)) return;
    if (_menus.path.isEmpty) return _menus.light(title, InputKind.mouse);
    _menus.open(title, InputKind.mouse);
  }

  /// Whether the pointer is crossing [row] towards another row's submenu.
  bool _isAiming(ShownRow row, Spot from, PointerMoved event) {
    if (_menus.isOpen(row)) return false;
    if (row.depth >= _menus.path.length) return false;
    final submenu = event.panels.elementAtOrNull(row.depth);
    return submenu != null && submenu.isAheadOf(from, event.at);
  }
}
