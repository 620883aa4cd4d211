/// Between Flutter's geometry and the core's.
library;

import 'package:flutter/widgets.dart';

import '../../core.dart';
import '../elements.dart';

/// In the overlay's coordinates: what the menus hang from, the part of the
/// window that they may use, and the titles, which stay clickable.
typedef MenuAnchoring = ({MenuOrigin origin, Box window, Rect? titles});

extension OffsetAsSpot on Offset {
  Spot get spot => (x: dx, y: dy);
}

extension RectAsBox on Rect {
  Box get box => Box(left, top, right, bottom);
}

/// The one that covers most of the window. A widget in `MaterialApp.builder` may
/// have none above it.
OverlayState? overlayFor(BuildContext context) =>
    Overlay.maybeOf(context, rootOverlay: true) ??
    rootNavigatorOf(context)?.overlay;

/// Throws if menus would have nowhere to open.
OverlayState requireOverlayFor(BuildContext context) =>
    overlayFor(context) ??
    (throw FlutterError(
      'There is no Overlay here for menus to open in. Move this widget into a page, '
      'or give the MenucBar above it `showBar: false`, which adds one.',
    ));

/// For menus that hang from the whole of a button.
MenuAnchoring? anchoringBelow(BuildContext button) {
  final (space, box) = (OverlaySpace.around(button), laidOutBoxOf(button));
  if (space == null || box == null) return null;
  return space.below(space.fromLocal(box, Offset.zero & box.size));
}

/// Measures things from the corner of an overlay.
final class OverlaySpace {
  OverlaySpace._(this._box, this._media);

  static OverlaySpace? around(BuildContext context) {
    final overlay = isInTree(context) ? overlayFor(context)?.context : null;
    final media = overlay?.getInheritedWidgetOfExactType<MediaQuery>()?.data;
    final box = laidOutBoxOf(overlay);
    if (box == null) return null;
    return OverlaySpace._(box, media ?? const MediaQueryData());
  }

  final RenderBox _box;
  final MediaQueryData _media;

  MenuAnchoring below(Rect opener, {Rect? titles}) => (
    origin: BelowBox(opener.box),
    window: _windowAt(opener.center),
    titles: titles,
  );

  /// [position] is in the window's coordinates.
  MenuAnchoring at(Offset position) {
    final point = _box.globalToLocal(position);
    return (origin: AtSpot(point.spot), window: _windowAt(point), titles: null);
  }

  /// Without what a phone's notch, bars and keyboard cover, and on one side of
  /// a foldable's hinge.
  Box _windowAt(Offset point) {
    final whole = Offset.zero & _box.size;
    final free = (_media.padding + _media.viewInsets).deflateRect(whole);
    final hinges = DisplayFeatureSubScreen.avoidBounds(_media).map(_fromGlobal);
    return (free.isEmpty ? whole : free).box.sideOf(
      hinges.map((hinge) => hinge.box),
      point.spot,
    );
  }

  /// [rect] is in the coordinates of [box], which may be scaled or turned.
  Rect fromLocal(RenderBox box, Rect rect) =>
      _fromGlobal(MatrixUtils.transformRect(box.getTransformTo(null), rect));

  Rect _fromGlobal(Rect rect) => Rect.fromPoints(
    _box.globalToLocal(rect.topLeft),
    _box.globalToLocal(rect.bottomRight),
  );
}
