/// What keys do in a menu that has the keyboard.
library;

import '../keyboard/key_press.dart';
import '../layout/metrics.dart';
import '../layout/overflow.dart';
import '../model/node.dart';
import '../model/shortcut.dart';
import 'event.dart';
import 'open_menus.dart';

const _byKeys = InputKind.keyboard;

final class KeyRules {
  KeyRules(this._menus, {required this.hasTitles});

  final OpenMenus _menus;

  /// False for a pop-up or a button, whose one root is not drawn as a title.
  final bool hasTitles;

  String? Function(String id) letterOf = (_) => null;
  bool isRtl = false;

  /// Whether the user came by way of a lit title, to which Escape then returns.
  bool _cameFromTitle = false;

  /// The menu that the arrows act in. The mouse may have opened one beyond it.
  int get _depth => _menus.current?.depth ?? _menus.path.length;

  /// For a key that nothing else wants, while the menus are closed. Says
  /// whether it opens them.
  bool begin(KeyPress press) {
    if (press.isRepeat || press.isForInputMethod) return false;
    if (press.keys == const Shortcut(KeyId.f10, 0)) return toggleTitles();
    return press.keys.modifiers == Modifier.alt && _openTitleByLetter(press);
  }

  /// Lights the first title, or else gives the keyboard back. Says whether
  /// there was anything to do.
  bool toggleTitles() {
    if (_menus.isActive) {
      _menus.closeAll();
      return true;
    }
    final first = _enabledAt(0).firstOrNull;
    if (first == null) return false;
    _menus.openedBy = _byKeys;
    hasTitles ? _menus.light(first, _byKeys) : _menus.enter(first);
    _cameFromTitle = hasTitles;
    return true;
  }

  /// For when the menus have closed.
  void forget() => _cameFromTitle = false;

  /// Says whether the key is used up, as nearly all are: nothing may be typed
  /// into the app from under a menu.
  bool press(KeyPress press, Screenful? screenful) {
    if (KeyId.isForDevice(press.reportedKey)) return _runShortcut(press);
    if (_navigate(press, screenful) || press.isRepeat) return true;
    if (_chooseByLetter(press) || _runShortcut(press)) return true;
    if (!press.isForSystem) return true;
    _menus.closeAll();
    return false;
  }

  void closeOneLevel() {
    final depth = _menus.path.length - 1;
    if (depth < 0 || depth == 0 && !_cameFromTitle) return _menus.closeAll();
    final opener = (node: _menus.path.last, depth: depth);
    _menus
      ..closeBelow(depth)
      ..light(opener, _byKeys);
  }

  bool _navigate(KeyPress press, Screenful? screenful) {
    // Alt may still be down from opening the menu.
    if (press.keys.has(Modifier.control | Modifier.meta)) return false;
    switch (press.keys.key) {
      case KeyId.down:
        _stepVertically(1);
      case KeyId.up:
        _stepVertically(-1);
      case KeyId.tab:
        _step(press.keys.has(Modifier.shift) ? -1 : 1);
      case KeyId.pageDown:
        _turnPage(_enabledAt(_depth), screenful);
      case KeyId.pageUp:
        _turnPage([..._enabledAt(_depth).reversed], screenful);
      case KeyId.home:
        _moveTo(_enabledAt(_depth).firstOrNull);
      case KeyId.end:
        _moveTo(_enabledAt(_depth).lastOrNull);
      case KeyId.right:
        isRtl ? _goBack() : _goForward();
      case KeyId.left:
        isRtl ? _goForward() : _goBack();
      case KeyId.enter || KeyId.space when !press.isForSystem:
        final lit = _menus.lit;
        if (lit != null && !press.isRepeat) _menus.activate(lit, _byKeys);
      case KeyId.escape:
        closeOneLevel();
      case KeyId.f10:
        if (!press.isRepeat) _menus.closeAll();
      default:
        return false;
    }
    return true;
  }

  List<ShownRow> _enabledAt(int depth) => [
    for (final node in _menus.rowsAt(depth))
      if (node.enabled) (node: node, depth: depth),
  ];

  /// The row [by] places after [id], wrapping round. If [id] is not among
  /// [rows], it is the first or the last.
  ShownRow? _neighbour(List<ShownRow> rows, String? id, int by) {
    if (rows.isEmpty) return null;
    final index = rows.indexWhere((row) => row.node.id == id);
    if (index < 0) return by > 0 ? rows.first : rows.last;
    return rows[(index + by) % rows.length];
  }

