/// The row of titles, from which the bar's menus open.
library;

import 'dart:math' show min;

import 'package:flutter/foundation.dart';
import 'package:flutter/semantics.dart';
import 'package:flutter/widgets.dart';

import '../../core.dart';
import '../bar_menus_scope.dart';
import '../elements.dart';
import '../spelling.dart';
import 'driver.dart';
import 'geometry.dart';
import 'menu_look.dart';
import 'portal.dart';
import 'title.dart';

/// The titles of the bar around it. Beside them it paints and takes nothing.
class MenuTitles extends StatefulWidget {
  const MenuTitles(this.look, {super.key});

  final MenuLook look;

  @override
  State<MenuTitles> createState() => _MenuTitlesState();
}

class _MenuTitlesState extends State<MenuTitles> {
  late final _driver = MenuDriver(context, _findAnchoring, hasTitles: true);
  final Map<String, double> _textWidths = {};
  List<PlacedTitle> _titles = const [];

  /// Kept, so that a change inside a closed menu rebuilds no title.
  Widget? _row;

  @override
  void initState() {
    super.initState();
    PaintingBinding.instance.systemFonts.addListener(_measureAgain);
  }

  @override
  void didUpdateWidget(MenuTitles oldWidget) {
    super.didUpdateWidget(oldWidget);
    if (widget.look != oldWidget.look) _measureAgain();
  }

  @override
  void dispose() {
    PaintingBinding.instance.systemFonts.removeListener(_measureAgain);
    _driver.dispose();
    super.dispose();
  }

  void _measureAgain() => setState(() {
    _textWidths.clear();
    _row = null;
  });

  MenuAnchoring? _findAnchoring() {
    final (space, row) = (OverlaySpace.around(context), laidOutBoxOf(context));
    final root = _driver.machine.openMenus.firstOrNull;
    if (space == null || row == null || root == null) return null;
    Rect span(Iterable<PlacedTitle> before, Iterable<PlacedTitle> own) {
      final (start, width) = (_widthOf(before), _widthOf(own));
      final left = widget.look.isRtl ? row.size.width - start - width : start;
      return space.fromLocal(
        row,
        Offset(left, 0) & Size(width, row.size.height),
      );
    }

    final before = _titles.takeWhile((title) => title.id != root.id);
    final own = _titles.where((title) => title.id == root.id);
    return space.below(span(before, own), titles: span(const [], _titles));
  }

  static double _widthOf(Iterable<PlacedTitle> titles) =>
      titles.fold(0, (sum, title) => sum + title.width);

  @override
  Widget build(BuildContext context) {
    final menus = BarMenusScope.of(context)!;
    return SizedBox(
      height: widget.look.barHeight,
      child: LayoutBuilder(builder: (_, room) => _layOut(menus, room.maxWidth)),
    );
  }

  Widget _layOut(ShownMenus menus, double room) {
    _driver.menus = menus;
    final roots = fitTitles(menus.titles, room: room, widthOf: _measure);
    _driver.show(menus, roots, widget.look);
    final titles = <PlacedTitle>[
      for (final root in roots)
        (
          id: root.id,
          label: root.label,
          letter: _driver.letterOf(root.id),
          enabled: root.enabled,
          width: min(_measure(root), room),
        ),
    ];
    if (!listEquals(titles, _titles)) _row = null;
    _titles = titles;
    return _row ??= MenuPortal(driver: _driver, child: _buildRow(roots));
  }

  Widget _buildRow(List<MenuNode> roots) {
    return Semantics(
      container: true,
      explicitChildNodes: true,
      role: SemanticsRole.menuBar,
      child: Row(
        mainAxisSize: MainAxisSize.min,
        crossAxisAlignment: CrossAxisAlignment.stretch,
        children: [
          for (final (index, title) in _titles.indexed)
            MenuTitle(
              title,
              _driver,
              key: ValueKey(title.id),
              spokenLabel: isMoreMenu(roots[index])
                  ? wordsOf(context).moreButtonTooltip
                  : title.label,
            ),
        ],
      ),
    );
  }

  double _measure(MenuNode title) {
    final look = widget.look;
    final text = labelWithLetter(title.label, _driver.letterOf(title.id));
    final width = _textWidths[text] ??= TextPainter.computeWidth(
      text: TextSpan(text: text, style: look.text),
      textDirection: look.direction,
      textScaler: look.scaler,
      locale: Localizations.maybeLocaleOf(context),
      maxLines: 1,
    );
    return width + look.rowPadding.horizontal + 2;
  }
}
