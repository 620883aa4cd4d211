/// Render objects, which are only declared.
library;

import 'gestures.dart';
import 'widgets.dart';

typedef BoxHitTestResult = HitTestResult;

class RenderProxyBox {
  external bool hitTest(BoxHitTestResult result, {required Offset position});
}

abstract class RenderMetaData implements HitTestTarget {
  external Object? metaData;
}
