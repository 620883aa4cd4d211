/// Makes a phone's Back button close a menu, and do nothing else.
library;

import 'package:flutter/widgets.dart';

import '../elements.dart';

/// Back goes to the top route alone, so that the page's `PopScope` hears nothing.
/// This one draws nothing, has no barrier and takes no focus.
final class BackButtonRoute extends OverlayRoute<void> {
  BackButtonRoute._(this._onBack) : super(requestFocus: false);

  /// Null in an app without a navigator.
  static BackButtonRoute? push(BuildContext owner, VoidCallback onBack) {
    final navigator = rootNavigatorOf(owner);
    if (navigator == null) return null;
    final route = BackButtonRoute._(onBack);
    navigator.push(route);
    // A router asks a page's `BackButtonListener` before its navigator.
    final dispatcher = Router.maybeOf(navigator.context)?.backButtonDispatcher;
    route._dispatcher = dispatcher?.createChildBackButtonDispatcher()
      ?..addCallback(route._takeBack)
      ..takePriority();
    return route;
  }

  final VoidCallback _onBack;
  BackButtonDispatcher? _dispatcher;

  Future<bool> _takeBack() async {
    _onBack();
    return true;
  }

  void remove() {
    _dispatcher?.removeCallback(_takeBack);
    if (isActive) navigator?.removeRoute(this);
  }

  @override
  RoutePopDisposition get popDisposition => RoutePopDisposition.doNotPop;

  @override
  void onPopInvokedWithResult(bool didPop, void result) {
    super.onPopInvokedWithResult(didPop, result);
    if (!didPop) _onBack();
  }

  @override
  List<OverlayEntry> createOverlayEntries() => [
    OverlayEntry(builder: (_) => const SizedBox.shrink()),
  ];
}
