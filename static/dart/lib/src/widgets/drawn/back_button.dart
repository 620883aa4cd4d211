/// Makes a phone's Back button close a menu, and not the page.
library;

import 'dart:async';

import 'package:flutter/foundation.dart';
import 'package:flutter/widgets.dart';

import '../routes.dart';

/// Does as a drawer does, with an entry in the history of the page's route. A
/// route of its own would take the focus, and be seen by the app's observers.
final class BackButtonGuard {
  BackButtonGuard(this._onBack);

  final VoidCallback _onBack;
  final Map<ModalRoute<Object?>, LocalHistoryEntry> _entries = {};

  /// Registering it also makes the navigator tell Android that it handles Back.
  late final _refusals = _RefusedPops(_onBack);

  /// Back may go to any of the navigators around [owner], or around the focus:
  /// go_router asks the navigator inside a shell before the shell's own.
  void raise(BuildContext owner) {
    final focus = FocusManager.instance.primaryFocus?.context;
    final routes = {
      ...routesAround(owner),
      if (focus != null) ...routesAround(focus),
    };
    for (final route in routes.where((route) => !_entries.containsKey(route))) {
      final entry = LocalHistoryEntry(
        impliesAppBarDismissal: false,
        onRemove: () {
          if (_entries.remove(route) == null) return;
          route.unregisterPopEntry(_refusals);
          _onBack();
        },
      );
      route
        ..addLocalHistoryEntry(_entries[route] = entry)
        ..registerPopEntry(_refusals);
    }
  }

  void lower() {
    final entries = {..._entries};
    _entries.clear();
    for (final MapEntry(key: route, value: entry) in entries.entries) {
      if (!route.isActive) continue;
      entry.remove();
      route.unregisterPopEntry(_refusals);
    }
  }
}

/// A page whose `PopScope` refuses Back never looks at its history.
class _RefusedPops extends PopEntry<Object?> {
  _RefusedPops(this._onRefused);

  final VoidCallback _onRefused;

  @override
  final ValueListenable<bool> canPopNotifier = const AlwaysStoppedAnimation(
    true,
  );

  @override
  void onPopInvokedWithResult(bool didPop, Object? result) {
    // The route is going through its entries, and closing removes this one.
    if (!didPop) scheduleMicrotask(_onRefused);
  }
}
