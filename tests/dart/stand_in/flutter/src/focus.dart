/// A focus that stays where a test puts it.
library;

import '../widgets.dart';

enum KeyEventResult { handled, ignored, skipRemainingHandlers }

enum FocusHighlightMode { touch }

typedef _KeyHandler = KeyEventResult Function(KeyEvent);

class FocusNode extends ChangeNotifier {
  FocusNode({bool? canRequestFocus, bool? skipTraversal});

  BuildContext? context;
  external bool hasFocus;
  external Rect rect;

  external void requestFocus();
  external ({void Function({FocusNode? parent}) reparent}) attach(context);
}

class FocusScopeNode extends FocusNode {}

abstract class FocusScope extends Widget {}

class FocusManager extends ChangeNotifier {
  static final instance = FocusManager();

  FocusNode? primaryFocus;
  external FocusHighlightMode highlightMode;

  external void applyFocusChangesIfNeeded();
  external void addEarlyKeyEventHandler(_KeyHandler handler);
  external void addLateKeyEventHandler(_KeyHandler handler);
}

class Focus extends Widget {
  Focus({
    super.key,
    bool? canRequestFocus,
    bool? skipTraversal,
    bool? includeSemantics,
    KeyEventResult Function(FocusNode, KeyEvent)? onKeyEvent,
    required Widget child,
  });
  Focus.withExternalFocusNode({
    required FocusNode focusNode,
    bool? includeSemantics,
    required Widget child,
  });
}
