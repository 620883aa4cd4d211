/// Which menus are open and which row is lit, and the moves between them.
library;

import '../model/node.dart';
import 'back_row.dart';
import 'effect.dart';
import 'event.dart';

/// A row that is on screen. Depth 0 is the bar, and depth 1 its open menu.
typedef ShownRow = ({RowNode node, int depth});

/// The mouse's rules and the keyboard's both change this, and only through its
/// methods. So they move one highlight, and the open menus form one path.
final class OpenMenus {
  List<MenuNode> _roots = const [];
  List<MenuNode> _path = const [];
  ShownRow? _current;

  /// What the outermost menu was opened with, or the bar was entered with.
  InputKind openedBy = InputKind.mouse;

  /// What has last moved the highlight.
  InputKind litBy = InputKind.mouse;

  /// What the event in hand has asked for so far.
  final List<MenuEffect> effects = [];

  List<MenuNode> get roots => _roots;

  /// The open menus, the outermost first.
  List<MenuNode> get path => _path;

  /// The row that the arrows go on from. It is lit, unless it is grey.
  ShownRow? get current => _current;

  ShownRow? get lit => _current?.node.enabled ?? false ? _current : null;

  /// Whether the menus have the keyboard.
  bool get isActive => _path.isNotEmpty || lit != null;

  List<RowNode> rowsAt(int depth) =>
      depth == 0 ? _roots : [..._path[depth - 1].children.whereType<RowNode>()];

  ShownRow? find(String id) {
    for (var depth = _path.length; depth >= 0; depth--) {
      final backRow = depth > 1 ? backRowOf(_path[depth - 1]) : null;
      for (final node in [...rowsAt(depth), ?backRow]) {
        if (node.id == id) return (node: node, depth: depth);
      }
    }
    return null;
  }

  bool isOpen(ShownRow row) =>
      row.depth < _path.length && _path[row.depth].id == row.node.id;

  /// A grey row is never lit, so pointing at one only removes the highlight.
  void light(ShownRow? row, InputKind by) {
    final isGreyTitle = row != null && row.depth == 0 && !row.node.enabled;
    _current = isGreyTitle ? null : row;
    litBy = by;
  }

  /// Opens a row's menu in place of any other at its depth. A grey menu and an
  /// item only close that other.
  void open(ShownRow row, InputKind by) {
    if (!isActive) openedBy = by;
    final node = row.node;
    closeBelow(isOpen(row) ? row.depth + 1 : row.depth);
    if (isOpen(row) || node is! MenuNode || !node.enabled) return;
    _path = [..._path, node];
    effects.add(MenuOpened(node));
    if (_current?.depth == 0) _current = null;
  }

  /// Opens a row's menu as a key does, with its first enabled row lit.
  void enter(ShownRow row) {
    open(row, InputKind.keyboard);
    if (!isOpen(row)) return;
    final depth = row.depth + 1;
    final first = rowsAt(depth).where((node) => node.enabled).firstOrNull;
    light(
      first == null ? null : (node: first, depth: depth),
      InputKind.keyboard,
    );
  }

  /// Runs an item or opens a menu, unless it is grey.
  void activate(ShownRow row, InputKind by) {
    switch (row.node) {
      case RowNode(enabled: false):
        return;
      case final node when isBackRow(node):
        closeBelow(row.depth - 1);
      case final ItemNode item:
        run(item);
      case MenuNode():
        by == InputKind.keyboard ? enter(row) : open(row, by);
    }
  }

  void run(ItemNode item) {
    closeAll();
    effects.add(RunItem(item));
  }

  /// Leaves only the rows down to [depth] on screen.
  void closeBelow(int depth) {
    if (depth >= _path.length) return;
    effects.addAll(_path.sublist(depth).reversed.map(MenuClosed.new));
    _path = _path.sublist(0, depth);
    if (_current case final row? when row.depth > depth) _current = null;
  }

  void closeAll() {
    closeBelow(0);
    _current = null;
  }

  /// Keeps open and lit whatever is still there and enabled.
  void replaceRoots(List<MenuNode> roots) {
    final kept = <MenuNode>[];
    List<Node> siblings = roots;
    for (final old in _path) {
      final menus = siblings.whereType<MenuNode>();
      final same = menus.where((menu) => menu.id == old.id).firstOrNull;
      if (same == null || !same.enabled) break;
      kept.add(same);
      siblings = same.children;
    }
    closeBelow(kept.length);
    _roots = roots;
    _path = kept;
    if (_current case final row?) light(find(row.node.id), litBy);
  }
}
