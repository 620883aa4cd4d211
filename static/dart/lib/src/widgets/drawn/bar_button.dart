/// The whole bar behind one button.
library;

import 'package:flutter/widgets.dart';

import '../../core.dart';
import '../bar_menus_scope.dart';
import 'button_face.dart';
import 'driver.dart';
import 'geometry.dart';
import 'menu_look.dart';
import 'selected.dart';

/// Its menu has a submenu for each title of the `MenucBar` above it.
class BarButton extends StatefulWidget {
  const BarButton({super.key, required this.icon, required this.tooltip});

  final Widget icon;
  final String? tooltip;

  @override
  State<BarButton> createState() => _BarButtonState();
}

class _BarButtonState extends State<BarButton> {
  late final _driver = MenuDriver(
    context,
    () => anchoringBelow(context),
    MenuHome.opener,
  );

  @override
  void dispose() {
    _driver.dispose();
    super.dispose();
  }

  @override
  Widget build(BuildContext context) {
    final menus = BarMenusScope.of(context) ?? ShownMenus.none;
    final root = moreMenu(menus.titles);
    _driver.show(menus, [
      if (menus.titles.isNotEmpty) root,
    ], MenuLook.of(context));
    void open(InputKind input) => _driver.open(
      RowActivated(root.id, input),
      isPointerDown: input == InputKind.mouse,
    );
    return Selected(
      source: _driver,
      select: () => _driver.machine.isActive,
      builder: (isOpen) => MenuButtonFace(
        icon: widget.icon,
        tooltip: widget.tooltip,
        isOpen: isOpen,
        onPressed: menus.titles.isEmpty ? null : open,
      ),
    );
  }
}
