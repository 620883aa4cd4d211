/// The button that opens a menu.
library;

import 'package:flutter/services.dart';

import '../../core.dart';
import '../../packages/material_ui.dart';
import '../spelling.dart';
import '../this_app.dart';
import 'browser.dart';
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

  @override
  void initState() {
    super.initState();
    guardBrowserMenu();
  }

  InputKind get _inputOfTap {
    if (_isTouched) return InputKind.touch;
    final isByKey = HardwareKeyboard.instance.logicalKeysPressed.isNotEmpty;
    return isByKey ? InputKind.keyboard : inputOfSemanticsTap;
  }

  void _press(InputKind input) {
    _isTouched = false;
    undoFocusOfClick();
    widget.onPressed?.call(input);
  }

  @override
  Widget build(BuildContext context) {
    final ink = IconTheme.of(context).color ?? Theme.of(context).hintColor;
    final tooltip = widget.tooltip ?? wordsOf(context).showMenuTooltip;
    final kind = wordsOf(context).popupMenuLabel;
    final button = Material(
      type: MaterialType.circle,
      color: ink.withValues(alpha: widget.isOpen ? 0.14 : 0),
      child: IconButton(
        icon: Semantics(
          expanded: widget.isOpen,
          // Some readers hear neither the tooltip nor the hint.
          label: readerRules.speaksDetails ? null : '$tooltip, $kind',
          hint: kind,
          child: widget.icon,
        ),
        tooltip: tooltip,
        onPressed: widget.onPressed == null ? null : () => _press(_inputOfTap),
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
          child: markTarget(this, const OutsideMenus(), button),
        ),
      ),
    );
  }
}
