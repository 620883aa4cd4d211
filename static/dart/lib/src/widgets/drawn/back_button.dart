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
    return route;
  }

  final VoidCallback _onBack;

  void remove() {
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
