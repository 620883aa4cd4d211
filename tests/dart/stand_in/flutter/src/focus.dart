/// A focus that stays where a test puts it.
library;

import '../services.dart';
import '../widgets.dart';

enum KeyEventResult { handled, ignored }

typedef _KeyHandler = KeyEventResult Function(KeyEvent);

class FocusNode extends ChangeNotifier {
  FocusNode({bool? canRequestFocus, bool? skipTraversal});

  BuildContext? context;
  external bool hasFocus;

  external void requestFocus();
}

class FocusScopeNode extends FocusNode {}

class FocusManager extends ChangeNotifier {
  static final instance = FocusManager();

  FocusNode? primaryFocus;

  external void applyFocusChangesIfNeeded();
  external void addEarlyKeyEventHandler(_KeyHandler handler);
  external void addLateKeyEventHandler(_KeyHandler handler);
  external void removeEarlyKeyEventHandler(_KeyHandler handler);
  external void removeLateKeyEventHandler(_KeyHandler handler);
}

class Focus extends Widget {
  Focus({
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
