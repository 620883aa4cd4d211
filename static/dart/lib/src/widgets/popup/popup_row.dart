/// The row of a list that a pop-up is about.
library;

import 'package:flutter/widgets.dart';

import '../../core.dart';
import '../elements.dart';

/// Flutter gives a row without a key to another thing when its list changes.
/// This is made when a pop-up opens, to notice that.
final class PopupRow {
  /// [_isPeer] is true of the widgets that have the same pop-up as [menu].
  PopupRow(Element menu, this._isPeer) : _row = menu {
    var (row, hasKey, isPastList) = (menu, false, false);
    menu.visitAncestorElements((parent) {
      // A list of one has no row beside this, and its own key names no row.
      isPastList |= row.widget is Scrollable;
      hasKey |= !isPastList && _namesThing(row.widget);
      if (_rowsBeside(row, parent).isNotEmpty) {
        _row = row;
        _list = parent;
        _hasKey = hasKey;
        return false;
      }
      row = parent;
      // In no list, a button is about the nearest thing that has some text.
      if (_textOf(_row).isEmpty) _row = parent;
      return true;
    });
    _opening = _caption;
  }

  final bool Function(Widget widget) _isPeer;
  Element _row;
  Element? _list;
  bool _hasKey = false;
  late final RowCaption _opening;

  /// Not for use in a build, when the row may not show its new text yet.
  RowFate get fate => _hasKey ? RowFate.same : _caption.fateSince(_opening);

  RowCaption get _caption => RowCaption(
    _textOf(_row),
    others: {
      if (_list case final list? when list.mounted)
        ..._rowsBeside(_row, list).map(_textOf),
    },
  );

  Iterable<Element> _rowsBeside(Element row, Element parent) {
    final children = <Element>[];
    parent.visitChildren(children.add);
    return children.where(
      (child) =>
          child != row &&
          (_isPeer(child.widget) || firstBelow(child, _isPeer) != null),
    );
  }

  /// Flutter's own wrappers have global keys, or those of a layout's slots.
  static bool _namesThing(Widget widget) =>
      widget is! LayoutId &&
      (widget.key is ValueKey || widget.key is ObjectKey);

  /// An icon is a character too, but not in a [Text].
  static String _textOf(Element row) {
    final text = StringBuffer();
    void visit(Element element) => switch (element.widget) {
      Text(:final data, :final textSpan) => text.writeln(
        data ?? textSpan?.toPlainText(),
      ),
      _ => element.visitChildren(visit),
    };
    if (row.mounted) visit(row);
    return '$text';
  }
}
