/// The bar that stands above the app.
library;

import 'package:flutter/widgets.dart';

import '../shown_menus.dart';
import 'menu_look.dart';
import 'titles.dart';

/// The titles on an opaque strip. It has no height while there are no menus.
class UsualBar extends StatelessWidget {
  const UsualBar({super.key});

  @override
  Widget build(BuildContext context) {
    final titles = BarMenusScope.of(context)?.titles ?? const [];
    return titles.isEmpty ? const SizedBox.shrink() : const _Strip();
  }
}

/// It depends on the theme alone, so a change of the menus doesn't rebuild it.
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
          child: SizedBox(height: look.barHeight, child: MenuTitles(look)),
        ),
      ),
    );
  }
}
