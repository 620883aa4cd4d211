/// The bindings of one bar, from its own `bind` and from `MenucBindings`.
library;

import 'package:flutter/widgets.dart';

import '../../core.dart';
import '../app_menu_source.dart';
import '../binding_reader.dart';
import '../intents.dart';
import '../menu_binding.dart';
import '../menuc_bindings.dart';
import '../this_app.dart';

/// Keeps [menus] current. `bind` may run only in the bar's build, so its answers
/// are kept for when a `MenucBindings` changes in between.
final class BarBindings {
  BarBindings(this._source, this._target, this._roles)
    : menus = BoundMenus(_roles);

  final AppMenuSource _source;
  final IntentTarget _target;
  final Map<Role, Handler> _roles;
  final BoundMenus menus;

  final Map<MenuId, Binding> _own = {};
  var _scoped = ScreenBindings(const []);
  Locale? _locale;

  /// For the menus as they now are. It does no work until it is asked.
  late AccessKeys accessKeys;

  void bindInBuild(MenuBinding Function(MenuId id) bind, Locale? locale) {
    _locale = locale;
    _own.clear();
    _compose(bind);
  }

  /// Says whether any binding has changed.
  bool applyScoped(ScreenBindings scoped) {
    if (scoped.isSameAs(_scoped)) return false;
    _scoped = scoped;
    _compose(null);
    return true;
  }

  void _compose(MenuBinding Function(MenuId id)? bind) {
    final reader = BindingReader(_source, _target);
    final boundInDialog = <String>{};
    Binding? bindingOf(String name) {
      final id = menuIdOf(name);
      if (id == null) return null;
      if (bind != null) _own[id] = reader.read(() => bind(id));
      final scoped = _scoped.winners[id];
      if (scoped == null) return _own[id] ?? const Binding();
      if (_scoped.inDialog.contains(id)) boundInDialog.add(name);
      // A screen's own actions answer its intents, wherever the focus is.
      final target = _target.orElse(_scoped.owners[id]!);
      return BindingReader(_source, target).read(() => scoped);
    }

    final bar = _source.menus.bar;
    final composer = reader.composer(bar, bindingOf, _locale, _roles);
    menus.replace(
      composer.composeAndRebind(bar.menus),
      boundInDialog: boundInDialog,
    );
    accessKeys = AccessKeys(
      compiled: bar.menus,
      bound: menus.all,
      invisible: composer.invisible,
      usual: bar.letters.inLocale(_locale),
    );
  }
}
