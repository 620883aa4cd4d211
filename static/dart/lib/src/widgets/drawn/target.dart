/// Finds the part of a menu that is under the pointer.
library;

import 'package:flutter/rendering.dart';
import 'package:flutter/widgets.dart';

import '../../core.dart';

/// Marks [child] as a [target] among the menus of [owner].
Widget markTarget(Object owner, MenuTarget target, Widget child) => MetaData(
  metaData: _TargetMark(owner, target),
  behavior: HitTestBehavior.opaque,
  child: child,
);

MenuTarget targetUnder(PointerEvent event, Object owner) {
  for (final hit in hitsUnder(event)) {
    if (hit.target case RenderMetaData(metaData: final _TargetMark mark)) {
      if (mark.owner == owner) return mark.target;
    }
  }
  return const OutsideMenus();
}

/// The innermost first.
Iterable<HitTestEntry> hitsUnder(PointerEvent event) {
  final result = HitTestResult();
  WidgetsBinding.instance.hitTestInView(result, event.position, event.viewId);
  return result.path;
}

final class _TargetMark {
  const _TargetMark(this.owner, this.target);

  final Object owner;
  final MenuTarget target;
}
