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
/// being covered, and for a tab that is only kept alive. Not for use in a build.
bool isShowingNow(BuildContext context) {
  if (!isInSight(context) || routesAround(context).any(isLeftOrCovered)) {
    return false;
  }
  for (var box = context.findRenderObject(); box != null; box = box.parent) {
    if (box.parentData case KeepAliveParentDataMixin(keptAlive: true)) {
      return false;
    }
    if (box.parent case RenderOffstage(offstage: true)) return false;
  }
  return true;
}

int? viewIdOf(BuildContext? context) =>
    context != null && context.mounted ? View.maybeOf(context)?.viewId : null;

/// False only if the focus is in another of the app's views.
bool isInFocusedView(BuildContext context) {
  final focused = viewIdOf(FocusManager.instance.primaryFocus?.context);
  return focused == null || focused == viewIdOf(context);
}
