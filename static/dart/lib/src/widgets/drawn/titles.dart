/// The row of titles, from which the bar's menus open.
library;

import 'dart:math' show min;

import 'package:flutter/foundation.dart';
import 'package:flutter/semantics.dart';
import 'package:flutter/widgets.dart';

import '../../core.dart';
import '../bar_menus_scope.dart';
import '../elements.dart';
import '../this_app.dart';
import 'driver.dart';
import 'geometry.dart';
import 'menu_look.dart';
import 'selected.dart';
import 'title.dart';

/// The titles of the bar around it. Beside them it paints and takes nothing.
class MenuTitles extends StatefulWidget {
  const MenuTitles(this.look, this.home, {super.key});

  final MenuLook look;
  final MenuHome home;

  @override
  State<MenuTitles> createState() => _MenuTitlesState();
}

class _MenuTitlesState extends State<MenuTitles> {
  late final _driver = MenuDriver(context, _findAnchoring, widget.home);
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
    return _row ??= _buildRow();
  }

  /// The app is painted before the usual bar, so this hides it from a screen
  /// reader while the titles have the keyboard, and leaves them.
  Widget _buildRow() {
    final row = Semantics(
      container: true,
      explicitChildNodes: true,
      role: SemanticsRole.menuBar,
      label: readerRules.hasMenuRoles
          ? null
          : widget.look.words.menuBarMenuLabel,
      child: Row(
        mainAxisSize: MainAxisSize.min,
        crossAxisAlignment: CrossAxisAlignment.stretch,
        children: [
          for (final title in _titles)
            MenuTitle(title, _driver, key: ValueKey(title.id)),
        ],
      ),
    );
    return Selected(
      source: _driver,
      select: () => _driver.machine.isActive,
      builder: (isActive) => BlockSemantics(
        blocking: isActive && widget.home == MenuHome.usualBar,
        child: row,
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
