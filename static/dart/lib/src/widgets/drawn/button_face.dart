/// The button that opens a menu.
library;

import '../../core.dart';
import '../../packages/material_ui.dart';
import 'driver.dart';

/// An icon button that tells what it was pressed with.
class MenuButtonFace extends StatefulWidget {
  const MenuButtonFace({
    super.key,
    required this.icon,
    required this.tooltip,
    required this.onPressed,
  });

  final Widget icon;
  final String? tooltip;

  /// Null makes it grey.
  final void Function(InputKind input)? onPressed;

  @override
  State<MenuButtonFace> createState() => _MenuButtonFaceState();
}

class _MenuButtonFaceState extends State<MenuButtonFace> {
  /// The kind of the last pointer that went down, until it has been used.
  InputKind? _pointer;

  void _press() {
    final input = _pointer ?? InputKind.keyboard;
    _pointer = null;
    widget.onPressed?.call(input);
  }

  @override
  Widget build(BuildContext context) {
    final words = Localizations.of<MaterialLocalizations>(
      context,
      MaterialLocalizations,
    );
    // A text field gives its focus up on a click anywhere else.
    return TextFieldTapRegion(
      child: Listener(
        onPointerDown: (event) => _pointer = inputOf(event.kind),
        child: Material(
          type: MaterialType.transparency,
          child: IconButton(
            icon: widget.icon,
            tooltip: widget.tooltip ?? words?.showMenuTooltip ?? 'Show menu',
            onPressed: widget.onPressed == null ? null : _press,
          ),
        ),
      ),
    );
  }
}
