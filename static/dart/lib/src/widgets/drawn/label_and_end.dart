/// Shares a row's width between its label and its shortcut.
library;

import 'package:flutter/rendering.dart';
import 'package:flutter/widgets.dart';

import '../../core.dart';

/// A [Row] in which either child can be cut. With Flutter's own, a shortcut
/// would push the label out of a narrow menu, and then overflow it.
class LabelAndEnd extends Row {
  LabelAndEnd({super.key, required Widget label, required Widget end})
    : super(children: [label, end]);

  @override
  RenderFlex createRenderObject(BuildContext context) =>
      _RenderLabelAndEnd()..textDirection = Directionality.of(context);
}

class _RenderLabelAndEnd extends RenderFlex {
  @override
  void performLayout() {
    size = constraints.biggest;
    final (label, end) = (firstChild!, lastChild!);
    final endRoom = MenuMetrics.roomForShortcut(
      size.width,
      labelWidth: label.getMaxIntrinsicWidth(double.infinity),
    );
    _layOut(end, 0, endRoom);
    final rest = size.width - end.size.width;
    _layOut(label, rest, rest);
    _place(label, 0);
    _place(end, rest);
  }

  void _layOut(RenderBox child, double least, double most) => child.layout(
    BoxConstraints(minWidth: least, maxWidth: most, maxHeight: size.height),
    parentUsesSize: true,
  );

  void _place(RenderBox child, double start) {
    final isRtl = textDirection == TextDirection.rtl;
    (child.parentData! as BoxParentData).offset = Offset(
      isRtl ? size.width - start - child.size.width : start,
      (size.height - child.size.height) / 2,
    );
  }
}
