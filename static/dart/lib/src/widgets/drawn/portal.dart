/// Gives a widget's menus a place above the whole window.
library;

import 'package:flutter/widgets.dart';

import 'driver.dart';
import 'overlay.dart';

/// The menus inherit what [child] does, and go when it goes.
class MenuPortal extends StatefulWidget {
  const MenuPortal({super.key, required this.driver, required this.child});

  /// The same for as long as this widget lives.
  final MenuDriver driver;
  final Widget child;

  @override
  State<MenuPortal> createState() => _MenuPortalState();
}

class _MenuPortalState extends State<MenuPortal> {
  /// It always shows, since a menu can close in a build, where a portal can't.
  final _controller = OverlayPortalController()..show();
  late final _overlay = MenuOverlay(widget.driver);

  @override
  Widget build(BuildContext context) {
    assert(
      Overlay.maybeOf(context) != null,
      'There is no Overlay here for menus to open in. Give the MenucBar '
      '`showBar: false`, which adds one, or move this widget into a page.',
    );
    // Flutter 3.32 lacks the argument that replaces this constructor.
    // ignore: deprecated_member_use
    return OverlayPortal.targetsRootOverlay(
      controller: _controller,
      overlayChildBuilder: (context) => _overlay,
      child: widget.child,
    );
  }
}
