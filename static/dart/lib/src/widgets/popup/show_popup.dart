/// Opens a pop-up from code.
library;

import 'package:flutter/widgets.dart';

import '../../core.dart';
import '../app_menu_source.dart';
import '../elements.dart';
import '../menu_binding.dart';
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
  final source = AppMenuSource.hold();
  final bound = BoundPopup(context, source, popup);
  void bindNow() {
    if (!context.mounted) return;
    runAsBuild(() => bound.bindInBuild(bind));
    WidgetsBinding.instance.ensureVisualUpdate();
  }

  source.addListener(bindNow);
  try {
    bindNow();
    final isTouch =
        FocusManager.instance.highlightMode == FocusHighlightMode.touch;
    final input = isTouch ? InputKind.touch : InputKind.mouse;
    await OpenPopup(context, bound, position: position, input: input).closed;
  } finally {
    source.removeListener(bindNow);
    AppMenuSource.release();
  }
}
