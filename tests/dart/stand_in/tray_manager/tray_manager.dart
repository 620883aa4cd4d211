/// What the manual names.
library;

external TrayManager trayManager;

mixin TrayListener {}

abstract class TrayManager {
  void addListener(TrayListener listener);
  void removeListener(TrayListener listener);
  Future<void> setContextMenu(Menu menu);
}

class Menu {
  Menu({List<MenuItem>? items});
}

class MenuItem {
  MenuItem({
    String? type,
    String? label,
    bool? checked,
    bool? disabled,
    void Function(MenuItem)? onClick,
  });
  MenuItem.separator();
  MenuItem.submenu({String? label, bool? disabled, Menu? submenu});
}
