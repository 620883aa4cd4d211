/// What one bar shows to the user and to the app, and when that has changed.
library;

import '../keyboard/access_keys.dart';
import '../keyboard/spelling.dart';
import '../log.dart';
import '../model/node.dart';
import '../model/tree.dart';
import '../model/user_action.dart';
import 'bound_menus.dart';
import 'reach.dart';
import 'shown_menus.dart';

/// Who runs a command. No dialog stops the app, since a palette is a dialog.
enum Caller { app, user }

final class BarLooks {
  BarLooks(this._bound, this._log, this._perform);

  final BoundMenus _bound;
  final OnceLog _log;
  final void Function(UserAction action, Caller caller) _perform;
  final Map<Caller, ShownMenus> _shown = {};
  Reach _reach = Reach.reachable;

  /// Whether anything has happened that may change the look.
  bool _isInDoubt = false;

  /// `MenucBar.enabled`.
  bool isEnabled = true;

  /// The same object for as long as it looks the same.
  ShownMenus? shownTo(Caller caller) => _shown[caller];

  /// What [caller] can run now.
  List<Node> menusFor(Caller caller) {
    if (!isEnabled) return _bound.within(Reach.lockedOut);
    return caller == Caller.app ? _bound.all : _bound.within(_reach);
  }

  void notice(Reach reach, {required bool hasNewBindings}) {
    _isInDoubt |= hasNewBindings || reach != _reach;
    _reach = reach;
  }

  void forget() => _shown.clear();

  /// For each build of the bar.
  void update(AccessKeys accessKeys, Spelling spelling) {
    for (final MapEntry(key: caller, value: nodes) in _greyedMenus().entries) {
      if (_shown[caller]?.shows(nodes, spelling) ?? false) continue;
      _shown[caller] = ShownMenus(
        nodes,
        accessKeys: accessKeys,
        spelling: spelling,
        log: _log,
        perform: (action) => _perform(action, caller),
      );
    }
  }

  /// Whether the bar must build. It walks no menu unless something has happened.
  bool isStale({required bool mindsIcons}) {
    final hasNewLook =
        _isInDoubt &&
        !_greyedMenus().entries.every((entry) {
          final shown = _shown[entry.key]?.nodes ?? const [];
          return mindsIcons
              ? shown.drawsLike(entry.value)
              : shown.looksLike(entry.value);
        });
    _isInDoubt = false;
    return _bound.haveActionsChanged() || hasNewLook;
  }

  Map<Caller, List<Node>> _greyedMenus() {
    final (ofApp, ofUser) = (menusFor(Caller.app), menusFor(Caller.user));
    final greyed = _bound.greyed(ofApp);
    return {
      Caller.app: greyed,
      Caller.user: identical(ofApp, ofUser) ? greyed : _bound.greyed(ofUser),
    };
  }
}
