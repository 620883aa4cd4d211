/// Menus with all that is needed to show them.
library;

import 'package:flutter/services.dart';
import 'package:flutter/widgets.dart';

import '../core.dart';

/// One look of some menus. It is kept for as long as rebuilds change nothing, so
/// its nodes may have old handlers: it runs things by id.
final class ShownMenus {
  ShownMenus(
    this.nodes, {
    required this.accessKeys,
    required this.spelling,
    required this.log,
    required this.perform,
    this.isOfBar = true,
  });

  static final none = ShownMenus(
    const [],
    accessKeys: AccessKeys(compiled: const [], bound: const []),
    spelling: Spelling.apple,
    log: OnceLog((_) {}),
    perform: (_) {},
  );

  final List<Node> nodes;
  final AccessKeys accessKeys;
  final Spelling spelling;
  final OnceLog log;

  /// Runs an item, or tells a menu that it has opened or closed.
  final void Function(UserAction action) perform;

  /// False for a pop-up, whose ids are its own.
  final bool isOfBar;

  late final List<MenuNode> titles = [...nodes.drawable.whereType<MenuNode>()];

  bool shows(List<Node> nodes, Spelling spelling) =>
      this.spelling == spelling && this.nodes.drawsLike(nodes);

  String? shortcutTextOf(ItemNode item) => switch (item.shortcut) {
    final keys? => spelling.spell(keys, nameOf: _nameOf),
    null => null,
  };

  static String _nameOf(int key) => LogicalKeyboardKey(key).keyLabel;
}

/// Gives the widgets below a `MenucBar` the menus that they may draw.
class BarMenusScope extends InheritedWidget {
  const BarMenusScope({super.key, required this.menus, required super.child});

  /// Null while another bar shows in this one's place.
  final ShownMenus? menus;

  /// Throws if there is no `MenucBar` above [context].
  static ShownMenus? of(BuildContext context) {
    final scope = context.dependOnInheritedWidgetOfExactType<BarMenusScope>();
    if (scope != null) return scope.menus;
    throw FlutterError(
      '${context.widget.runtimeType} shows the menus of a MenucBar, and there is none above it. '
      "Put one in your app's builder:\n"
      '  builder: (context, child) => MenucBar(showBar: false, bind: bindMenus, child: child!)',
    );
  }

  @override
  bool updateShouldNotify(BarMenusScope oldWidget) => menus != oldWidget.menus;
}
