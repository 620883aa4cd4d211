/// What a screen reader is told in words, since its platform would drop it.
library;

import '../menu/event.dart';
import '../menu/menu_machine.dart';
import '../model/node.dart';
import '../payload/app_platform.dart';
import 'reader_words.dart';

final class Speech {
  /// [nameOf] gives what a user knows a row or a menu as.
  Speech(
    this.rules, {
    required ReaderWords Function() words,
    required this.nameOf,
    required this.shortcutOf,
  }) : _wordsNow = words;

  final ReaderRules rules;
  final ReaderWords Function() _wordsNow;
  final String Function(RowNode row) nameOf;
  final String? Function(ItemNode item) shortcutOf;

  /// How many names have had to differ from the last.
  static int _serial = 0;

  /// What was last announced.
  String? _menuId, _litId;

  ReaderWords get _words => _wordsNow();

  /// The label of an open menu. A pop-up's name says that it is one.
  String ofMenu(MenuNode menu) {
    final name = nameOf(menu);
    final isSaid = rules.hasMenuRoles || name != menu.label;
    return _distinct(isSaid ? name : '$name ${_words.menu}');
  }

  /// What follows the name of [row] in its label. It is empty for most rows, so
  /// that an app's tests find them by their names.
  String afterName(RowNode row, {required bool isLit}) {
    final hasFocus = isLit && rules.followsFocus;
    final parts = [
      if (rules.hasMenuRoles) ?_tickOf(row),
      if (!row.enabled && !rules.speaksDetails) _words.unavailable,
      if (hasFocus && row is MenuNode && !rules.hasMenuRoles) _words.menu,
      if (hasFocus && row is ItemNode && !rules.speaksDetails) ?shortcutOf(row),
    ].join(', ');
    return hasFocus ? _distinct(parts) : parts;
  }

  /// For when the menus have closed.
  void forget() => _menuId = _litId = null;

  /// What has changed since the last call, for a reader that follows no focus.
  /// Null if there is nothing to say.
  String? announce(MenuMachine machine) {
    final (menu, lit) = (machine.openMenus.lastOrNull, machine.lit);
    final isNewMenu = menu?.id != _menuId && !rules.followsRoutes;
    // A finger lights a row only on its way to choosing it.
    final isNewRow = lit?.id != _litId && machine.litBy != InputKind.touch;
    _menuId = menu?.id;
    _litId = lit?.id;
    final parts = [
      if (isNewMenu && menu != null) ofMenu(menu),
      if (isNewRow && lit != null) ...[
        nameOf(lit),
        ?_tickOf(lit),
        if (lit is ItemNode) ?shortcutOf(lit) else _words.menu,
      ],
    ];
    return rules.followsFocus || parts.isEmpty ? null : parts.join(', ');
  }

  String? _tickOf(RowNode row) => switch (row) {
    ItemNode(isCheckable: true, checked: true) => _words.checked,
    ItemNode(isCheckable: true) => _words.notChecked,
    _ => null,
  };

  /// Spaces at its end tell a name from the same one just before, and aren't spoken.
  String _distinct(String name) =>
      rules.keepsOldNodes ? name + ' ' * (++_serial % 16 + 1) : name;
}
