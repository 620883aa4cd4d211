/// The layer above the app that holds the open menus.
library;

import 'package:flutter/foundation.dart';
import 'package:flutter/semantics.dart';
import 'package:flutter/widgets.dart';

import '../../core.dart';
import 'barrier.dart';
import 'driver.dart';
import 'geometry.dart';
import 'menu_look.dart';
import 'panel.dart';

/// It fills an overlay, and is empty while the menus are closed.
class MenuOverlay extends StatefulWidget {
  const MenuOverlay(this.driver, {super.key});

  /// The same for as long as this widget lives.
  final MenuDriver driver;

  @override
  State<MenuOverlay> createState() => _MenuOverlayState();
}

class _MenuOverlayState extends State<MenuOverlay> {
  /// By the id of their menu. Keeping one lets Flutter skip all of its rows.
  Map<String, MenuPanel> _panels = {};
  List<MenuNode> _builtMenus = const [];
  MenuAnchoring? _builtAnchoring;
  MenuLook? _builtLook;
  String? _revealedId;

  MenuDriver get _driver => widget.driver;

  @override
  void initState() {
    super.initState();
    _driver.addListener(_onChange);
    _revealAfterFrame();
  }

  @override
  void dispose() {
    _driver.removeListener(_onChange);
    for (final panel in _panels.values) {
      panel.scroll.dispose();
    }
    super.dispose();
  }

  void _onChange() {
    final menus = _driver.machine.openMenus;
    final isSame =
        listEquals(menus, _builtMenus) &&
        _driver.anchoring == _builtAnchoring &&
        (menus.isEmpty || _driver.look == _builtLook);
    if (!isSame) setState(() {});
    // New rows or a smaller window can push the lit row out of view too.
    if (!isSame || _driver.machine.litId != _revealedId) _revealAfterFrame();
  }

  void _revealAfterFrame() {
    _revealedId = _driver.machine.litId;
    if (_driver.machine.litBy != InputKind.keyboard) return;
    WidgetsBinding.instance.addPostFrameCallback((_) {
      for (final panel in _panels.values) {
        panel.revealLitRow();
      }
    });
  }

  /// It is all that a screen reader finds of the app while a menu is open.
  Widget _dismisser() => BlockSemantics(
    blocking: _driver.home != MenuHome.usualBar,
    child: Semantics(
      container: true,
      label: _driver.look.words.menuDismissLabel,
      sortKey: const OrdinalSortKey(1),
      onTap: _driver.closeMenus,
    ),
  );

  void _updatePanels() {
    final (machine, look) = (_driver.machine, _driver.look);
    final old = _panels;
    _panels = {};
    for (final menu in machine.openMenus) {
      final before = old.remove(menu.id);
      final metrics = look.metrics(isForTouch: machine.isForTouch);
      final isSame =
          before?.menu == menu &&
          before?.metrics.rowHeight == metrics.rowHeight &&
          look == _builtLook;
      _panels[menu.id] = before != null && isSame
          ? before
          : MenuPanel(
              menu,
              _driver,
              metrics: metrics,
              scroll:
                  before?.scroll ?? ScrollController(keepScrollOffset: false),
            );
    }
    for (final closed in old.values) {
      // Its scroll view is still listening until this frame ends.
      WidgetsBinding.instance.addPostFrameCallback(
        (_) => closed.scroll.dispose(),
      );
    }
    _builtMenus = machine.openMenus;
    _builtLook = look;
  }

  @override
  Widget build(BuildContext context) {
    if (_driver.machine.roots.isEmpty) return const SizedBox.shrink();
    _updatePanels();
    final anchoring = _builtAnchoring = _driver.anchoring;
    if (anchoring == null || _panels.isEmpty) return const SizedBox.shrink();
    final layout = CustomMultiChildLayout(
      delegate: _PanelLayout(_driver, anchoring, [..._panels.values]),
      children: [
        LayoutId(id: _dismisserId, child: _dismisser()),
        for (final panel in _panels.values)
          LayoutId(
            id: panel.menu.id,
            child: RepaintBoundary(child: panel),
          ),
      ],
    );
    // A text field gives its focus up on a click outside such a region.
    return TextFieldTapRegion(
      child: MenuBarrier(
        _driver,
        // The regions around the owner stay hovered, but not with their cursors.
        child: MouseRegion(
          cursor: SystemMouseCursors.basic,
          hitTestBehavior: HitTestBehavior.translucent,
          child: layout,
        ),
      ),
    );
  }
}

const _dismisserId = Object();

/// Puts the panels where a [MenuPlacer] says.
class _PanelLayout extends MultiChildLayoutDelegate {
  _PanelLayout(this.driver, this.anchoring, this.panels)
    : super(
        relayout: Listenable.merge([for (final panel in panels) panel.scroll]),
      );

  final MenuDriver driver;
  final MenuAnchoring anchoring;
  final List<MenuPanel> panels;

  @override
  void performLayout(Size size) {
    // The titles above it go on taking a browser's clicks.
    final top = (anchoring.titles?.bottom ?? 0).clamp(0.0, size.height);
    layoutChild(
      _dismisserId,
      BoxConstraints.tight(Size(size.width, size.height - top)),
    );
    positionChild(_dismisserId, Offset(0, top));

    final window = anchoring.window.within((Offset.zero & size).box);
    final placer = driver.placer = MenuPlacer(window, isRtl: driver.look.isRtl);
    for (final MenuPanel(:menu, :metrics, :scroll) in panels) {
      double measure(double height, double mostWidth) => layoutChild(
        menu.id,
        BoxConstraints(maxWidth: mostWidth).tighten(height: height),
      ).width;
      final scrolled = scroll.hasClients ? scroll.offset : 0.0;
      final box = placer.place(
        menu,
        anchoring.origin,
        metrics,
        measure,
        scrolled: scrolled,
      );
      positionChild(menu.id, Offset(box.left, box.top));
    }
  }

  @override
  bool shouldRelayout(_PanelLayout oldDelegate) => true;
}
