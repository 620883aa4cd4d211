/// A button that opens menus.
library;

import 'package:flutter/widgets.dart';

import '../core.dart';
import 'drawn/bar_button.dart';
import 'drawn/glyph.dart';
import 'menu_binding.dart';
import 'popup/popup_button.dart';

/// A button that opens the whole bar as one menu, or else a pop-up.
class MenucMenuButton<Id extends Enum> extends StatelessWidget {
  /// Opens the bar, for a phone or a narrow layout. It goes anywhere below a
  /// `MenucBar`, such as in an `AppBar`.
  const MenucMenuButton({
    super.key,
    this.icon = const Glyph(GlyphShape.lines),
    this.tooltip,
  }) : _popup = null,
       _bind = null;

  /// The ⋮ button. [bind] runs only while the menu is open.
  const MenucMenuButton.popup({
    super.key,
    required MenucPopup<Id> popup,
    required MenuBinding Function(BuildContext context, Id id) bind,
    this.icon = const Glyph(GlyphShape.threeDots),
    this.tooltip,
  }) : _popup = popup,
       _bind = bind;

  final MenucPopup<Id>? _popup;
  final MenuBinding Function(BuildContext context, Id id)? _bind;
  final Widget icon;

  /// By default, Material's "Show menu" in the app's language.
  final String? tooltip;

  @override
  Widget build(BuildContext context) {
    final (popup, bind) = (_popup, _bind);
    if (popup == null || bind == null) {
      return BarButton(icon: icon, tooltip: tooltip);
    }
    return PopupButton(
      key: key == null ? null : ValueKey(key),
      popup: popup,
      bind: bind,
      icon: icon,
      tooltip: tooltip,
    );
  }
}
