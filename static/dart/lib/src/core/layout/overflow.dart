/// What becomes of titles that have no room in the bar.
library;

import '../model/node.dart';

const moreMenuLabel = '…';

/// No id of the KDL or of a slot has this form.
const _moreMenuId = 'menuc:more';

/// A menu that holds titles: the last of a narrow bar, or a menu button's.
MenuNode moreMenu(List<MenuNode> titles) =>
    MenuNode(id: _moreMenuId, label: moreMenuLabel, children: titles);

bool isMoreMenu(RowNode row) => row.id == _moreMenuId;

/// The first titles, as many as fit in [room], and the rest in a last menu.
List<MenuNode> fitTitles(
  List<MenuNode> titles, {
  required double room,
  required double Function(MenuNode title) widthOf,
}) {
  final widths = [...titles.map(widthOf)];
  var needed = widths.fold(0.0, (sum, width) => sum + width);
  if (needed <= room) return titles;
  needed += widthOf(moreMenu(const []));
  var count = titles.length;
  while (count > 0 && needed > room) {
    needed -= widths[--count];
  }
  return [...titles.take(count), moreMenu(titles.sublist(count))];
}
