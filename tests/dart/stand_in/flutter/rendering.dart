/// Render objects, which are only declared.
library;

import 'gestures.dart';
import 'semantics.dart';
import 'widgets.dart';

export 'gestures.dart' show HitTestEntry, HitTestResult;
export 'semantics.dart';
export 'src/geometry.dart';

typedef BoxHitTestResult = HitTestResult;

class BoxHitTestEntry extends HitTestEntry {
  BoxHitTestEntry(RenderBox target, Offset position);
}

abstract class RenderObject extends HitTestTarget {
  external bool attached;
  external int depth;
  external RenderObject? parent;
  external ({RenderObject? rootNode})? owner;
  external Object? parentData;
  external Object getTransformTo(ancestor);
  external void describeSemanticsConfiguration(SemanticsConfiguration config);
  external void markNeedsSemanticsUpdate();
  external void sendSemanticsEvent(event);
  external bool paintsChild(RenderObject child);
  external void performLayout();
  external void invokeLayoutCallback<T>(void Function(T) callback);
  external void dispose();
}

abstract class RenderBox extends RenderObject {
  external bool hasSize;
  external Size size;
  external BoxConstraints constraints;
  external double getMaxIntrinsicWidth(double height);
  external void layout(BoxConstraints constraints, {parentUsesSize});
  external Offset globalToLocal(Offset point);
  external Offset localToGlobal(Offset point);
  external bool hitTest(BoxHitTestResult result, {required Offset position});
}

class BoxParentData {
  external Offset offset;
}

class RenderFlex extends RenderBox {
  external RenderBox? firstChild, lastChild;
  external TextDirection? textDirection;
}

class RenderProxyBox extends RenderBox {
  external RenderBox? child;
}

class RenderProxyBoxWithHitTestBehavior extends RenderProxyBox {
  RenderProxyBoxWithHitTestBehavior({behavior});
}

abstract class RenderMetaData extends RenderBox {
  external Object? metaData;
}

abstract class RenderOffstage extends RenderBox {
  external bool offstage;
}

abstract class RenderSliverFillViewport extends RenderObject {
  external Object? geometry;
  external ({double remainingPaintExtent}) constraints;
  external double itemExtent;
  external double? childScrollOffset(RenderObject child);
  external double childMainAxisPosition(RenderBox child);
}

abstract class RenderView extends RenderObject {
  external FlutterView flutterView;
}

abstract class RenderMouseRegion extends RenderBox {
  external Object? onExit;
}

abstract class RenderIgnorePointer extends RenderBox {
  external bool ignoring;
}

abstract class RenderTapRegion extends RenderBox {}

abstract class RenderEditable extends RenderBox {
  external bool hasFocus;
}

mixin RenderObjectWithChildMixin on RenderObject {
  external RenderObject? child;
}

mixin KeepAliveParentDataMixin {
  external bool keptAlive;
}
