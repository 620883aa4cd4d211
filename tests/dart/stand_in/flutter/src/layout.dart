/// Widgets that build and place others, which are only declared.
library;

import '../widgets.dart';

typedef WidgetBuilder = Widget Function(BuildContext);

enum Axis { horizontal, vertical }

enum VerticalDirection { up }

enum CrossAxisAlignment { stretch }

enum MainAxisSize { min }

class Builder extends Widget {
  Builder({required WidgetBuilder builder});
}

class ListenableBuilder extends Widget {
  ListenableBuilder({
    Listenable? listenable,
    Widget Function(BuildContext, Widget?)? builder,
  });
}

class KeyedSubtree extends Widget {
  KeyedSubtree({super.key, Widget? child});
}

class LayoutBuilder extends Widget {
  LayoutBuilder({Widget Function(BuildContext, BoxConstraints)? builder});
}

class SizedBox extends Widget {
  const SizedBox({width, height, Widget? child});
  const SizedBox.shrink();
  SizedBox.square({dimension, Widget? child});
}

class Container extends Widget {
  Container({
    width,
    height,
    margin,
    padding,
    alignment,
    color,
    decoration,
    Widget? child,
  });
}

class Padding extends Widget {
  const Padding({padding, Widget? child});
}

class Align extends Widget {
  Align({alignment, widthFactor, heightFactor, Widget? child});
}

class Expanded extends Widget {
  Expanded({flex, Widget? child});
}

class IntrinsicWidth extends Widget {
  IntrinsicWidth({Widget? child});
}

class ConstrainedBox extends Widget {
  ConstrainedBox({constraints, Widget? child});
}

class ConstraintsTransformBox extends Widget {
  ConstraintsTransformBox({constraintsTransform, Widget? child});
}

class Flex extends Widget {
  Flex({direction, List<Widget>? children});
}

class Row extends Widget {
  Row({super.key, mainAxisSize, crossAxisAlignment, List<Widget>? children});
}

class Column extends Widget {
  Column({verticalDirection, crossAxisAlignment, List<Widget>? children});
}

class LayoutId extends Widget {
  LayoutId({id, Widget? child});
}

class CustomMultiChildLayout extends Widget {
  CustomMultiChildLayout({delegate, List<Widget>? children});
}

abstract class MultiChildLayoutDelegate {
  MultiChildLayoutDelegate({Listenable? relayout});
  external Size layoutChild(id, BoxConstraints constraints);
  external void positionChild(id, Offset offset);
}

abstract class SingleChildRenderObjectWidget extends Widget {
  const SingleChildRenderObjectWidget({super.key, Widget? child});
}
