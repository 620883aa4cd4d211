/// A pop-up behind a button.
library;

import 'package:flutter/widgets.dart';

import '../drawn/button_face.dart';
import 'popup_state.dart';

class PopupButton<Id extends Enum> extends PopupWidget<Id> {
  const PopupButton({
    super.key,
    required super.popup,
    required super.bind,
    required this.icon,
    required this.tooltip,
  });

  final Widget icon;
  final String? tooltip;

  @override
  State<PopupButton<Id>> createState() => _PopupButtonState<Id>();
}

class _PopupButtonState<Id extends Enum>
    extends PopupState<PopupButton<Id>, Id> {
  @override
  Widget buildContent() => MenuButtonFace(
    icon: widget.icon,
    tooltip: widget.tooltip,
    onPressed: open,
  );
}
