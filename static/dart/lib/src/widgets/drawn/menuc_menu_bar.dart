/// The row of titles, for an app's own title bar.
library;

import 'package:flutter/widgets.dart';

import '../shown_menus.dart';
import 'menu_look.dart';
import 'titles.dart';

/// Draws the titles of the `MenucBar` above it, on every platform.
///
/// It has no background, and takes no click beside the titles, so the rest of
/// a title bar can still drag the window. Given too little width, it moves the
/// last titles into a menu. In a [Row], put it in an [Expanded] for that.
class MenucMenuBar extends StatelessWidget {
  const MenucMenuBar({super.key});

  @override
  Widget build(BuildContext context) {
    final titles = BarMenusScope.of(context)?.titles ?? const [];
    return titles.isEmpty ? const SizedBox.shrink() : const _BareTitles();
  }
}

/// It depends on the theme alone, so a change of the menus doesn't rebuild it.
class _BareTitles extends StatelessWidget {
  const _BareTitles();

  @override
  Widget build(BuildContext context) {
    final look = MenuLook.of(context);
    return Align(
      alignment: AlignmentDirectional.centerStart,
      widthFactor: 1,
      heightFactor: 1,
      // A text field gives its focus up on a click anywhere else.
      child: TextFieldTapRegion(
        child: SizedBox(height: look.barHeight, child: MenuTitles(look)),
      ),
    );
  }
}
