/// Opens a pop-up from code.
library;

import 'package:flutter/widgets.dart';

import '../../core.dart';
import '../app_menu_source.dart';
import '../menu_binding.dart';
import '../watcher.dart';
import 'bound_popup.dart';
import 'open_popup.dart';

/// Opens [popup] at [position], which is in the window's coordinates, as a
/// gesture's `globalPosition` is. It is for a canvas, whose shapes aren't widgets.
///
/// The future completes when the menu has closed, which it also does if
/// [context] leaves the tree. [bind] runs when it opens, and on a live reload.
Future<void> showMenucPopup<Id extends Enum>({
  required BuildContext context,
  required MenucPopup<Id> popup,
  required MenuBinding Function(BuildContext context, Id id) bind,
  required Offset position,
}) async {
  final isTouch =
      FocusManager.instance.highlightMode == FocusHighlightMode.touch;
  final input = isTouch ? InputKind.touch : InputKind.mouse;
  final bound = BoundPopup(context, AppMenuSource.hold(), popup, bind);
  try {
    final open = OpenPopup(bound, bound.bindInBuild, position, input);
    _holdSourceFor(open.overlay);
    await open.closed;
  } finally {
    AppMenuSource.release();
  }
}

final Set<OverlayState> _overlaysHolding = {};

/// The app may have no widget that keeps the dev server's connection between
/// two openings.
void _holdSourceFor(OverlayState overlay) {
  if (!_overlaysHolding.add(overlay)) return;
  AppMenuSource.hold();
  void releaseIfGone() {
    if (overlay.mounted) return;
    Watcher.remove(releaseIfGone);
    _overlaysHolding.remove(overlay);
    AppMenuSource.release();
  }

  Watcher.add(releaseIfGone);
}
