/// One pop-up with the app's bindings.
library;

import 'package:flutter/widgets.dart';

import '../../core.dart';
import '../app_menu_source.dart';
import '../bar/bar_controller.dart';
import '../binding_reader.dart';
import '../intents.dart';
import '../menu_binding.dart';
import '../shown_menus.dart';
import '../spelling.dart';

/// Gives each id of a pop-up its behaviour.
typedef PopupBind<Id extends Enum> =
    MenuBinding Function(BuildContext context, Id id);

/// Takes a pop-up through the steps that the bar goes through, and adds the
/// items that it uses from the bar.
final class BoundPopup<Id extends Enum> {
  BoundPopup(this._context, this._source, this.popup);

  final BuildContext _context;
  final AppMenuSource _source;
  final MenucPopup<Id> popup;

  late final _target = IntentTarget(_intentContexts);
  late final _bound = BoundMenus(_target.editingRoles);
  Map<String, RowNode> _invisible = const {};
  ShownMenus? _shown;

  CompiledBar get _compiled => _source.menus.popup(popup.name);

  /// With the newest handlers, as of the last [bindInBuild].
  List<Node> get nodes => _bound.all;

  /// Its own items as the KDL has them, without calling any `bind`.
  List<Node> get unboundItems =>
      ownItemsOf(_composer((_) => const Binding()).compose(_compiled.menus));

  void bindInBuild(PopupBind<Id> bind) {
    final reader = BindingReader(_source, _target);
    final composer = _composer(
      (name) => switch (popup.idOf(name)) {
        final id? => reader.read(() => bind(_context, id)),
        null => null,
      },
    );
    _bound.replace(composer.composeAndRebind(_compiled.menus));
    _invisible = composer.invisible;
  }

  /// The same object for as long as it looks the same. Not for use in a build.
  ShownMenus get shown {
    var greyed = _bound.greyed(nodes);
    if (_bound.haveActionsChanged()) greyed = _bound.greyed(nodes);
    final whole = _withUsedItems(greyed);
    final spelling = spellingOf(_context);
    if (_shown case final shown? when shown.shows(whole, spelling)) {
      return shown;
    }
    return _shown = ShownMenus(
      whole,
      accessKeys: AccessKeys(
        compiled: _compiled.menus,
        bound: whole,
        invisible: _invisible,
        usual: _compiled.letters.inLocale(_locale),
      ),
      spelling: spelling,
      log: _source.log,
      perform: _perform,
      isOfBar: false,
    );
  }

  Locale? get _locale => Localizations.maybeLocaleOf(_context);

  Composer _composer(Binding? Function(String id) bind) => BindingReader(
    _source,
    _target,
  ).composer(_compiled, bind, _locale, _target.editingRoles);

  /// Nothing runs for a widget that has left the tree, but a menu may close.
  void _perform(UserAction action) {
    if (!action.isChoice) return action.performIn(nodes);
    if (_context.mounted) action.performIn(_withUsedItems(nodes));
    // A tray's menu is used while the window is hidden, when Flutter builds nothing.
    final binding = WidgetsBinding.instance;
    if (!binding.framesEnabled) binding.scheduleForcedFrame();
  }

  List<Node> _withUsedItems(List<Node> nodes) {
    if (nodes.allItems.every((item) => item.details.uses == null)) return nodes;
    final bar = BarController.nearest(_context);
    if (bar == null) {
      _source.log.say(
        'the pop-up `${popup.name}` uses items of the bar, which it lacks until a MenucBar is in the tree.',
      );
    }
    return withUsedItems(
      nodes,
      bar?.forApp?.nodes ?? const [],
      runInBar: (id) => bar?.performForApp(UserAction.choose(id)),
    );
  }

  /// A pop-up is about what was clicked, so that comes before a focus elsewhere.
  List<BuildContext> _intentContexts() {
    final focus = FocusManager.instance.primaryFocus?.context;
    var isFocusInside = false;
    if (focus != null && focus.mounted) {
      focus.visitAncestorElements(
        (element) => !(isFocusInside = element == _context),
      );
    }
    return [if (!isFocusInside) _context, ?focus];
  }
}
