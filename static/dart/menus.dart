/// The app's menu bar. This is the one file to import.
library;

export 'menus.g.dart' show MenuId, ipadosMenus, macosMenus;
export 'runtime/app_menus.dart' show AppMenus, MenuBinding;
export 'runtime/delegate.dart' show MenucDelegate;
