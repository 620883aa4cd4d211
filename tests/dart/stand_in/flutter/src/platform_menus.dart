/// The classes of a native bar.
library;

import '../services.dart';
import '../widgets.dart';

/// Stands for the activators, and for what they serialise to.
class MenuSerializableShortcut {
  const MenuSerializableShortcut(this._keys);

  final Map<String, Object?> _keys;

  MenuSerializableShortcut serializeForMenu() => this;

  Map<String, Object?> toChannelRepresentation() => _keys;
}

class SingleActivator extends MenuSerializableShortcut {
  const SingleActivator(
    LogicalKeyboardKey trigger, {
    bool meta = false,
    bool shift = false,
    bool alt = false,
    bool control = false,
  }) : super(const {});
}

class CharacterActivator extends MenuSerializableShortcut {
  const CharacterActivator(String character) : super(const {});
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
  const PlatformMenu({
    required super.label,
    required this.menus,
    this.onOpen,
    this.onClose,
  });

  final List<PlatformMenuItem> menus;
  final VoidCallback? onOpen, onClose;
}

class PlatformMenuItemGroup extends PlatformMenuItem {
  const PlatformMenuItemGroup({required this.members}) : super(label: '');

  final List<PlatformMenuItem> members;
}

enum PlatformProvidedMenuItemType { about, quit, servicesSubmenu }

class PlatformProvidedMenuItem extends PlatformMenuItem {
  const PlatformProvidedMenuItem({required this.type}) : super(label: '');

  final PlatformProvidedMenuItemType type;
}
