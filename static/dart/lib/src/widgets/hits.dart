/// Finds what is at a point of the window.
library;

import 'package:flutter/gestures.dart';
import 'package:flutter/widgets.dart';

/// While this is true, open menus let every hit through.
bool isLookingBeneathMenus = false;

/// The innermost first.
Iterable<HitTestEntry> hitsAt(Offset position, int viewId) {
  final result = HitTestResult();
  WidgetsBinding.instance.hitTestInView(result, position, viewId);
  return result.path;
}

Iterable<HitTestEntry> hitsBeneathMenus(Offset position, int viewId) {
  isLookingBeneathMenus = true;
  try {
    return hitsAt(position, viewId);
  } finally {
    isLookingBeneathMenus = false;
  }
}
