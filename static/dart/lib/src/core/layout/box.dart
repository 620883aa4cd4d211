/// Points and rectangles, in logical pixels. Flutter's are not in plain Dart.
library;

import 'dart:math';

typedef Spot = ({double x, double y});

double distanceBetween(Spot one, Spot other) =>
    sqrt(pow(one.x - other.x, 2) + pow(one.y - other.y, 2));

final class Box {
  const Box(this.left, this.top, this.right, this.bottom);

  const Box.sized(this.left, this.top, double width, double height)
    : right = left + width,
      bottom = top + height;

  final double left;
  final double top;
  final double right;
  final double bottom;

  double get width => right - left;
  double get height => bottom - top;

  /// The part that is inside [other], which has no size if there is none.
  Box within(Box other) => Box(
    left.clamp(other.left, other.right),
    top.clamp(other.top, other.bottom),
    right.clamp(other.left, other.right),
    bottom.clamp(other.top, other.bottom),
  );

  /// The part that is on the side of [spot] of each hinge that runs across it.
  Box sideOf(Iterable<Box> hinges, Spot spot) =>
      hinges.fold(this, (room, hinge) => room._sideOf(hinge, spot));

  Box _sideOf(Box hinge, Spot spot) {
    final Box side;
    if (hinge.top <= top && bottom <= hinge.bottom) {
      side = spot.x < hinge.left + hinge.width / 2
          ? Box(left, top, hinge.left, bottom)
          : Box(hinge.right, top, right, bottom);
    } else if (hinge.left <= left && right <= hinge.right) {
      side = spot.y < hinge.top + hinge.height / 2
          ? Box(left, top, right, hinge.top)
          : Box(left, hinge.bottom, right, bottom);
    } else {
      return this;
    }
    return side.width > 0 && side.height > 0 ? side.within(this) : this;
  }

  /// Whether a pointer that goes on from [from] through [to] meets this box's
  /// nearer side.
  bool isAheadOf(Spot from, Spot to) {
    final side = from.x < left ? left : right;
    final steps = (side - from.x) / (to.x - from.x);
    if (!steps.isFinite || steps <= 0) return false;
    final y = from.y + (to.y - from.y) * steps;
    return top <= y && y <= bottom;
  }

  @override
  bool operator ==(Object other) =>
      other is Box &&
      left == other.left &&
      top == other.top &&
      right == other.right &&
      bottom == other.bottom;

  @override
  int get hashCode => Object.hash(left, top, right, bottom);

  @override
  String toString() => 'Box($left, $top, $right, $bottom)';
}
