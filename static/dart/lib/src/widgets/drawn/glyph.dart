/// The small marks in menus. They are painted, since an app may have no icon font.
library;

import 'package:flutter/widgets.dart';

enum GlyphShape { tick, dot, arrowRight, arrowLeft, lines, threeDots }

/// It has the size and the colour of the icons around it.
class Glyph extends StatelessWidget {
  const Glyph(this.shape, {super.key});

  final GlyphShape shape;

  @override
  Widget build(BuildContext context) {
    final theme = IconTheme.of(context);
    return CustomPaint(
      size: Size.square(theme.size ?? 16),
      painter: _GlyphPainter(shape, theme.color ?? const Color(0xff000000)),
    );
  }
}

class _GlyphPainter extends CustomPainter {
  const _GlyphPainter(this.shape, this.color);

  final GlyphShape shape;
  final Color color;

  /// The shapes are drawn on a grid of 16 by 16.
  @override
  void paint(Canvas canvas, Size size) {
    final pen = Paint()
      ..color = color
      ..style = PaintingStyle.stroke
      ..strokeWidth = 1.5
      ..strokeCap = StrokeCap.round
      ..strokeJoin = StrokeJoin.round;
    void stroke(List<Offset> points) =>
        canvas.drawPath(Path()..addPolygon(points, false), pen);
    canvas
      ..save()
      ..scale(size.width / 16);
    switch (shape) {
      case GlyphShape.tick:
        stroke(const [Offset(3, 8.5), Offset(6.5, 12), Offset(13, 4.5)]);
      case GlyphShape.dot:
        canvas.drawCircle(const Offset(8, 8), 3.25, Paint()..color = color);
      case GlyphShape.lines:
        for (final y in const [4.0, 8.0, 12.0]) {
          stroke([Offset(2.5, y), Offset(13.5, y)]);
        }
      case GlyphShape.threeDots:
        for (final y in const [4.0, 8.0, 12.0]) {
          canvas.drawCircle(Offset(8, y), 1.35, Paint()..color = color);
        }
      case GlyphShape.arrowRight:
        stroke(const [Offset(8, 4), Offset(12, 8), Offset(8, 12)]);
      case GlyphShape.arrowLeft:
        stroke(const [Offset(8, 4), Offset(4, 8), Offset(8, 12)]);
    }
    canvas.restore();
  }

  @override
  bool shouldRepaint(_GlyphPainter old) =>
      shape != old.shape || color != old.color;
}
