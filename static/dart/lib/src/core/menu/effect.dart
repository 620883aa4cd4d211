/// What a drawn menu asks for in return.
library;

import '../model/node.dart';

sealed class MenuEffect {
  const MenuEffect();
}

/// The user has chosen an item, and the menus have closed.
final class RunItem extends MenuEffect {
  const RunItem(this.item);

  final ItemNode item;
}

final class MenuOpened extends MenuEffect {
  const MenuOpened(this.menu);

  final MenuNode menu;
}

final class MenuClosed extends MenuEffect {
  const MenuClosed(this.menu);

  final MenuNode menu;
}

/// Asks for `TimerEnded` after a delay, in place of any that was asked for.
final class StartTimer extends MenuEffect {
  const StartTimer(this.delay);

  final Duration delay;
}

/// The key belongs to the menus, and must not reach the app.
final class ConsumeKey extends MenuEffect {
  const ConsumeKey();
}
