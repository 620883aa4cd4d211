/// Puts a bar above the app.
library;

import 'package:flutter/widgets.dart';

import 'room_below_bar.dart';

/// The window's content where the app draws its own bar.
class WindowFrame extends StatelessWidget {
  const WindowFrame({super.key, required this.bar, required this.child});

  final Widget bar;
  final Widget child;

  @override
  Widget build(BuildContext context) {
    // The bar comes last so that it is painted last. A route hides all that is
    // painted before it from screen readers.
    final frame = Column(
      verticalDirection: VerticalDirection.up,
      crossAxisAlignment: CrossAxisAlignment.stretch,
      children: [
        Expanded(child: RoomBelowBar(child)),
        bar,
      ],
    );
    return ConstraintsTransformBox(
      constraintsTransform: _requireBounds,
      child: WithOverlay(frame),
    );
  }
}

/// Menus open in an overlay, and `MaterialApp.builder` is above the app's.
class WithOverlay extends StatelessWidget {
  const WithOverlay(this.child, {super.key});

  final Widget child;

  @override
  Widget build(BuildContext context) =>
      Overlay.maybeOf(context) == null &&
          Directionality.maybeOf(context) != null
      ? Overlay.wrap(child: child)
      : child;
}

BoxConstraints _requireBounds(BoxConstraints constraints) {
  assert(
    constraints.hasBoundedWidth && constraints.hasBoundedHeight,
    'MenucBar fills its space, so it cannot go in a list, a Row or a Column. '
    "Put it in your app's builder, around a page's Scaffold, or in an Expanded.",
  );
  return constraints;
}
