/// Where a menu goes in the window.
library;

import 'dart:math';

import '../model/node.dart';
import 'box.dart';
import 'metrics.dart';

/// A submenu is not squeezed beside its parent into less than this.
const _leastUsefulWidth = 200.0;

/// What the outermost menu hangs from.
sealed class MenuOrigin {
  const MenuOrigin();
}

/// A title or a button, which the menus never cover.
final class BelowBox extends MenuOrigin {
  const BelowBox(this.box);

  final Box box;

  @override
  bool operator ==(Object other) => other is BelowBox && box == other.box;

  @override
  int get hashCode => box.hashCode;
}

/// The pointer.
final class AtSpot extends MenuOrigin {
  const AtSpot(this.spot);

  final Spot spot;

  @override
  bool operator ==(Object other) => other is AtSpot && spot == other.spot;

  @override
  int get hashCode => spot.hashCode;
}

/// Lays a menu out with a height and at most a width, and gives the width that
/// it took.
typedef MeasureMenu = double Function(double height, double mostWidth);

/// Places one path of open menus, the outermost first.
final class MenuPlacer {
  MenuPlacer(Box window, {required bool isRtl})
    : _room = window,
      _goesLeft = isRtl;

  /// The part of the window that menus may cover.
  Box _room;

  /// Once a submenu has had to turn round, those inside it go on that way.
  bool _goesLeft;

  /// Where each menu has gone.
  final List<Box> placed = [];

  /// The ids of the submenus that have a row that leads back to their parent.
  final Set<String> withBackRow = {};

  /// The last menu that [place] was given, and how far it is scrolled.
  ({MenuNode menu, MenuMetrics metrics, double scrolled})? _parent;

  /// Places the next menu of the path. [measure] is called once [withBackRow]
  /// is right for it.
  Box place(
    MenuNode menu,
    MenuOrigin origin,
    MenuMetrics metrics,
    MeasureMenu measure, {
    double scrolled = 0,
  }) {
    final row = _rowThatOpens(menu);
    final hasBackRow = row != null && _lacksRoomBeside(row);
    if (hasBackRow) withBackRow.add(menu.id);
    final whole = hasBackRow ? metrics.withBackRow : metrics;
    _parent = (menu: menu, metrics: whole, scrolled: scrolled);
    final height = whole.heightOf(menu);
    return row == null
        ? placeOutermost(origin, height, measure)
        : placeSubmenu(row, height, measure, margin: metrics.marginAbove);
  }

  Box? _rowThatOpens(MenuNode submenu) {
    final parent = _parent;
    if (parent == null) return null;
    final (:menu, :metrics, :scrolled) = parent;
    final top = placed.last.top + metrics.topOf(submenu.id, menu) - scrolled;
    return Box.sized(
      placed.last.left,
      top,
      placed.last.width,
      metrics.rowHeight,
    );
  }

  Box placeOutermost(MenuOrigin origin, double height, MeasureMenu measure) =>
      switch (origin) {
        BelowBox(:final box) => _placeBelow(box.within(_room), height, measure),
        AtSpot(:final spot) => _placeAt(spot, height, measure),
      };

  /// Whether the submenu of [row] may have to cover its parent, as on a phone.
  bool _lacksRoomBeside(Box row) =>
      max(row.left - _room.left, _room.right - row.right) < _leastUsefulWidth;

  /// Its first row lines up with the [row] that opens it, which is [margin]
  /// below its own top.
  Box placeSubmenu(
    Box row,
    double height,
    MeasureMenu measure, {
    required double margin,
  }) {
    final (before, after) = (row.left - _room.left, _room.right - row.right);
    final beside = max(before, after);
    height = min(height, _room.height);
    final width = measure(height, _lacksRoomBeside(row) ? _room.width : beside);
    if (width > beside) {
      // On a phone it covers its parent, but leaves the row that opened it.
      final left = before > after ? _room.left : _room.right - width;
      return _add(left, row.bottom, width, height);
    }
    if (width > (_goesLeft ? before : after)) _goesLeft = !_goesLeft;
    final left = _goesLeft ? row.left - width : row.right;
    return _add(left, row.top - margin, width, height);
  }

  Box _placeBelow(Box opener, double height, MeasureMenu measure) {
    final below = Box(_room.left, opener.bottom, _room.right, _room.bottom);
    final above = Box(_room.left, _room.top, _room.right, opener.top);
    final goesUp = height > below.height && above.height > below.height;
    _room = goesUp ? above : below;
    height = min(height, _room.height);
    final width = measure(height, _room.width);
    final left = _goesLeft ? opener.right - width : opener.left;
    return _add(
      left,
      goesUp ? opener.top - height : opener.bottom,
      width,
      height,
    );
  }

  Box _placeAt(Spot spot, double height, MeasureMenu measure) {
    height = min(height, _room.height);
    final width = measure(height, _room.width);
    final fitsLeft = spot.x - width >= _room.left;
    final fitsRight = spot.x + width <= _room.right;
    final goesLeft = fitsLeft == fitsRight ? _goesLeft : fitsLeft;
    final goesUp =
        spot.y + height > _room.bottom && spot.y - height >= _room.top;
    return _add(
      goesLeft ? spot.x - width : spot.x,
      goesUp ? spot.y - height : spot.y,
      width,
      height,
    );
  }

  /// Slides the menu until it is inside the room.
  Box _add(double left, double top, double width, double height) {
    final box = Box.sized(
      max(_room.left, min(left, _room.right - width)),
      max(_room.top, min(top, _room.bottom - height)),
      width,
      height,
    );
    placed.add(box);
    return box;
  }
}
