/// Keeps the pointer from the app while a menu is open.
library;

import 'package:flutter/rendering.dart';
import 'package:flutter/widgets.dart';

/// Takes every hit that [child] doesn't, except in the [hole].
class MenuBarrier extends SingleChildRenderObjectWidget {
  const MenuBarrier({
    super.key,
    required this.isUp,
    required this.hole,
    super.child,
  });

  /// Asked at each hit, since the menus may close between two frames.
  final bool Function() isUp;
  final Rect? hole;

  @override
  RenderMenuBarrier createRenderObject(BuildContext context) =>
      RenderMenuBarrier(this);

  @override
  void updateRenderObject(
    BuildContext context,
    RenderMenuBarrier renderObject,
  ) => renderObject.settings = this;
}

class RenderMenuBarrier extends RenderProxyBox {
  RenderMenuBarrier(this.settings);

  MenuBarrier settings;

  @override
  bool hitTest(BoxHitTestResult result, {required Offset position}) =>
      settings.isUp() && super.hitTest(result, position: position);

  @override
  bool hitTestSelf(Offset position) =>
      !(settings.hole?.contains(position) ?? false);
}
