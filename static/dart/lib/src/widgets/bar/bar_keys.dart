/// The shortcuts of one `MenucBar`.
library;

import 'package:flutter/widgets.dart';

import '../../core.dart';
import '../elements.dart';
import '../intents.dart';
import '../keys/key_events.dart';
import '../keys/key_router.dart';
import '../this_app.dart';
import 'bar_controller.dart';

/// Offers a bar each key twice: before Flutter's defaults, and after everything.
final class BarKeys with KeyClient {
  BarKeys(this._context, this._bar) {
    if (runningPlatform != null) KeyRouter.add(this, KeyRank.barShortcuts);
  }

  final BuildContext _context;
  final BarController _bar;

  void dispose() => KeyRouter.clients.remove(this);

  /// For a `Focus` around the bar's child.
  KeyEventResult onKeyFromChild(FocusNode node, KeyEvent event) =>
      switch (_fire(pressOf(event), KeyTurn.beforeDefaults)) {
        KeyOutcome.ignored => KeyEventResult.ignored,
        KeyOutcome.used => KeyEventResult.handled,
        KeyOutcome.leftToSystem => KeyEventResult.skipRemainingHandlers,
      };

  @override
  bool onPressLast(KeyPress press) =>
      (!isBarInWindow || isInFocusedView(_context)) &&
      _fire(press, KeyTurn.last) == KeyOutcome.used;

  KeyOutcome _fire(KeyPress? press, KeyTurn turn) {
    if (press == null || !_bar.isShowing) return KeyOutcome.ignored;
    return fireShortcut(
      press,
      _bar.currentMenus(Caller.user),
      turn: turn,
      system: _bar.systemKeys,
      isInTextField: isTextField(FocusManager.instance.primaryFocus),
      run: (item) {
        _bar.focus.restore();
        return KeyRouter.clients.run(item, press);
      },
    );
  }
}
