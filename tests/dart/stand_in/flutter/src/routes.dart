/// The navigator and its routes, which are only declared.
library;

import '../foundation.dart';
import '../widgets.dart';

abstract class Navigator extends StatefulWidget {
  external static void pop(BuildContext context, [Object? result]);
}

abstract class NavigatorState extends State<Navigator> {
  void popUntil(bool Function(Route<Object?>) test);
}

abstract class Route<T> {
  external bool isCurrent, isActive;
  external NavigatorState? navigator;
}

abstract class ModalRoute<T> extends Route<T> {
  external static ModalRoute<Object?>? of(BuildContext context);
  external bool opaque;
  external Color? barrierColor;
  void addLocalHistoryEntry(LocalHistoryEntry entry);
  void registerPopEntry(PopEntry<T> entry);
  void unregisterPopEntry(PopEntry<T> entry);
}

abstract class PopupRoute<T> extends ModalRoute<T> {}

class LocalHistoryEntry {
  LocalHistoryEntry({impliesAppBarDismissal, VoidCallback? onRemove});
  external void remove();
}

abstract class PopEntry<T> {
  ValueListenable<bool> get canPopNotifier;
  void onPopInvokedWithResult(bool didPop, T? result);
}

class AlwaysStoppedAnimation<T> implements ValueListenable<T> {
  const AlwaysStoppedAnimation(T value);
}
