/// Puts a bar above the app, and makes its shortcuts fire.
library;

import 'package:flutter/services.dart';
import 'package:flutter/widgets.dart';

import '../../core.dart';
import '../bar/command_focus.dart';
import '../commands.dart';
import '../intents.dart';
import 'key_events.dart';
import 'material_bar.dart';

/// The window's content on Windows and Linux.
class WindowFrame extends StatefulWidget {
  const WindowFrame({
    super.key,
    required this.nodes,
    required this.menus,
    required this.choose,
    required this.focus,
    required this.builder,
    required this.child,
  });

  /// The items whose shortcuts fire.
  final List<Node> nodes;

  /// The same list for as long as the bar looks the same.
  final List<MenucMenu> menus;
  final bool Function(String id) choose;
  final CommandFocus focus;
  final Widget Function(BuildContext, List<MenucMenu>, Widget)? builder;
  final Widget child;

  @override
  State<WindowFrame> createState() => _WindowFrameState();
}

class _WindowFrameState extends State<WindowFrame> {
  /// Kept, so that Flutter skips it in a rebuild that changes nothing.
  MaterialBar? _bar;

  @override
  void initState() {
    super.initState();
    FocusManager.instance.addLateKeyEventHandler(_onUnhandledKey);
    // Flutter drops all keys until there is a focus. This gives it to the root.
    WidgetsBinding.instance.addPostFrameCallback(
      (_) => FocusManager.instance.applyFocusChangesIfNeeded(),
    );
  }

  @override
  void dispose() {
    FocusManager.instance.removeLateKeyEventHandler(_onUnhandledKey);
    super.dispose();
  }

  /// Here a key comes after the shortcuts of the app's own widgets, and before
  /// Flutter's defaults, which would take Ctrl+Down to scroll. But a text
  /// field's editing keys are among those defaults.
  KeyEventResult _onKeyFromChild(FocusNode node, KeyEvent event) =>
      isTextField(FocusManager.instance.primaryFocus)
      ? KeyEventResult.ignored
      : _fire(event);

  /// For keys that a text field has left, and for a focus outside the child.
  KeyEventResult _onUnhandledKey(KeyEvent event) {
    final isTyping =
        (pressOf(event)?.isTyping ?? false) &&
        isTextField(FocusManager.instance.primaryFocus);
    return isTyping ? KeyEventResult.ignored : _fire(event);
  }

  KeyEventResult _fire(KeyEvent event) {
    final item = pressOf(event)?.itemIn(widget.nodes);
    if (item == null || !item.enabled) return KeyEventResult.ignored;
    // Holding Ctrl+Y goes on redoing, but holding Ctrl+O opens one dialog.
    final repeats = isEditingIntent(item.handler?.intent);
    if (event is KeyRepeatEvent && !repeats) return KeyEventResult.handled;
    return widget.choose(item.id)
        ? KeyEventResult.handled
        : KeyEventResult.ignored;
  }

  @override
  Widget build(BuildContext context) {
    var bar = _bar;
    if (bar == null || bar.menus != widget.menus) {
      bar = _bar = MaterialBar(menus: widget.menus, focus: widget.focus);
    }
    final frame = _layOut(bar);
    return ConstraintsTransformBox(
      constraintsTransform: _requireBounds,
      // Menus open in an overlay, and `MaterialApp.builder` is above the app's.
      child: Overlay.maybeOf(context) == null
          ? Overlay.wrap(child: frame)
          : frame,
    );
  }

  /// The bar comes last so that it is painted last. A route hides all that is
  /// painted before it from screen readers.
  Widget _layOut(Widget bar) => Column(
    verticalDirection: VerticalDirection.up,
    crossAxisAlignment: CrossAxisAlignment.stretch,
    children: [
      Expanded(
        child: Focus(
          canRequestFocus: false,
          skipTraversal: true,
          includeSemantics: false,
          onKeyEvent: _onKeyFromChild,
          child: widget.child,
        ),
      ),
      Focus.withExternalFocusNode(
        focusNode: widget.focus.bar,
        includeSemantics: false,
        // A text field gives its focus up on a click anywhere else.
        child: TextFieldTapRegion(
          child: Builder(
            builder: (context) =>
                widget.builder?.call(context, widget.menus, bar) ?? bar,
          ),
        ),
      ),
    ],
  );
}

BoxConstraints _requireBounds(BoxConstraints constraints) {
  assert(
    constraints.hasBoundedWidth && constraints.hasBoundedHeight,
    'MenucBar fills its space, so it cannot go in a list, a Row or a Column. '
    "Put it in your app's builder, around a page's Scaffold, or in an Expanded.",
  );
  return constraints;
}
