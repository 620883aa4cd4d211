/// One title in the bar.
library;

import 'package:flutter/widgets.dart';

import '../../core.dart';
import 'driver.dart';
import 'label.dart';
import 'selected.dart';
import 'target.dart';

/// A title with its place in the bar. It is the same while its menu's rows change.
typedef PlacedTitle = ({
  String id,
  String label,
  String? letter,
  bool enabled,
  double width,
});

class MenuTitle extends StatefulWidget {
  const MenuTitle(this.title, this.driver, {super.key});

  final PlacedTitle title;
  final MenuDriver driver;

  @override
  State<MenuTitle> createState() => _MenuTitleState();
}

class _MenuTitleState extends State<MenuTitle> {
  bool _isHovered = false;

  RowState _select() => widget.driver.machine.stateOf(
    widget.title.id,
    isHovered: _isHovered && widget.title.enabled,
  );

  @override
  Widget build(BuildContext context) {
    final (driver, id) = (widget.driver, widget.title.id);
    return MouseRegion(
      onEnter: (_) => setState(() => _isHovered = true),
      onExit: (_) => setState(() => _isHovered = false),
      child: takingPresses(
        (press) => driver.open(pressOn(OnRow(id), press), isPointerDown: true),
        child: markTarget(
          driver,
          OnRow(id),
          Selected(source: driver, select: _select, builder: _draw),
        ),
      ),
    );
  }

  Widget _draw(RowState state) {
    final (driver, title) = (widget.driver, widget.title);
    final colors = driver.look.colorsOf(
      state.highlight,
      enabled: title.enabled,
    );
    final node = MenuNode(
      id: title.id,
      label: title.label,
      enabled: title.enabled,
      children: const [],
    );
    return driver.reader.describeRow(
      node,
      state,
      Container(
        width: title.width,
        margin: const EdgeInsets.symmetric(vertical: 2),
        alignment: Alignment.center,
        decoration: ShapeDecoration(
          color: colors.background,
          shape: driver.look.rowShape,
        ),
        child: DefaultTextStyle(
          style: driver.look.text.copyWith(color: colors.label),
          maxLines: 1,
          softWrap: false,
          child: menuLabel(
            title.label,
            title.letter,
            isUnderlined: state.isUnderlined,
          ),
        ),
      ),
    );
  }
}
