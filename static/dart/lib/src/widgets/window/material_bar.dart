/// The in-window bar, and how the mouse and the keyboard move through it.
library;

import 'package:flutter/services.dart';

import '../../core.dart';
import '../../packages/material_ui.dart';
import '../bar/command_focus.dart';
import '../commands.dart';
import '../visibility.dart';
import 'key_events.dart';
import 'menu_row.dart';

/// The keys with which Material's menus move the focus and choose.
const _navigationKeys = {
  KeyId.up,
  KeyId.down,
  KeyId.left,
  KeyId.right,
  KeyId.tab,
  KeyId.enter,
  KeyId.space,
};

/// Material's [MenuBar], changed in two ways.
///
/// Used with the mouse, it takes no focus. Many widgets drop their selection or
/// end an edit when they lose the focus, and Cut and Paste would come too late.
///
/// It handles Alt letters itself. `MenuAcceleratorLabel` reads an `&` as markup,
/// and its letters go stale when a label changes.
class MaterialBar extends StatefulWidget {
  const MaterialBar({super.key, required this.menus, required this.focus});

  final List<MenucMenu> menus;
  final CommandFocus focus;

  @override
  State<MaterialBar> createState() => _MaterialBarState();
}

/// What opens one menu, and focuses its button.
final class _Handle {
  final controller = MenuController();
  final button = FocusNode();
}

class _MaterialBarState extends State<MaterialBar> {
  final _controller = MenuController();
  final Map<Key, _Handle> _handles = {};
  final _underlines = ValueNotifier(false);

  /// Lets the focus into the bar once the keyboard is in use.
  final _gate = FocusNode(
    canRequestFocus: false,
    skipTraversal: true,
    descendantsAreFocusable: false,
  );

  _Handle _handleOf(MenucMenu menu) => _handles[menu.key] ??= _Handle();

  @override
  void initState() {
    super.initState();
    FocusManager.instance
      ..addEarlyKeyEventHandler(_onAnyKey)
      ..addLateKeyEventHandler(_onUnhandledKey);
  }

  @override
  void didUpdateWidget(MaterialBar oldWidget) {
    super.didUpdateWidget(oldWidget);
    // An open menu that leaves the bar doesn't say that it has closed.
    if (widget.focus.isMenuOpen) _noticeClosing();
  }

  @override
  void dispose() {
    FocusManager.instance
      ..removeEarlyKeyEventHandler(_onAnyKey)
      ..removeLateKeyEventHandler(_onUnhandledKey);
    for (final handle in _handles.values) {
      handle.button.dispose();
    }
    widget.focus.isMenuOpen = false;
    _gate.dispose();
    _underlines.dispose();
    super.dispose();
  }

  /// The innermost of the menus that are open.
  MenucMenu? _openMenuIn(List<MenucNode> nodes) {
    for (final menu in nodes.whereType<MenucMenu>()) {
      if (_handleOf(menu).controller.isOpen) {
        return _openMenuIn(menu.children) ?? menu;
      }
    }
    return null;
  }

  /// An open menu gets keys before the focused widget does.
  KeyEventResult _onAnyKey(KeyEvent event) {
    _updateUnderlines();
    final (press, menu) = (pressOf(event), _openMenuIn(widget.menus));
    if (press == null || menu == null || press.isModifier) {
      return KeyEventResult.ignored;
    }
    if (_chooseByLetter(menu.children, event, press)) {
      return KeyEventResult.handled;
    }
    if (press.hasCommandKey || press.isFunctionKey) {
      // It may be a shortcut, or the letter of another menu.
      if (event is KeyRepeatEvent) return KeyEventResult.handled;
      _controller.close();
      widget.focus.restore();
      return KeyEventResult.ignored;
    }
    if (_navigationKeys.contains(press.keys.key)) {
      if (!_gate.hasFocus) _takeFocus(menu);
      return KeyEventResult.ignored;
    }
    if (press.keys.key == KeyId.escape) _controller.close();
    return KeyEventResult.handled;
  }

