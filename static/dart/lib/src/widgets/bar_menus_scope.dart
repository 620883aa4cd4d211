/// Hands a bar's menus down to the widgets that draw them.
library;

import 'package:flutter/widgets.dart';

import '../core.dart';

/// Gives the widgets below a `MenucBar` the menus that they may draw.
class BarMenusScope extends InheritedWidget {
  const BarMenusScope({super.key, required this.menus, required super.child});

  /// Null while another bar shows in this one's place.
  final ShownMenus? menus;

  /// Throws if there is no `MenucBar` above [context].
  static ShownMenus? of(BuildContext context) {
    final scope = context.dependOnInheritedWidgetOfExactType<BarMenusScope>();
    if (scope != null) return scope.menus;
    throw FlutterError(
      '${context.widget.runtimeType} shows the menus of a MenucBar, and there is none above it. '
      "Put one in your app's builder:\n"
      '  builder: (context, child) => MenucBar(showBar: false, bind: bindMenus, child: child!)',
    );
  }

  @override
  bool updateShouldNotify(BarMenusScope oldWidget) => menus != oldWidget.menus;
}
