/// Which modal dialogs concern a bar.
library;

import 'package:flutter/widgets.dart';

import '../elements.dart';
import '../routes.dart';

final class DialogWatch {
  DialogWatch(this._bar);

  final BuildContext _bar;
  NavigatorState? _navigatorBelow;

  /// Searching costs too much for every frame. A new navigator takes the focus,
  /// so a change of focus is the time for it.
  void lookForNavigator() {
    if (_navigatorBelow?.mounted != true) {
      _navigatorBelow = navigatorBelow(_bar);
    }
  }

  /// Those on top of the app's navigator, or of one that the [focus] is in.
  Set<Route<Object?>> find(FocusNode? focus) => dialogsOn({
    if (_navigatorBelow case final below? when below.mounted) below,
    ...statesAround<NavigatorState>(_bar),
    ...statesAround<NavigatorState>(focus?.context),
  });
}
