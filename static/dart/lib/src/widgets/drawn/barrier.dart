/// Keeps the pointer from the app while a menu is open.
library;

import 'package:flutter/rendering.dart';
import 'package:flutter/widgets.dart';

import 'target.dart';

/// Takes every hit that [child] doesn't, except in the [hole].
class MenuBarrier extends SingleChildRenderObjectWidget {
  const MenuBarrier({
    super.key,
    required this.isUp,
    required this.hole,
    this.letsThrough,
    super.child,
  });

  /// Asked at each hit, since the menus may close between two frames.
  final bool Function() isUp;
  final Rect? hole;

  /// Asked of a press on the barrier itself. If it answers true, it must have
  /// closed the menus, and the press goes on to the app.
  final bool Function(PointerDownEvent press)? letsThrough;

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

  /// What is beneath the press that was let through.
  List<HitTestEntry> _beneath = const [];

  @override
  bool hitTest(BoxHitTestResult result, {required Offset position}) =>
      settings.isUp() && super.hitTest(result, position: position);

  @override
  bool hitTestSelf(Offset position) =>
      !(settings.hole?.contains(position) ?? false);

  @override
  void handleEvent(PointerEvent event, BoxHitTestEntry entry) {
    if (event is PointerDownEvent) {
      final isOnMenu =
          child?.hitTest(BoxHitTestResult(), position: entry.localPosition) ??
          false;
      _beneath = isOnMenu ? const [] : _letThrough(event);
    }
    for (final hit in _beneath) {
      hit.target.handleEvent(event.transformed(hit.transform), hit);
    }
  }

  List<HitTestEntry> _letThrough(PointerDownEvent press) {
    // What is around the barrier gets the press anyway.
    final around = {for (final hit in hitsUnder(press)) hit.target};
    if (!(settings.letsThrough?.call(press) ?? false)) return const [];
    return [...hitsUnder(press).where((hit) => !around.contains(hit.target))];
  }
}
