/// Keeps the pointer from the app while a menu is open.
library;

import 'package:flutter/rendering.dart';
import 'package:flutter/widgets.dart';

import '../../core.dart';
import '../elements.dart';
import '../hits.dart';
import 'driver.dart';
import 'target.dart';

/// Takes every hit that [child] doesn't, except on the bar's titles.
class MenuBarrier extends SingleChildRenderObjectWidget {
  const MenuBarrier(this.driver, {super.key, super.child});

  /// The same for as long as this widget lives.
  final MenuDriver driver;

  @override
  RenderObject createRenderObject(BuildContext context) =>
      _RenderMenuBarrier(driver);
}

class _RenderMenuBarrier extends RenderProxyBox {
  _RenderMenuBarrier(this._driver);

  final MenuDriver _driver;

  late final _regions = _regionsAroundOwner();

  /// What is beneath the press that was let through.
  List<HitTestEntry> _beneath = const [];

  /// The menus may close between two frames, so this asks each time.
  @override
  bool hitTest(BoxHitTestResult result, {required Offset position}) {
    final isUp = _driver.machine.openMenus.isNotEmpty && !isLookingBeneathMenus;
    if (!isUp || !super.hitTest(result, position: position)) return false;
    for (final region in _regions.where((region) => region.attached)) {
      result.addWithPaintTransform(
        transform: region.getTransformTo(this),
        position: position,
        hitTest: (result, position) {
          result.add(BoxHitTestEntry(region, position));
          return true;
        },
      );
    }
    return true;
  }

  @override
  bool hitTestSelf(Offset position) =>
      !(_driver.anchoring?.titles?.contains(position) ?? false);

  /// An open menu counts as a part of its owner. So a row goes on showing the
  /// button that it has only on hover, and a popover stays open.
  List<RenderBox> _regionsAroundOwner() {
    final regions = <RenderBox>[];
    if (!isInTree(_driver.owner)) return regions;
    final own = {for (var box = parent; box != null; box = box.parent) box};
    _driver.owner.visitAncestorElements((element) {
      final box = element is RenderObjectElement ? element.renderObject : null;
      final isRegion =
          box is RenderTapRegion ||
          box is RenderMouseRegion && box.onExit != null;
      if (isRegion && !own.contains(box)) regions.add(box! as RenderBox);
      return !own.contains(box);
    });
    return regions;
  }

  @override
  void handleEvent(PointerEvent event, BoxHitTestEntry entry) {
    if (event is PointerDownEvent) _beneath = _letThrough(event);
    for (final hit in _beneath) {
      hit.target.handleEvent(event.transformed(hit.transform), hit);
    }
  }

  /// A right click beside the menus closes them, and goes on to the app.
  List<HitTestEntry> _letThrough(PointerDownEvent press) {
    final isBeside = targetUnder(press, _driver) is OutsideMenus;
    if (!isBeside || !isContextClick(press)) return const [];
    // What is around the barrier gets the press anyway.
    final around = {
      for (final hit in hitsAt(press.position, press.viewId)) hit.target,
    };
    final beneath = [...hitsBeneathMenus(press.position, press.viewId)];
    _driver.closeMenus();
    return beneath..removeWhere((hit) => around.contains(hit.target));
  }
}
