/// What menus borrow from the app while they are open.
library;

import 'package:flutter/widgets.dart';

import '../../core.dart';
import '../../system/io.dart'
    if (dart.library.js_interop) '../../system/web.dart';
import '../elements.dart';
import '../focused_field.dart';
import '../reach.dart';
import '../this_app.dart';
import 'back_button.dart';

/// Lives from the opening of a menu until the last has closed. It has a phone's
/// Back button, the input method and the browser's own menu.
final class Attention {
  Attention(this._owner, {required this.onBack}) {
    _atOpening = _reach;
  }

  final BuildContext _owner;
  final VoidCallback onBack;
  final _inputMethod = InputMethodPause();
  final _unblockBrowserMenu = blockBrowserMenu();
  BackButtonRoute? _route;

  /// An app may open a pop-up with the context of a page that has a dialog.
  late final Reach _atOpening;

  Reach get _reach =>
      reachOf(_owner, focus: FocusManager.instance.primaryFocus);

  /// Whether the owner has gone or been covered, or the app has popped the route.
  bool get isLost {
    final now = _reach;
    final isCovered = now != _atOpening && now != Reach.reachable;
    return isCovered || now == Reach.hidden || _route?.isActive == false;
  }

  /// Pushing a route would cancel a press that [isDragging] to an item.
  void take({required bool isDragging, required bool isForTouch}) {
    if (!isInTree(_owner)) return;
    // A finger's keyboard that has been put away must not come back.
    final isPutAway = isForTouch && View.of(_owner).viewInsets.bottom == 0;
    isPutAway ? focusedField?.hideToolbar() : _inputMethod.begin();
    if (hasBackButton && !isDragging) {
      _route ??= BackButtonRoute.push(_owner, onBack);
    }
  }

  /// Calls [runChoice] once the app has its navigator back.
  void giveBack(VoidCallback runChoice) {
    _route?.remove();
    _unblockBrowserMenu();
    try {
      runChoice();
    } finally {
      _inputMethod.end();
    }
  }
}
