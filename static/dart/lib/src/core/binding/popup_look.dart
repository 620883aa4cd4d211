/// What one pop-up shows, and when that has changed.
library;

import '../keyboard/spelling.dart';
import '../log.dart';
import '../model/node.dart';
import '../model/tree.dart';
import '../model/user_action.dart';
import 'bound_menus.dart';
import 'composer.dart';
import 'shown_menus.dart';
import 'used_items.dart';

final class PopupLook {
  /// [_findBar] gives the bar's menus as the app gets them, if there is a bar.
  PopupLook(this._name, this._bound, this._log, this._findBar);

  final String _name;
  final BoundMenus _bound;
  final OnceLog _log;
  final ShownMenus? Function() _findBar;

  late Composition _composition;
  late Spelling _spelling;
  bool _usesBar = false;

  /// The last look, and the bar's as it then was.
  ShownMenus? _shown;
  ShownMenus? _shownBar;
  bool _isStale = true;

  /// With the newest handlers, and without the bar's items.
  List<Node> get nodes => _bound.all;

  /// For each build that binds the pop-up.
  void update(Composition composition, Spelling spelling) {
    _composition = composition;
    _spelling = spelling;
    _bound.replace(composition.nodes);
    _usesBar = nodes.allItems.any((item) => item.details.uses != null);
    _isStale = true;
  }

  /// The same object for as long as it looks the same. It walks no menu unless
  /// the bindings, the bar or the actions under the focus have changed.
  ShownMenus shown(void Function(UserAction action) perform) {
    final (last, bar) = (_shown, _usesBar ? _findBar() : null);
    _isStale |= _bound.haveActionsChanged() || bar != _shownBar;
    if (last != null && !_isStale) return last;
    _isStale = false;
    _shownBar = bar;
    var greyed = _bound.greyed(nodes);
    if (_bound.haveActionsChanged()) greyed = _bound.greyed(nodes);
    final whole = withBarsItems(greyed);
    if (last != null && last.shows(whole, _spelling)) return last;
    return _shown = ShownMenus(
      whole,
      accessKeys: _composition.lettersOf(whole),
      spelling: _spelling,
      log: _log,
      perform: perform,
      isOfBar: false,
    );
  }

  List<Node> withBarsItems(List<Node> nodes) {
    if (!_usesBar) return nodes;
    final bar = _findBar();
    if (bar == null) {
      _log.say(
        'the pop-up `$_name` uses items of the bar, which it lacks until a MenucBar is in the tree.',
      );
    }
    return withUsedItems(
      nodes,
      bar?.nodes ?? const [],
      runInBar: (id) => bar?.perform(UserAction.choose(id)),
    );
  }
}
