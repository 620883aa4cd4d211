/// Whether the user can see a widget, and reach it.
library;

import 'package:flutter/widgets.dart';

/// False under another page, and in a tab that is not in front.
///
/// A navigator and go_router stop the tickers of what they hide, and an
/// `IndexedStack` makes it invisible.
bool isInSight(BuildContext context) =>
    // Older releases of Flutter lack the method that replaces this one.
    // ignore: deprecated_member_use
    TickerMode.of(context) && Visibility.of(context);

/// Whether a dialog or a page is above [context], in any navigator around it.
bool isBehindRoute(BuildContext context) {
  final route = ModalRoute.of(context);
  if (route == null) return false;
  final navigator = route.navigator;
  return !route.isCurrent ||
      navigator != null && isBehindRoute(navigator.context);
}
