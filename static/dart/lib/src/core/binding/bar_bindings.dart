/// The bindings of one bar, from its own `bind` and from `MenucBindings`.
library;

import '../keyboard/access_keys.dart';
import 'binding.dart';
import 'bound_menus.dart';
import 'composer.dart';
import 'scopes.dart';

/// Keeps [menus] current. `bind` may run only in the bar's build, so its answers
/// are kept for when a `MenucBindings` changes in between. [B] is a `MenuBinding`,
/// and [Owner] a `BuildContext`.
final class BarBindings<Id, B, Owner> {
  BarBindings(this.menus, {required this.idOf, required this.readScoped});

  final BoundMenus menus;

  /// Null for an id that the app has no value for.
  final Id? Function(String name) idOf;
  final Binding Function(B binding, Owner owner) readScoped;

  final Map<Id, Binding> _own = {};
  var _scoped = ScopedBindings<Id, B, Owner>(const []);
  late Composition Function(BindingOf bindingOf) _compose;

  /// For the menus as they now are. It does no work until it is asked.
  late AccessKeys accessKeys;

  /// [compose] is kept, and called again for each change of the scoped bindings.
  void bindInBuild(
    Binding Function(Id id) bind,
    Composition Function(BindingOf bindingOf) compose,
  ) {
    _compose = compose;
    _own.clear();
    _update(bind);
  }

  /// Says whether any binding has changed.
  bool applyScoped(ScopedBindings<Id, B, Owner> scoped) {
    if (scoped.isSameAs(_scoped)) return false;
    _scoped = scoped;
    _update(null);
    return true;
  }

  void _update(Binding Function(Id id)? bind) {
    final boundInDialog = <String>{};
    final composition = _compose((name) {
      final id = idOf(name);
      if (id == null) return null;
      if (bind != null) _own[id] = bind(id);
      final (scoped, owner) = (_scoped.winners[id], _scoped.owners[id]);
      if (scoped == null || owner == null) return _own[id] ?? const Binding();
      if (_scoped.uncovered.contains(id)) boundInDialog.add(name);
      return readScoped(scoped, owner).replacing(_own[id]);
    });
    menus.replace(composition.nodes, boundInDialog: boundInDialog);
    accessKeys = composition.lettersOf(menus.all);
  }
}
