/// One open menu.
library;

import 'package:flutter/semantics.dart';
import 'package:flutter/widgets.dart';

import '../../core.dart';
import '../this_app.dart';
import 'driver.dart';
import 'row.dart';
import 'selected.dart';
import 'target.dart';

const _leastWidth = 160.0;

/// Beyond this, a label is cut. A wider menu would leave its submenus no room.
const _mostWidth = 480.0;

/// It is as wide as its widest row, and scrolls if it is given too little height.
class MenuPanel extends StatelessWidget {
  const MenuPanel(
    this.menu,
    this.driver, {
    super.key,
    required this.metrics,
    required this.scroll,
  });

  final MenuNode menu;
  final MenuDriver driver;
  final MenuMetrics metrics;
  final ScrollController scroll;

  /// Only the layout knows whether a submenu covers its parent.
  bool get _hasBackRow => driver.placer?.withBackRow.contains(menu.id) ?? false;

  void revealLitRow() {
    final id = driver.machine.rowToShowIn(menu);
    if (id == null || !scroll.hasClients) return;
    final offset = (_hasBackRow ? metrics.withBackRow : metrics).offsetShowing(
      id,
      menu,
      offset: scroll.offset,
      viewHeight: scroll.position.viewportDimension,
    );
    if (offset != scroll.offset) scroll.position.jumpTo(offset);
  }

  @override
  Widget build(BuildContext context) => driver.machine.roots.contains(menu)
      ? _draw()
      : LayoutBuilder(builder: (_, _) => _draw());

  Widget _draw() {
    final look = driver.look;
    final rows = IntrinsicWidth(
      child: Column(
        crossAxisAlignment: CrossAxisAlignment.stretch,
        children: _rows(),
      ),
    );
    final panel = ConstrainedBox(
      constraints: BoxConstraints(
        minWidth: _leastWidth,
        maxWidth: _mostWidth * look.scale,
      ),
      child: DecoratedBox(
        decoration: ShapeDecoration(
          color: look.panelColor,
          shape: look.panelShape,
          shadows: look.panelShadows,
        ),
        child: _scrolling(rows),
      ),
    );
    final (label, target) = (
      driver.reader.labelOf(menu),
      markTarget(driver, const OnPanel(), panel),
    );
    return Selected(
      source: driver,
      select: () => driver.reader.isAt(menu),
      builder: (hasReader) => Semantics(
        container: true,
        explicitChildNodes: true,
        role: SemanticsRole.menu,
        label: label,
        sortKey: const OrdinalSortKey(0),
        scopesRoute: readerRules.followsRoutes,
        namesRoute: readerRules.followsRoutes,
        focused: hasReader ? true : null,
        onDismiss: () => driver.send(const BackPressed()),
        child: target,
      ),
    );
  }

  /// The app's own listeners, such as an app bar's, must not hear it scroll.
  Widget _scrolling(Widget rows) => NotificationListener<Notification>(
    onNotification: (_) => true,
    child: RawScrollbar(
      controller: scroll,
      thumbVisibility: true,
      thickness: 4,
      radius: const Radius.circular(2),
      mainAxisMargin: 6,
      crossAxisMargin: 2,
      padding: EdgeInsets.zero,
      thumbColor: driver.look.scrollThumbColor,
      child: ScrollConfiguration(
        behavior: const ScrollBehavior().copyWith(
          scrollbars: false,
          overscroll: false,
        ),
        child: SingleChildScrollView(
          controller: scroll,
          physics: const ClampingScrollPhysics(),
          padding: driver.look.panelPadding,
          child: rows,
        ),
      ),
    ),
  );

  List<Widget> _rows() {
    final hasIconColumn = menu.children.hasDrawnIcons;
    return [
      for (final node in [
        if (_hasBackRow)
          backRowOf(menu, label: driver.look.words.backButtonTooltip),
        ...menu.children,
      ])
        if (node is RowNode)
          MenuRow(
            node,
            driver,
            key: ValueKey(node.id),
            height: metrics.rowHeight,
            hasIconColumn: hasIconColumn,
          )
        else
          MenuSeparator(color: driver.look.separatorColor),
    ];
  }
}

class MenuSeparator extends StatelessWidget {
  const MenuSeparator({super.key, required this.color});

  final Color color;

  @override
  Widget build(BuildContext context) => Container(
    height: 1,
    margin: const EdgeInsets.symmetric(
      horizontal: 4,
      vertical: (MenuMetrics.separatorHeight - 1) / 2,
    ),
    color: color,
  );
}
