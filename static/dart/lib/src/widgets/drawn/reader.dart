/// What a screen reader is told of some menus.
library;

import 'package:flutter/semantics.dart';
import 'package:flutter/services.dart';
import 'package:flutter/widgets.dart';

import '../../core.dart';
import '../elements.dart';
import '../spelling.dart';
import '../this_app.dart';
import 'browser.dart';
import 'driver.dart';
import 'reader_return.dart';

final class MenuReader {
  MenuReader(this._driver);

  final MenuDriver _driver;

  static bool get _isOn => SemanticsBinding.instance.semanticsEnabled;

  late final _speaker = Speech(
    readerRules,
    words: () => _driver.look.readerWords,
    nameOf: _nameOf,
    shortcutOf: (item) => _driver.menus.shortcutTextOf(item),
  );

  /// A pop-up's label is its name in the KDL, which no user knows.
  String _nameOf(RowNode row) {
    final words = _driver.look.words;
    final isRoot = _driver.machine.roots.any((root) => root.id == row.id);
    if (isRoot && !_driver.home.hasTitles) return words.popupMenuLabel;
    return isMoreMenu(row) ? words.moreButtonTooltip : row.label;
  }

  /// For each change while the menus have the keyboard.
  void announce() {
    if (!_isOn || _driver.machine.roots.isEmpty) return;
    final message = _speaker.announce(_driver.machine);
    if (message == null) return;
    // Flutter 3.32 and later releases have no one method for this.
    SystemChannels.accessibility.send({
      'type': 'announce',
      'data': {
        'viewId': viewIdOf(_driver.owner),
        'message': message,
        'textDirection': _driver.look.direction.index,
      },
    });
  }

  /// For when the menus have closed.
  void leave() {
    _speaker.forget();
    if (_isOn) returnReader(_driver.owner);
  }

  /// [row] is a title or a row of a menu, and [child] draws it.
  Widget describeRow(RowNode row, RowState state, Widget child) {
    final item = row is ItemNode ? row : null;
    final isLit = state.highlight == RowHighlight.lit;
    final isCheckable = item?.isCheckable ?? false;
    final hasTickRole = isCheckable && !readerRules.hasMenuRoles;
    final more = _speaker.afterName(row, isLit: isLit && _isOn);
    return Semantics(
      key: readerRules.keepsOldNodes && _isOn ? ValueKey(isLit) : null,
      container: true,
      excludeSemantics: more.isEmpty,
      role: switch ((hasTickRole, row.details.isRadio)) {
        (true, true) => SemanticsRole.menuItemRadio,
        (true, false) => SemanticsRole.menuItemCheckbox,
        (false, _) => SemanticsRole.menuItem,
      },
      label: _nameOf(row),
      hint: item == null ? null : _driver.menus.shortcutTextOf(item),
      enabled: row.enabled,
      checked: isCheckable ? item?.checked ?? false : null,
      inMutuallyExclusiveGroup: row.details.isRadio ? true : null,
      expanded: item == null ? state.isOpen : null,
      focused: isLit && readerRules.followsFocus ? true : null,
      onTap: row.enabled
          ? () => _driver.send(RowActivated(row.id, inputOfSemanticsTap))
          : null,
      child: more.isEmpty
          ? child
          : Semantics(label: more, excludeSemantics: true, child: child),
    );
  }

  String labelOf(MenuNode menu) => _speaker.ofMenu(menu);

  /// The reader is at the innermost menu while none of the rows is lit.
  bool isAt(MenuNode menu) =>
      readerRules.followsFocus &&
      _driver.machine.lit == null &&
      _driver.machine.openMenus.lastOrNull?.id == menu.id;
}
