/// Colours, shapes and the canvas, which are only declared.
library;

import '../widgets.dart';

enum Brightness { dark }

enum PaintingStyle { stroke }

enum StrokeCap { round }

enum StrokeJoin { round }

class Color {
  const Color(int value);
  external static Color alphaBlend(Color over, Color under);
  external double a;
  external Color withAlpha(int alpha);
  external Color withValues({double? alpha});
}

class Radius {
  const Radius.circular(double radius);
}

typedef BorderRadius = Radius;

class BorderSide {
  BorderSide({color});
}

class BoxShadow {
  BoxShadow({color, blurRadius, offset});
}

class ShapeDecoration {
  ShapeDecoration({color, shape, shadows});
}

typedef ShapeBorder = RoundedRectangleBorder;

class RoundedRectangleBorder {
  const RoundedRectangleBorder({borderRadius, side});
  external ShapeBorder copyWith({side});
}

class Paint {
  external Object color, style, strokeWidth, strokeCap, strokeJoin;
}

class Path {
  external void addPolygon(List<Offset> points, bool isClosed);
}

abstract class Canvas {
  void save();
  void restore();
  void scale(double factor);
  void drawCircle(Offset center, double radius, Paint paint);
  void drawPath(Path path, Paint paint);
}

abstract class CustomPainter {
  const CustomPainter();
}

class CustomPaint extends Widget {
  CustomPaint({size, CustomPainter? painter});
}

class ColoredBox extends Widget {
  const ColoredBox({color, Widget? child});
}

class DecoratedBox extends Widget {
  DecoratedBox({decoration, Widget? child});
}

class RepaintBoundary extends Widget {
  RepaintBoundary({Widget? child});
}
