/// The app's menu bar. This is the one file to import.
library;

export 'menus.g.dart' show MenuId, ipadosMenus, macosMenus;
export 'runtime/app_menus.dart' show AppMenus;
export 'runtime/commands.dart'
    show MenucCommand, MenucCommands, MenucMenu, MenucNode, MenucSeparator;
export 'runtime/delegate.dart' show MenucDelegate;
export 'runtime/menu_binding.dart' show MenuBinding;
export 'runtime/menuc_bar.dart' show MenucBar;
