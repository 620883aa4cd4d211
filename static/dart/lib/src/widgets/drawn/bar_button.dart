/// The whole bar behind one button.
library;

import 'package:flutter/widgets.dart';

import '../../core.dart';
import '../routes.dart';
import '../shown_menus.dart';
import '../visibility.dart';
import 'button_face.dart';
import 'driver.dart';
import 'geometry.dart';
import 'menu_look.dart';
import 'portal.dart';

/// Its menu has a submenu for each title of the `MenucBar` above it.
class BarButton extends StatefulWidget {
  const BarButton({super.key, required this.icon, required this.tooltip});

  final Widget icon;
  final String? tooltip;

  @override
  State<BarButton> createState() => _BarButtonState();
}

class _BarButtonState extends State<BarButton> implements MenuOwner {
  late final _driver = MenuDriver(this, hasTitles: false);

  @override
  void dispose() {
    _driver.dispose();
    super.dispose();
  }

  @override
  bool get isInReach => isInSight(context) && !isBehindRoute(context);

  @override
  MenuAnchoring? anchoringOf(MenuNode root) => anchoringBelow(context);

  @override
  Widget build(BuildContext context) {
    final menus = BarMenusScope.of(context) ?? ShownMenus.none;
    final root = moreMenu(menus.titles);
    _driver.show(menus, [
      if (menus.titles.isNotEmpty) root,
    ], MenuLook.of(context));
    return MenuPortal(
      driver: _driver,
      child: MenuButtonFace(
        icon: widget.icon,
        tooltip: widget.tooltip,
        onPressed: menus.titles.isEmpty
            ? null
            : (input) => _driver.send(RowActivated(root.id, input)),
      ),
    );
  }
}
