/// One row of an open menu.
library;

import 'package:flutter/widgets.dart';

import '../../core.dart';
import '../spelling.dart';
import '../widget_icon.dart';
import 'driver.dart';
import 'glyph.dart';
import 'label.dart';
import 'label_and_end.dart';
import 'menu_look.dart';
import 'selected.dart';
import 'target.dart';

/// The least room between a label and its shortcut.
const _shortcutGap = 28.0;
const _columnGap = 6.0;

/// It is built again only when its own highlight or underline changes.
class MenuRow extends StatelessWidget {
  const MenuRow(
    this.node,
    this.driver, {
    super.key,
    required this.height,
    required this.hasIconColumn,
  });

  final RowNode node;
  final MenuDriver driver;
  final double height;

  /// Every menu has a column for ticks, so that labels don't shift when one
  /// comes. Only a menu with icons has one for those.
  final bool hasIconColumn;

  @override
  Widget build(BuildContext context) => Selected(
    source: driver,
    select: () => driver.machine.stateOf(node.id),
    builder: (state) => driver.reader.describeRow(
      node,
      state,
      markTarget(driver, OnRow(node.id), _draw(state)),
    ),
  );

  Widget _draw(RowState state) {
    final look = driver.look;
    final colors = look.colorsOf(state.highlight, enabled: node.enabled);
    final letter = driver.machine.isForTouch ? null : driver.letterOf(node.id);
    return Container(
      height: height,
      padding: look.rowPadding.copyWith(top: 0, bottom: 0),
      decoration: ShapeDecoration(
        color: colors.background,
        shape: look.rowShape,
      ),
      child: DefaultTextStyle(
        style: look.text.copyWith(color: colors.label),
        maxLines: 1,
        softWrap: false,
        overflow: TextOverflow.ellipsis,
        child: IconTheme(
          data: IconThemeData(color: colors.icon, size: look.iconSize),
          child: Row(
            children: [
              ..._leading(),
              Expanded(
                child: LabelAndEnd(
                  label: menuLabel(
                    node.label,
                    letter,
                    isUnderlined: state.isUnderlined,
                  ),
                  end: _trailing(colors),
                ),
              ),
            ],
          ),
        ),
      ),
    );
  }

  List<Widget> _leading() {
    final node = this.node;
    final isTicked = node is ItemNode && node.checked == true;
    final shape = node.details.isRadio ? GlyphShape.dot : GlyphShape.tick;
    final back = driver.look.isRtl
        ? GlyphShape.arrowRight
        : GlyphShape.arrowLeft;
    final tick = isBackRow(node)
        ? Glyph(back)
        : isTicked
        ? Glyph(shape)
        : null;
    final icon = iconOf(node, driver.menus.log);
    return [
      for (final mark in [tick, if (hasIconColumn) icon]) ...[
        SizedBox.square(dimension: driver.look.iconSize, child: mark),
        const SizedBox(width: _columnGap),
      ],
    ];
  }

  Widget _trailing(RowColors colors) {
    final (node, look) = (this.node, driver.look);
    final shortcut = node is ItemNode && !driver.machine.isForTouch
        ? driver.menus.shortcutTextOf(node)
        : null;
    return Padding(
      padding: const EdgeInsetsDirectional.only(start: _shortcutGap),
      child: node is MenuNode
          ? Glyph(look.isRtl ? GlyphShape.arrowLeft : GlyphShape.arrowRight)
          : shortcut == null
          ? null
          : Text(
              shortcut,
              style: TextStyle(color: colors.shortcut),
              textDirection: TextDirection.ltr,
            ),
    );
  }
}
