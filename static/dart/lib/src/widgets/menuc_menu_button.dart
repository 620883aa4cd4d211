/// A button that opens menus.
library;

import 'package:flutter/widgets.dart';

import '../core.dart';
import 'drawn/bar_button.dart';
import 'drawn/button_face.dart';
import 'drawn/glyph.dart';
import 'menu_binding.dart';
import 'popup/popup_state.dart';

/// A button that opens the whole bar as one menu, or else a pop-up.
class MenucMenuButton<Id extends Enum> extends StatelessWidget {
  /// Opens the bar, for a phone or a narrow layout. It goes anywhere below a
  /// `MenucBar`, such as in an `AppBar`.
  const MenucMenuButton({
    super.key,
    this.icon = const Glyph(GlyphShape.lines),
    this.tooltip,
  }) : _popup = null,
       _bind = null,
       _target = null;

  /// The ⋮ button. [bind] runs only while the menu is open. In a list, give a
  /// [target] that says what the menu is about, as for a `MenucContextMenu`.
  const MenucMenuButton.popup({
    super.key,
    required MenucPopup<Id> popup,
    required MenuBinding Function(BuildContext context, Id id) bind,
    Object? target,
    this.icon = const Glyph(GlyphShape.threeDots),
    this.tooltip,
  }) : _popup = popup,
       _bind = bind,
       _target = target;

  final MenucPopup<Id>? _popup;
  final MenuBinding Function(BuildContext context, Id id)? _bind;
  final Object? _target;
  final Widget icon;

  /// By default, Material's "Show menu" in the app's language.
  final String? tooltip;

  @override
  Widget build(BuildContext context) {
    final (popup, bind) = (_popup, _bind);
    if (popup == null || bind == null) {
      return BarButton(icon: icon, tooltip: tooltip);
    }
    return _PopupButton(this, popup: popup, bind: bind, target: _target);
  }
}

class _PopupButton<Id extends Enum> extends PopupOpener<Id> {
  const _PopupButton(
    this.button, {
    required super.popup,
    required super.bind,
    super.target,
  });

  final MenucMenuButton<Id> button;

  @override
  State<_PopupButton<Id>> createState() => _PopupButtonState<Id>();
}

class _PopupButtonState<Id extends Enum>
    extends PopupState<_PopupButton<Id>, Id> {
  @override
  Widget buildContent() => MenuButtonFace(
    icon: widget.button.icon,
    tooltip: widget.button.tooltip,
    isOpen: isOpen,
    onPressed: open,
  );
}
