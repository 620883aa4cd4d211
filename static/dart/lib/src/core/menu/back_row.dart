/// The row that leads from a submenu back to the parent that it covers.
library;

import '../model/node.dart';

/// No id of the KDL or of a slot begins so.
const _backRowPrefix = 'menuc:back:';

ItemNode backRowOf(MenuNode submenu, {String label = 'Back'}) =>
    ItemNode(id: '$_backRowPrefix${submenu.id}', label: label);

bool isBackRow(RowNode row) => row.id.startsWith(_backRowPrefix);