  void _moveTo(ShownRow? row) {
    if (row == null) return;
    _menus
      ..closeBelow(row.depth)
      ..light(row, _byKeys);
  }

  void _step(int by) {
    final (from, depth) = (_menus.current?.node.id, _depth);
    final rows = [
      for (final node in _menus.rowsAt(depth))
        if (node.enabled || node.id == from) (node: node, depth: depth),
    ];
    _moveTo(_neighbour(rows, from, by));
  }

  /// Goes along [rows] to the last that can show together with the lit one.
  void _turnPage(List<ShownRow> rows, Screenful? screenful) {
    if (screenful == null || _depth == 0) return _moveTo(rows.lastOrNull);
    final (:metrics, :height) = screenful;
    final from = _menus.current ?? rows.firstOrNull;
    if (from == null) return;
    double topOf(ShownRow row) =>
        metrics.topOf(row.node.id, _menus.path[row.depth - 1]);
    final (start, reach) = (topOf(from), height - metrics.rowHeight);
    final ahead = rows.skip(rows.indexOf(from) + 1);
    final inView = ahead.where((row) => (topOf(row) - start).abs() <= reach);
    _moveTo(inView.lastOrNull ?? ahead.firstOrNull ?? rows.lastOrNull);
  }

  void _stepVertically(int by) {
    final lit = _menus.lit;
    if (lit == null || lit.depth > 0) return _step(by);
    _menus.enter(lit);
    if (by < 0) _step(by);
  }

  void _goForward() {
    final lit = _menus.lit;
    final isOnSubmenu = lit != null && lit.depth > 0 && lit.node is MenuNode;
    isOnSubmenu ? _menus.enter(lit) : _goToTitle(1);
  }

  void _goBack() => _menus.path.length > 1 ? closeOneLevel() : _goToTitle(-1);

  void _goToTitle(int by) {
    if (!hasTitles) return;
    final open = _menus.path.firstOrNull;
    if (open == null) return _step(by);
    if (_neighbour(_enabledAt(0), open.id, by) case final title?) {
      _menus.enter(title);
    }
  }

  bool _chooseByLetter(KeyPress press) {
    // The row that the mouse is on may have opened a submenu unasked.
    for (final depth in {_menus.path.length, _depth}) {
      if (depth > 0 && _chooseRowByLetter(press, depth)) return true;
    }
    final meansTitle = _menus.path.isEmpty || press.keys.has(Modifier.alt);
    return meansTitle && _openTitleByLetter(press);
  }

  bool _chooseRowByLetter(KeyPress press, int depth) {
    final owners = _ownersOf(press, _menus.rowsAt(depth));
    if (owners case [final only]) {
      _menus.activate((node: only, depth: depth), _byKeys);
    } else {
      final rows = _enabledAt(depth).where((row) => owners.contains(row.node));
      _moveTo(_neighbour([...rows], _menus.lit?.node.id, 1));
    }
    return owners.isNotEmpty;
  }

  /// Titles that have moved into the last menu keep their letters.
  bool _openTitleByLetter(KeyPress press) {
    final more = _menus.roots.where(isMoreMenu).firstOrNull;
    final titles = [..._menus.roots, ...?more?.children.whereType<RowNode>()];
    final owners = [..._ownersOf(press, titles).where((node) => node.enabled)];
    if (owners.isEmpty) return false;
    // Titles that share a letter take turns.
    final open = {for (final menu in _menus.path) menu.id};
    final last = owners.indexWhere((node) => open.contains(node.id));
    final title = owners[(last + 1) % owners.length];
    if (more != null && more.children.contains(title)) {
      _menus
        ..open((node: more, depth: 0), _byKeys)
        ..enter((node: title, depth: 1));
    } else {
      _menus.enter((node: title, depth: 0));
    }
    return true;
  }

  List<RowNode> _ownersOf(KeyPress press, List<RowNode> rows) {
    for (final letter in press.accessKeys) {
      final owners = [...rows.where((row) => letterOf(row.id) == letter)];
      if (owners.isNotEmpty) return owners;
    }
    return const [];
  }

  bool _runShortcut(KeyPress press) {
    if (press.isTyping) return false;
    final items = press.itemsIn(_menus.roots);
    final item = items.where((item) => item.enabled).firstOrNull;
    if (item != null) _menus.run(item);
    return items.isNotEmpty;
  }
}
