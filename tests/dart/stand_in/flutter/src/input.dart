/// Widgets for the pointer and for screen readers, which are only declared.
library;

import '../gestures.dart';
import '../widgets.dart';

enum HitTestBehavior { opaque, translucent }

abstract class Feedback {
  external static void forLongPress(BuildContext context);
}

enum SystemMouseCursors { basic }

class MetaData extends Widget {
  MetaData({metaData, behavior, Widget? child});
}

class MouseRegion extends Widget {
  MouseRegion({cursor, hitTestBehavior, onEnter, onExit, Widget? child});
}

class Listener extends Widget {
  Listener({void Function(PointerDownEvent)? onPointerDown, Widget? child});
}

class GestureDetector extends Widget {
  GestureDetector({
    void Function(PressDetails)? onSecondaryTapUp,
    Widget? child,
  });
}

class RawGestureDetector extends Widget {
  RawGestureDetector({gestures, excludeFromSemantics, Widget? child});
}

class GestureRecognizerFactoryWithHandlers<T> {
  GestureRecognizerFactoryWithHandlers(
    T Function() make,
    void Function(T) setUp,
  );
}

class BlockSemantics extends Widget {
  BlockSemantics({blocking, Widget? child});
}

class Semantics extends Widget {
  Semantics({
    super.key,
    sortKey,
    scopesRoute,
    namesRoute,
    container,
    explicitChildNodes,
    excludeSemantics,
    role,
    label,
    hint,
    enabled,
    checked,
    inMutuallyExclusiveGroup,
    expanded,
    focused,
    onTap,
    onDismiss,
    Widget? child,
  });
}
