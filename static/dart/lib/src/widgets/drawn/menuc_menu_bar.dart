/// The row of titles, above the app or in its own title bar.
library;

import 'package:flutter/widgets.dart';

import '../bar_menus_scope.dart';
import 'driver.dart';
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
  Widget build(BuildContext context) =>
      _ifAnyTitles(context, const _BareTitles());
}

/// The titles on an opaque strip, which stands above the app.
class UsualBar extends StatelessWidget {
  const UsualBar({super.key});

  @override
  Widget build(BuildContext context) => _ifAnyTitles(context, const _Strip());
}

/// [bar] depends on the theme alone, so a change of the menus doesn't rebuild it.
Widget _ifAnyTitles(BuildContext context, Widget bar) =>
    BarMenusScope.of(context)?.titles.isEmpty ?? true
    ? const SizedBox.shrink()
    : bar;

class _BareTitles extends StatelessWidget {
  const _BareTitles();

  @override
  Widget build(BuildContext context) => Align(
    alignment: AlignmentDirectional.centerStart,
    widthFactor: 1,
    heightFactor: 1,
    // A text field gives its focus up on a click anywhere else.
    child: TextFieldTapRegion(
      child: MenuTitles(MenuLook.of(context), MenuHome.placedBar),
    ),
  );
}

class _Strip extends StatelessWidget {
  const _Strip();

  @override
  Widget build(BuildContext context) {
    final look = MenuLook.of(context);
    return ColoredBox(
      color: look.surfaceColor,
      child: DecoratedBox(
        decoration: ShapeDecoration(color: look.barColor, shape: look.barShape),
        child: Padding(
          padding: look.barPadding,
          child: MenuTitles(look, MenuHome.usualBar),
        ),
      ),
    );
  }
}
