/// Points, sizes and insets, which are only declared.
library;

class Offset {
  const Offset(this.dx, this.dy);
  static const zero = Offset(0, 0);
  final double dx, dy;
  external Offset operator -(Offset other);
  external Offset operator *(double factor);
  external Rect operator &(Size size);
}

abstract class Size {
  external factory Size(double width, double height);
  external factory Size.square(double side);
  external double width, height;
  Offset bottomRight(Offset origin);
  Offset center(Offset origin);
}

abstract class Rect {
  external factory Rect.fromPoints(Offset one, Offset other);
  external double left, top, right, bottom;
  external Offset topLeft, center, bottomRight;
  external bool isEmpty;
  bool contains(Offset point);
}

typedef EdgeInsetsGeometry = EdgeInsets;
typedef EdgeInsetsDirectional = EdgeInsets;

class EdgeInsets {
  const EdgeInsets.all(double all);
  const EdgeInsets.only({start});
  const EdgeInsets.symmetric({horizontal, vertical});
  static const zero = EdgeInsets.all(0);
  external double top, bottom, horizontal, vertical;
  external EdgeInsets operator +(EdgeInsets other);
  external EdgeInsets copyWith({top, bottom});
  external EdgeInsets resolve(direction);
  external Rect deflateRect(Rect rect);
}

class BoxConstraints {
  BoxConstraints({minWidth, maxWidth, minHeight, maxHeight});
  BoxConstraints.tight(Size size);
  external bool hasBoundedWidth, hasBoundedHeight;
  external double maxWidth;
  external Size biggest;
  external BoxConstraints tighten({height});
}

abstract class MatrixUtils {
  external static Rect transformRect(transform, Rect rect);
}

enum Alignment { center }

enum AlignmentDirectional { centerStart }