  KeyEventResult _onUnhandledKey(KeyEvent event) {
    final press = pressOf(event);
    if (press == null || !press.keys.has(Modifier.alt)) {
      return KeyEventResult.ignored;
    }
    final isInReach = isInSight(context) && !isBehindRoute(context);
    return isInReach && _chooseByLetter(widget.menus, event, press)
        ? KeyEventResult.handled
        : KeyEventResult.ignored;
  }

  bool _chooseByLetter(List<MenucNode> nodes, KeyEvent event, KeyPress press) {
    if (event is KeyRepeatEvent) return false;
    for (final letter in press.accessKeys) {
      for (final node in nodes) {
        if (node is MenucMenu && node.accessKey == letter) {
          _takeFocus(node);
          return true;
        }
        if (node is MenucCommand && node.accessKey == letter) {
          if (!node.enabled) return true;
          _controller.close();
          node.invoke();
          return true;
        }
      }
    }
    return false;
  }

  /// Opens [menu] for the keyboard, unless its button is not yet on screen.
  void _takeFocus(MenucMenu menu) {
    final _Handle(:controller, :button) = _handleOf(menu);
    if (button.context?.mounted != true) return;
    _gate.descendantsAreFocusable = true;
    controller.isOpen ? button.requestFocus() : controller.open();
    FocusManager.instance.applyFocusChangesIfNeeded();
    _updateUnderlines();
  }

  void _updateUnderlines() => _underlines.value =
      _gate.descendantsAreFocusable || HardwareKeyboard.instance.isAltPressed;

  /// After the frame, since one menu closes when its neighbour opens.
  void _noticeClosing() => WidgetsBinding.instance.addPostFrameCallback((_) {
    if (!mounted) return;
    setState(() {});
    if (_controller.isOpen) return;
    widget.focus
      ..restore()
      ..isMenuOpen = false;
    _gate.descendantsAreFocusable = false;
    _updateUnderlines();
  });

  @override
  Widget build(BuildContext context) => Focus.withExternalFocusNode(
    focusNode: _gate,
    includeSemantics: false,
    child: widget.menus.isEmpty
        ? const SizedBox()
        : MenuBar(
            controller: _controller,
            children: [for (final menu in widget.menus) _submenu(menu)],
          ),
  );

  Widget _submenu(MenucMenu menu, {Widget? leading}) {
    final _Handle(:controller, :button) = _handleOf(menu);
    final gutter = Gutter(menu.children);
    return SubmenuButton(
      key: menu.key,
      controller: controller,
      focusNode: button,
      leadingIcon: leading,
      // Material marks an open menu, and follows the mouse, by moving the focus.
      style: controller.isOpen && !_gate.descendantsAreFocusable
          ? SubmenuButton.styleFrom(
              backgroundColor: Theme.of(context).focusColor,
            )
          : null,
      onOpen: () => setState(() => widget.focus.isMenuOpen = true),
      onClose: _noticeClosing,
      onHover: (isOver) {
        if (isOver && _controller.isOpen && !controller.isOpen) {
          controller.open();
        }
      },
      menuChildren: [
        for (final node in menu.children)
          TextFieldTapRegion(child: _row(node, gutter, controller)),
      ],
      child: MenuLabel(menu.label, menu.accessKey, underlines: _underlines),
    );
  }

  Widget _row(MenucNode node, Gutter gutter, MenuController parent) =>
      switch (node) {
        MenucSeparator() => const Divider(),
        MenucMenu() => _submenu(node, leading: gutter.of(node)),
        MenucCommand() => MenuItemButton(
          key: node.key,
          leadingIcon: gutter.of(node),
          trailingIcon: shortcutHint(node),
          onPressed: node.enabled ? node.invoke : null,
          onHover: (isOver) {
            if (isOver) parent.closeChildren();
          },
          child: Semantics(
            checked: node.checked ? true : null,
            child: MenuLabel(
              node.label,
              node.accessKey,
              underlines: _underlines,
            ),
          ),
        ),
      };
}
