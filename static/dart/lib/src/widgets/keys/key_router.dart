/// Offers each key to the app's menus, in order, until one takes it.
library;

import 'package:flutter/widgets.dart';

import '../../core.dart';
import 'key_events.dart';

/// Something that wants keys wherever the focus is. Each method says whether
/// the key is used up.
abstract mixin class KeyClient {
  /// Whether it has an open menu or a lit title, and so gets keys first.
  bool get hasKeyboard => false;

  /// Before the focused widget. It is told even of a key that [isTaken].
  bool onKeyFirst(KeyEvent event, {required bool isTaken}) => false;

  /// After every widget has left it.
  bool onKeyLast(KeyPress press) => false;
}

/// The order in which clients are asked.
enum KeyRank { popupShortcuts, barShortcuts, titles, otherMenus }

/// Flutter gives a key to all of its global handlers, whatever each answers. So
/// menuc has only one of each kind, and a key does one thing.
abstract final class KeyRouter {
  static final Map<KeyClient, KeyRank> _clients = {};

  /// Each widget test has a new one.
  static FocusManager? _manager;

  static void add(KeyClient client, KeyRank rank) {
    _clients[client] = rank;
    if (_manager == FocusManager.instance) return;
    _manager = FocusManager.instance
      ..addEarlyKeyEventHandler(_onKeyFirst)
      ..addLateKeyEventHandler(_onKeyLast);
    // Flutter drops all keys until there is a focus. This gives it to the root.
    WidgetsBinding.instance.addPostFrameCallback(
      (_) => _manager?.applyFocusChangesIfNeeded(),
    );
  }

  static void remove(KeyClient client) {
    _clients.remove(client);
    if (_clients.isNotEmpty) return;
    _manager
      ?..removeEarlyKeyEventHandler(_onKeyFirst)
      ..removeLateKeyEventHandler(_onKeyLast);
    _manager = null;
  }

  static List<KeyClient> get _inOrder => [
    for (final rank in KeyRank.values)
      ..._clients.keys.where((client) => _clients[client] == rank),
  ];

  static KeyEventResult _onKeyFirst(KeyEvent event) {
    final clients = _inOrder;
    final holder = clients.where((client) => client.hasKeyboard).firstOrNull;
    var isUsed = holder?.onKeyFirst(event, isTaken: false) ?? false;
    for (final client in clients.where((client) => client != holder)) {
      final isTaken = isUsed || holder != null && holder.hasKeyboard;
      if (client.onKeyFirst(event, isTaken: isTaken)) isUsed = true;
    }
    return _resultOf(isUsed: isUsed);
  }

  static KeyEventResult _onKeyLast(KeyEvent event) {
    final press = pressOf(event);
    return _resultOf(
      isUsed:
          press != null && _inOrder.any((client) => client.onKeyLast(press)),
    );
  }
}

KeyEventResult _resultOf({required bool isUsed}) =>
    isUsed ? KeyEventResult.handled : KeyEventResult.ignored;
