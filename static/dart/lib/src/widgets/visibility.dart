/// Whether the user can see a widget, and reach it.
library;

import 'package:flutter/rendering.dart';
import 'package:flutter/widgets.dart';

import 'routes.dart';

/// False under another page, and in a tab that is not in front.
///
/// A navigator and go_router stop the tickers of what they hide, and an
/// `IndexedStack` makes it invisible.
bool isInSight(BuildContext context) =>
    // Older releases of Flutter lack the method that replaces this one.
    // ignore: deprecated_member_use
    TickerMode.of(context) && Visibility.of(context);

/// Like [isInSight], but also false for a page that is still sliding away or
/// being covered, and for a tab that is only kept alive or built ahead. Not for
/// use in a build.
bool isShowingNow(BuildContext context) {
  if (!isInSight(context) || routesAround(context).any(isLeftOrCovered)) {
    return false;
  }
  for (var box = context.findRenderObject(); box != null; box = box.parent) {
    if (box.parentData case KeepAliveParentDataMixin(keptAlive: true)) {
      return false;
    }
    if (box.parent case RenderOffstage(offstage: true)) return false;
    if (_isPageOutOfView(box)) return false;
  }
  return true;
}

/// A `PageView` may build the pages beside the one that it shows.
bool _isPageOutOfView(RenderObject page) {
  final pages = page.parent;
  if (pages is! RenderSliverFillViewport || page is! RenderBox) return false;
  if (pages.geometry == null || pages.childScrollOffset(page) == null) {
    return false;
  }
  // The edges of two pages meet only to within a rounding error.
  final start = pages.childMainAxisPosition(page).round();
  return start >= pages.constraints.remainingPaintExtent.round() ||
      start + pages.itemExtent.round() <= 0;
}

int? viewIdOf(BuildContext? context) =>
    context != null && context.mounted ? View.maybeOf(context)?.viewId : null;

/// False only if the focus is in another of the app's views.
bool isInFocusedView(BuildContext context) {
  final focused = viewIdOf(FocusManager.instance.primaryFocus?.context);
  return focused == null || focused == viewIdOf(context);
}
