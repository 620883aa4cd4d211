/// What menus borrow from the app while they are open.
library;

import 'package:flutter/foundation.dart';
import 'package:flutter/widgets.dart';

import '../../core.dart';
import '../../system/io.dart'
    if (dart.library.js_interop) '../../system/web.dart';
import '../focused_field.dart';
import '../reach.dart';
import '../this_app.dart';
import 'back_button.dart';

/// Lives from the opening of a menu until the last has closed. It has a phone's
/// Back button, the input method and the input of a browser's iframes.
final class Attention {
  Attention(this._owner, {required this.onBack, required bool isForTouch}) {
    _atOpening = _reach;
    // A field's toolbar and handles would lie over the menus, and take their taps.
    focusedField?.hideToolbar();
    // A phone's keyboard stays as it is, up or put away. But a browser would
    // empty a connected field that the menu hides from its reader.
    final hasOwnKeyboard = isOnPhone && !kIsWeb;
    final isUp = hasOwnKeyboard && View.of(_owner).viewInsets.bottom > 0;
    final isPutAway = hasOwnKeyboard && isForTouch && !isUp;
    _inputMethod = isPutAway ? null : InputMethodPause(keepsKeyboard: isUp);
  }

  final BuildContext _owner;
  final VoidCallback onBack;
  late final InputMethodPause? _inputMethod;
  final _unshield = shieldPlatformViews();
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

  /// It pushes a route, which would cancel a press that is on its way to an item.
  void takeBackButton() {
    if (hasBackButton) _route ??= BackButtonRoute.push(_owner, onBack);
  }

  /// Calls [runChoice] once the app has its navigator back.
  void giveBack(VoidCallback runChoice) {
    _route?.remove();
    _unshield();
    try {
      runChoice();
    } finally {
      _inputMethod?.end();
    }
  }
}
