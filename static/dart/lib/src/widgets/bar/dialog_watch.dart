/// Which modal dialogs concern a bar.
library;

import 'package:flutter/widgets.dart';

import '../elements.dart';
import '../routes.dart';
import '../visibility.dart';

final class DialogWatch {
  DialogWatch(this._bar);

  final BuildContext _bar;
  NavigatorState? _navigatorBelow;

  /// The navigators that the focus has been in. It may leave a nested one, such
  /// as a tab's, while that still has a dialog.
  final Set<NavigatorState> _visited = {};

  /// Searching costs too much for every frame. A new navigator takes the focus,
  /// so a change of focus is the time for it.
  void lookForNavigators(FocusNode? focus) {
    if (_navigatorBelow?.mounted != true) {
      _navigatorBelow = navigatorBelow(_bar);
    }
    _visited.addAll(statesAround<NavigatorState>(focus?.context));
  }

  /// Those on top of the app's navigator, or of a nested one that is in reach.
  Set<Route<Object?>> find(FocusNode? focus) {
    _visited.removeWhere((navigator) => !navigator.mounted);
    return dialogsOn({
      if (_navigatorBelow case final below? when below.mounted) below,
      ...statesAround<NavigatorState>(_bar),
      ...statesAround<NavigatorState>(focus?.context),
      ..._visited.where(_showsDialog),
    });
  }

  bool _showsDialog(NavigatorState navigator) =>
      dialogsOn([navigator]).isNotEmpty &&
      viewIdOf(navigator.context) == viewIdOf(_bar) &&
      isShowingNow(navigator.context) &&
      !isBehindRoute(navigator.context);
}
