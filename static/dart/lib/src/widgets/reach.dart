/// Gathers the facts from which the core decides a widget's [Reach].
library;

import 'package:flutter/rendering.dart';
import 'package:flutter/widgets.dart';

import '../core.dart';
import 'elements.dart';
import 'hits.dart';
import 'routes.dart';

/// A dialog in any of [navigators] counts too, and so does a lock screen that
/// has the [focus]. Not for use in a build.
Reach reachOf(
  BuildContext context, {
  Iterable<NavigatorState> navigators = const [],
  FocusNode? focus,
}) {
  if (!isInTree(context)) return Reach.hidden;
  final routes = [...routesAround(context)];
  final above = [...routes.expand(modalRoutesAbove).map(_factsOf)];
  // A dialog may fill the window too. A lock screen then covers its navigator.
  final lowest = above.isEmpty ? context : routes.last.navigator?.context;
  // Older releases of Flutter lack the method that replaces this one.
  // ignore: deprecated_member_use
  final isPaused = !TickerMode.of(context);
  return Reach.of(
    Surroundings(
      isShown: routes.every((route) => route.isActive) && _isPainted(context),
      isPaused: isPaused,
      isUntouchable: isPaused && _isUntouchable(context),
      routesAbove: above,
      topsOfOthers: [
        for (final other in navigators)
          if (routes.every((route) => route.navigator != other))
            ?_topInReach(other, context),
      ],
      isCoveredByFocus: _covers(focus?.context, lowest),
    ),
  );
}

RouteFacts _factsOf(AnyModalRoute route) => RouteFacts(
  isOpaque: route.opaque,
  isPopup: route is PopupRoute,
  dimsApp: route.barrierColor != null,
);

/// A tab's dialog blocks nothing while another tab is in front.
RouteFacts? _topInReach(NavigatorState navigator, BuildContext from) {
  final top = navigator.mounted ? topModalRouteOf(navigator) : null;
  if (top == null || top.opaque) return null;
  final isInReach =
      viewIdOf(navigator.context) == viewIdOf(from) &&
      reachOf(navigator.context) == Reach.reachable;
  return isInReach ? _factsOf(top) : null;
}

/// False in a tab that is offstage, only kept alive, or only built ahead.
bool _isPainted(BuildContext context) {
  for (var box = context.findRenderObject(); box != null; box = box.parent) {
    if (box.parentData case KeepAliveParentDataMixin(keptAlive: true)) {
      return false;
    }
    if (box.parent case RenderOffstage(offstage: true)) return false;
    if (_isPageOutOfView(box)) return false;
  }
  return Visibility.of(context);
}

bool _isUntouchable(BuildContext context) {
  for (var box = context.findRenderObject(); box != null; box = box.parent) {
    if (box.parent case RenderIgnorePointer(ignoring: true)) return true;
    if (box.parent?.paintsChild(box) == false) return true;
  }
  return false;
}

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

/// Whether the part of the app that has [focus] takes a press anywhere on [subject].
bool _covers(BuildContext? focus, BuildContext? subject) {
  final (box, view) = (laidOutBoxOf(subject), viewIdOf(subject));
  if (box == null || view == null || !isInTree(focus)) return false;
  final cover = _branchBeside(box, focus!.findRenderObject()!);
  if (cover == null) return false;
  return const [0.5, 0.1, 0.9].every((share) {
    final point = box.localToGlobal(box.size.bottomRight(Offset.zero) * share);
    return hitsBeneathMenus(point, view).any((hit) => hit.target == cover);
  });
}

/// The largest part of the tree that has [leaf] and not [subject]. Null if
/// either is inside the other.
RenderObject? _branchBeside(RenderObject subject, RenderObject leaf) {
  RenderObject? branch;
  RenderObject? one = subject, other = leaf;
  while (one != other && one != null && other != null) {
    if (one.depth > other.depth) {
      one = one.parent;
    } else {
      branch = other;
      other = other.parent;
    }
  }
  return one == subject ? null : branch;
}
