/// A button that opens menus.
library;

import 'package:flutter/widgets.dart';

import 'drawn/bar_button.dart';
import 'drawn/glyph.dart';

/// Opens the whole bar as one menu, for a phone or a narrow layout. It goes
/// anywhere below a `MenucBar`, such as in an `AppBar`.
class MenucMenuButton extends StatelessWidget {
  const MenucMenuButton({
    super.key,
    this.icon = const Glyph(GlyphShape.lines),
    this.tooltip,
  });

  final Widget icon;

  /// By default, Material's "Show menu" in the app's language.
  final String? tooltip;

  @override
  Widget build(BuildContext context) => BarButton(icon: icon, tooltip: tooltip);
}
