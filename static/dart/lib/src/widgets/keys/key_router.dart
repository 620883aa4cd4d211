/// Passes Flutter's keys on to the app's menus.
library;

import 'package:flutter/widgets.dart';

import '../../core.dart';
import 'key_events.dart';

/// Flutter gives a key to all of its global handlers, whatever each answers. So
/// menuc has only one of each kind, and a key does one thing.
abstract final class KeyRouter {
  static final clients = KeyClients();

  /// Each widget test has a new one.
  static FocusManager? _manager;

  static void add(KeyClient client, KeyRank rank) {
    clients.add(client, rank);
    if (_manager == FocusManager.instance) return;
    _manager = FocusManager.instance
      ..addEarlyKeyEventHandler(_onKeyFirst)
      ..addLateKeyEventHandler(_onKeyLast);
    // Flutter drops all keys until there is a focus. This gives it to the root.
    WidgetsBinding.instance.addPostFrameCallback(
      (_) => _manager?.applyFocusChangesIfNeeded(),
    );
  }

  static KeyEventResult _onKeyFirst(KeyEvent event) => switch (pressOf(event)) {
    final press? => _resultOf(isUsed: clients.pressFirst(press)),
    null => _resultOf(isUsed: clients.release(event.logicalKey.keyId)),
  };

  static KeyEventResult _onKeyLast(KeyEvent event) {
    final press = pressOf(event);
    return _resultOf(isUsed: press != null && clients.pressLast(press));
  }
}

KeyEventResult _resultOf({required bool isUsed}) =>
    isUsed ? KeyEventResult.handled : KeyEventResult.ignored;
