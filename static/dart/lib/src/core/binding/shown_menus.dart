/// Menus with all that is needed to show them.
library;

import '../keyboard/access_keys.dart';
import '../keyboard/spelling.dart';
import '../log.dart';
import '../model/node.dart';
import '../model/sections.dart';
import '../model/tree.dart';
import '../model/user_action.dart';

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
}
