/// Offers each key to the app's menus, in order, until one takes it.
library;

import '../model/node.dart';
import 'key_press.dart';

/// Something that wants keys wherever the focus is. Each method that is given a
/// key says whether it is used up.
abstract mixin class KeyClient {
  /// Whether it has an open menu or a lit title, and so gets keys first.
  bool get hasKeyboard => false;

  /// Before the focused widget. It is told even of a key that [isTaken].
  bool onPressFirst(KeyPress press, {required bool isTaken}) => false;

  /// After every widget has left it.
  bool onPressLast(KeyPress press) => false;

  bool onRelease(int key, {required bool isTaken}) => false;

  /// Gives the keyboard back.
  void closeMenus() {}
}

/// The order in which clients are asked.
enum KeyRank { popupShortcuts, barShortcuts, titles, otherMenus }

final class KeyClients {
  final Map<KeyClient, KeyRank> _ranks = {};

  /// A key that has done its work, and is still down.
  int? _spentKey;

  void add(KeyClient client, KeyRank rank) => _ranks[client] = rank;

  void remove(KeyClient client) => _ranks.remove(client);

  /// Runs [item] for its shortcut, and says whether anything ran. Unless the item
  /// repeats, the held key is kept from whatever has the focus next.
  bool run(ItemNode item, KeyPress press) {
    final hasRun = item.run();
    if (hasRun && !item.repeats) _spentKey = press.reportedKey;
    return hasRun;
  }

  bool get isAnyOpen => _holder != null;

  void closeMenus() {
    for (final client in _inOrder.where((client) => client.hasKeyboard)) {
      client.closeMenus();
    }
  }

  bool pressFirst(KeyPress press) {
    final isInMenu = _holder != null;
    if (press.isRepeat && press.reportedKey == _spentKey && !isInMenu) {
      return true;
    }
    if (!press.isRepeat && !press.isModifier) _spentKey = null;
    final isUsed = _offer(
      (client, isTaken) => client.onPressFirst(press, isTaken: isTaken),
    );
    if (isUsed && isInMenu) _spentKey = press.reportedKey;
    return isUsed;
  }

  bool pressLast(KeyPress press) =>
      _inOrder.any((client) => client.onPressLast(press));

  bool release(int key) {
    if (key == _spentKey) _spentKey = null;
    return _offer((client, isTaken) => client.onRelease(key, isTaken: isTaken));
  }

  KeyClient? get _holder =>
      _inOrder.where((client) => client.hasKeyboard).firstOrNull;

  List<KeyClient> get _inOrder => [
    for (final rank in KeyRank.values)
      ..._ranks.keys.where((client) => _ranks[client] == rank),
  ];

  bool _offer(bool Function(KeyClient client, bool isTaken) tell) {
    final (holder, clients) = (_holder, _inOrder);
    var isUsed = holder != null && tell(holder, false);
    for (final client in clients.where((client) => client != holder)) {
      final isTaken = isUsed || holder != null && holder.hasKeyboard;
      if (tell(client, isTaken)) isUsed = true;
    }
    return isUsed;
  }
}
