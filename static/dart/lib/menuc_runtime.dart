/// The app's menus. This is the one file to import.
library;

export 'src/app/menus.g.dart' show MenuId, MenucPopups, ipadosMenus, macosMenus;
export 'src/core/payload/menuc_popup.dart' show MenucPopup;
export 'src/widgets/bar/menuc_bar.dart' show MenucBar;
export 'src/widgets/commands.dart'
    show MenucCommand, MenucCommands, MenucMenu, MenucNode, MenucSeparator;
export 'src/widgets/drawn/menuc_menu_bar.dart' show MenucMenuBar;
export 'src/widgets/menu_binding.dart' show MenuBinding;
export 'src/widgets/menuc_bindings.dart' show MenucBindings;
export 'src/widgets/menuc_menu_button.dart' show MenucMenuButton;
export 'src/widgets/menuc_menu_item.dart' show MenucMenuItem;
export 'src/widgets/platform_menus/app_menus.dart' show AppMenus;
export 'src/widgets/platform_menus/delegate.dart' show MenucDelegate;
export 'src/widgets/popup/menuc_context_menu.dart' show MenucContextMenu;
export 'src/widgets/popup/menuc_popup_tree.dart' show MenucPopupTree;
export 'src/widgets/popup/show_popup.dart' show showMenucPopup;
