/// How large the parts of a menu are.
library;

import 'dart:math';

import '../model/node.dart';

/// How much of a menu shows at once.
typedef Screenful = ({MenuMetrics metrics, double height});

/// Every row of a menu is as tall as the next, so its place is known before
/// Flutter lays it out. A submenu can then open in the same frame as its parent.
final class MenuMetrics {
  /// [lineHeight] is that of a label, at the user's text scale. A theme can ask
  /// for taller rows, and for other margins above and below them.
  MenuMetrics({
    required double lineHeight,
    required bool isForTouch,
    double leastRowHeight = 0,
    this.marginAbove = 4,
    this.marginBelow = 4,
  }) : rowHeight = [
         lineHeight + 8,
         leastRowHeight,
         isForTouch ? 48.0 : 28.0,
       ].reduce(max).ceilToDouble();

  static const separatorHeight = 9.0;

  static double barHeight(double lineHeight) =>
      max(30, lineHeight + 10).ceilToDouble();

  /// How much of a row's [room] its shortcut may take. A long label is cut
  /// first, but keeps enough to be known by.
  static double roomForShortcut(double room, {required double labelWidth}) =>
      room - min(labelWidth, room / 3).floorToDouble();

  final double rowHeight;
  final double marginAbove;
  final double marginBelow;

  /// For a submenu that has the row that leads back above its own.
  MenuMetrics get withBackRow => MenuMetrics(
    lineHeight: 0,
    isForTouch: false,
    leastRowHeight: rowHeight,
    marginAbove: marginAbove + rowHeight,
    marginBelow: marginBelow,
  );

  /// With its margins, if it need not scroll.
  double heightOf(MenuNode menu) =>
      marginAbove + _heightOfAll(menu.children) + marginBelow;

  /// How far a row is from the top of its menu, before any scrolling.
  double topOf(String id, MenuNode menu) =>
      marginAbove +
      _heightOfAll(
        menu.children.takeWhile((node) => node is! RowNode || node.id != id),
      );

  /// The offset nearest to [offset] at which a row is in view, with a margin.
  double offsetShowing(
    String id,
    MenuNode menu, {
    required double offset,
    required double viewHeight,
  }) {
    final top = topOf(id, menu);
    final least = top + rowHeight + marginBelow - viewHeight;
    return min(max(offset, least), top - marginAbove);
  }

  double _heightOfAll(Iterable<Node> nodes) => nodes.fold(
    0,
    (sum, node) => sum + (node is RowNode ? rowHeight : separatorHeight),
  );
}
