/// A chain of widgets that rebuilds at once, with a menu bar and actions.
library;

import 'foundation.dart';

export 'foundation.dart'
    show FlutterError, FlutterErrorDetails, VoidCallback, debugPrint;

class Locale {
  const Locale(this._language, [this._country]);

  final String _language;
  final String? _country;

  @override
  String toString() => [_language, if (_country != null) _country].join('_');
}

abstract class Widget {
  const Widget({Object? key});
}

abstract class StatelessWidget extends Widget {
  const StatelessWidget({super.key});

  Widget build(BuildContext context);
}

abstract class StatefulWidget extends Widget {
  const StatefulWidget({super.key});

  State createState();
}

abstract class State<T extends StatefulWidget> {
  late BuildContext context;

  Widget build(BuildContext context);

  void setState(VoidCallback change) {
    change();
    context.update(context.widget);
  }

  void dispose() {}
}

/// An element of the chain.
class BuildContext {
  BuildContext(this.widget, [this._parent]);

  Widget widget;
  final BuildContext? _parent;
  BuildContext? _child;
  State? _state;
  List<PlatformMenuItem>? _menus;

  T? findAncestorWidgetOfExactType<T extends Widget>() =>
      _parent?.widget is T
          ? _parent?.widget as T
          : _parent?.findAncestorWidgetOfExactType<T>();

  void update(Widget next) {
    widget = next;
    final child = switch (next) {
      StatelessWidget() => next.build(this),
      StatefulWidget() => (_state ??= next.createState()..context = this).build(
        this,
      ),
      PlatformMenuBar() => _updateBar(next),
      _ => null,
    };
    if (child != null) (_child ??= BuildContext(child, this)).update(child);
    if (_child == null) FocusManager.instance.primaryFocus = FocusNode(this);
  }

  /// Like Flutter's, it passes on only menus that differ by `==`.
  Widget? _updateBar(PlatformMenuBar bar) {
    final delegate = WidgetsBinding.instance.platformMenuDelegate;
    if (_menus == null) {
      assert(delegate.debugLockDelegate(this));
      delegate.clearMenus();
    }
    final all =
        bar.menus.expand((menu) => [menu, ...menu.descendants]).toList();
    if (_menus == null || !listEquals(all, _menus!))
      delegate.setMenus(bar.menus);
    _menus = all;
    return bar.child;
  }
}

void runApp(Widget app) => BuildContext(app).update(app);

class WidgetsBinding {
  static final instance = WidgetsBinding();

  late PlatformMenuDelegate platformMenuDelegate;
}

abstract class WidgetsFlutterBinding {
  static void ensureInitialized() {}
}

class FocusNode {
  FocusNode(this.context);

  final BuildContext? context;
}

class FocusManager {
  static final instance = FocusManager();

  FocusNode? primaryFocus;
}

abstract class Intent {
  const Intent();
}

class Action<T extends Intent> {
  Action({this.enabled = true});

  final bool enabled;

  bool isEnabled(T intent) => enabled;
}

abstract class Actions {
  static final registered = <Type, Action>{};
  static final invoked = <Intent>[];

  static Action<T>? maybeFind<T extends Intent>(BuildContext _, {T? intent}) =>
      registered[intent.runtimeType] as Action<T>?;

  static void invoke(BuildContext context, Intent intent) {
    maybeFind<Intent>(context, intent: intent)!;
    invoked.add(intent);
  }
}

enum SelectionChangedCause { keyboard }

class UndoTextIntent extends Intent {
  const UndoTextIntent(SelectionChangedCause cause);
}

class RedoTextIntent extends Intent {
  const RedoTextIntent(SelectionChangedCause cause);
}

class PasteTextIntent extends Intent {
  const PasteTextIntent(SelectionChangedCause cause);
}

class SelectAllTextIntent extends Intent {
  const SelectAllTextIntent(SelectionChangedCause cause);
}

class DeleteCharacterIntent extends Intent {
  const DeleteCharacterIntent({required bool forward});
}

class CopySelectionTextIntent extends Intent {
  const CopySelectionTextIntent.cut(SelectionChangedCause cause)
    : collapseSelection = true;
  const CopySelectionTextIntent._() : collapseSelection = false;

  static const copy = CopySelectionTextIntent._();

  final bool collapseSelection;
}

/// Stands for the activators, and for what they serialise to.
class MenuSerializableShortcut {
  const MenuSerializableShortcut(this._keys);

  final Map<String, Object?> _keys;

  MenuSerializableShortcut serializeForMenu() => this;

  Map<String, Object?> toChannelRepresentation() => _keys;
}

abstract class PlatformMenuDelegate {
  void setMenus(List<PlatformMenuItem> topLevelMenus);
  void clearMenus();
  bool debugLockDelegate(BuildContext context);
  bool debugUnlockDelegate(BuildContext context);
}

typedef MenuItemSerializableIdGenerator = int Function(PlatformMenuItem item);

class PlatformMenuBar extends Widget {
  const PlatformMenuBar({required this.menus, this.child});

  final List<PlatformMenuItem> menus;
  final Widget? child;
}

class PlatformMenuItem {
  const PlatformMenuItem({
    required this.label,
    this.shortcut,
    this.onSelected,
    this.onSelectedIntent,
  });

  final String label;
  final MenuSerializableShortcut? shortcut;
  final VoidCallback? onSelected;
  final Intent? onSelectedIntent;

  List<PlatformMenuItem> get descendants => const [];

  Iterable<Map<String, Object?>> toChannelRepresentation(
    PlatformMenuDelegate delegate, {
    required MenuItemSerializableIdGenerator getId,
  }) => const [];
}

class PlatformMenu extends PlatformMenuItem {
  const PlatformMenu({required super.label, required this.menus});

  final List<PlatformMenuItem> menus;
}

class PlatformMenuItemGroup extends PlatformMenuItem {
  const PlatformMenuItemGroup({required this.members}) : super(label: '');

  final List<PlatformMenuItem> members;
}

enum PlatformProvidedMenuItemType { quit, servicesSubmenu }

class PlatformProvidedMenuItem extends PlatformMenuItem {
  const PlatformProvidedMenuItem({required this.type}) : super(label: '');

  final PlatformProvidedMenuItemType type;
}
