/// The button that opens a menu.
library;

import '../../core.dart';
import '../../packages/material_ui.dart';
import '../spelling.dart';
import 'target.dart';

/// An icon button that tells what it was pressed with. The mouse opens its menu
/// on the way down, so that it can go on to an item.
class MenuButtonFace extends StatefulWidget {
  const MenuButtonFace({
    super.key,
    required this.icon,
    required this.tooltip,
    required this.isOpen,
    required this.onPressed,
  });

  final Widget icon;
  final String? tooltip;
  final bool isOpen;

  /// Null makes it grey.
  final void Function(InputKind input)? onPressed;

  @override
  State<MenuButtonFace> createState() => _MenuButtonFaceState();
}

class _MenuButtonFaceState extends State<MenuButtonFace> {
  /// Whether a finger has gone down on it since it was last pressed.
  bool _isTouched = false;

  void _press(InputKind input) {
    _isTouched = false;
    widget.onPressed?.call(input);
  }

  @override
  Widget build(BuildContext context) {
    final ink = IconTheme.of(context).color ?? Theme.of(context).hintColor;
    final button = Material(
      type: MaterialType.circle,
      color: ink.withValues(alpha: widget.isOpen ? 0.14 : 0),
      child: IconButton(
        icon: widget.icon,
        tooltip: widget.tooltip ?? wordsOf(context).showMenuTooltip,
        onPressed: widget.onPressed == null
            ? null
            : () => _press(_isTouched ? InputKind.touch : InputKind.keyboard),
      ),
    );
    // A text field gives its focus up on a click anywhere else.
    return TextFieldTapRegion(
      child: Listener(
        onPointerDown: (event) =>
            _isTouched = inputOf(event.kind) == InputKind.touch,
        child: takingPresses(
          (_) => _press(InputKind.mouse),
          isForMouse: true,
          child: button,
        ),
      ),
    );
  }
}
