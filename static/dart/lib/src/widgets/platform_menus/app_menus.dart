/// The KDL's menus as one item of a bar that is partly written by hand.
library;

import 'package:flutter/widgets.dart';

import '../menu_binding.dart';
import '../this_app.dart';

/// The menus written in KDL, for the `menus` of a [PlatformMenuBar].
///
/// Hand-written [PlatformMenu]s may stand beside it. It needs `MenucDelegate`.
class AppMenus extends PlatformMenuItem {
  const AppMenus({required this.bind, this.locale}) : super(label: '');

  /// Gives each id its behaviour. Called on each rebuild and each live reload.
  final MenuBinding Function(MenuId id) bind;

  /// Picks the labels' translations. Without it, they are as in the KDL.
  final Locale? locale;

  /// [PlatformMenuBar] calls the delegate only if the descendants differ from
  /// the last build's. Only the delegate knows what has changed, so this gives
  /// a new descendant each time.
  @override
  List<PlatformMenuItem> get descendants => [PlatformMenuItem(label: label)];

  /// Only Flutter's own delegate calls this, and would show an empty menu.
  @override
  Iterable<Map<String, Object?>> toChannelRepresentation(
    PlatformMenuDelegate delegate, {
    required MenuItemSerializableIdGenerator getId,
  }) {
    // Not an error, since a widget test doesn't run the `main` that sets it.
    if (runningPlatform?.hasSystemBar ?? false) {
      debugPrint(
        'menuc: AppMenus needs its delegate. Before runApp, set '
        'WidgetsBinding.instance.platformMenuDelegate = MenucDelegate();',
      );
    }
    return const [];
  }
}
