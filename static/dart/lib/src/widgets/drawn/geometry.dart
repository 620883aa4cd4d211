/// Between Flutter's geometry and the core's.
library;

import 'package:flutter/widgets.dart';

import '../../core.dart';

/// In the overlay's coordinates: what the menus hang from, the part of the
/// window that they may use, and the titles, which stay clickable.
typedef MenuAnchoring = ({MenuOrigin origin, Box window, Rect? titles});

extension OffsetAsSpot on Offset {
  Spot get spot => (x: dx, y: dy);
}

extension RectAsBox on Rect {
  Box get box => Box(left, top, right, bottom);
}

/// Null until it has been laid out.
RenderBox? laidOutBoxOf(BuildContext context) {
  final box = context.mounted ? context.findRenderObject() : null;
  return box is RenderBox && box.attached && box.hasSize ? box : null;
}

/// For menus that hang from the whole of a button.
MenuAnchoring? anchoringBelow(BuildContext button) {
  final (space, box) = (OverlaySpace.above(button), laidOutBoxOf(button));
  if (space == null || box == null) return null;
  final rect = space.fromLocal(box, Offset.zero & box.size);
  return (origin: BelowBox(rect.box), window: space.window, titles: null);
}

/// Measures things from the corner of an overlay.
final class OverlaySpace {
  OverlaySpace._(this._context, this._box);

  static OverlaySpace? of(OverlayState overlay) {
    final box = overlay.mounted ? laidOutBoxOf(overlay.context) : null;
    return box == null ? null : OverlaySpace._(overlay.context, box);
  }

  static OverlaySpace? above(BuildContext context) =>
      of(Overlay.of(context, rootOverlay: true));

  final BuildContext _context;
  final RenderBox _box;

  /// Without what a phone's notch, bars and keyboard cover.
  Box get window {
    final media = _context.getInheritedWidgetOfExactType<MediaQuery>()?.data;
    final covered = media == null
        ? EdgeInsets.zero
        : media.padding + media.viewInsets;
    final whole = Offset.zero & _box.size;
    final free = covered.deflateRect(whole);
    return (free.isEmpty ? whole : free).box;
  }

  Offset fromGlobal(Offset point) => _box.globalToLocal(point);

  /// [rect] is in the coordinates of [box], which may be scaled or turned.
  Rect fromLocal(RenderBox box, Rect rect) {
    final global = MatrixUtils.transformRect(box.getTransformTo(null), rect);
    return Rect.fromPoints(
      fromGlobal(global.topLeft),
      fromGlobal(global.bottomRight),
    );
  }
}
