/// How a drawn menu behaves: events in, state and effects out.
library;

import '../model/node.dart';
import '../model/shortcut.dart';
import 'alt_key.dart';
import 'effect.dart';
import 'event.dart';
import 'key_rules.dart';
import 'open_menus.dart';
import 'pointer_rules.dart';

enum RowHighlight {
  none,

  /// A row whose submenu is open, or a closed title under the mouse.
  soft,
  lit,
}

/// All that can change in the drawing of one row or title.
typedef RowState = ({RowHighlight highlight, bool isOpen, bool isUnderlined});

/// The behaviour of a bar, a menu button or a pop-up. It knows no pixels and no
/// clock, so widgets only draw its getters and carry out its effects.
final class MenuMachine {
  /// A pop-up or a button has one root, and no row of titles.
  MenuMachine({required bool hasTitles, this.altTapLightsBar = false}) {
    _keys = KeyRules(_menus, hasTitles: hasTitles);
  }

  final bool altTapLightsBar;
  final _menus = OpenMenus();
  final _alt = AltKey();
  late final _pointer = PointerRules(_menus);
  late final KeyRules _keys;

  /// While a pop-up waits for its menu: what the user has done since asking.
  List<MenuEvent>? _waiting;
  bool _hasUsedKeys = false;

  List<MenuNode> get roots => _menus.roots;

  /// The outermost first. Each is a child of the one before.
  List<MenuNode> get openMenus => _menus.path;

  /// The one row or title that has the highlight.
  RowNode? get lit => _menus.lit?.node;

  String? get litId => lit?.id;

  /// Whether the menus have the keyboard.
  bool get isActive => _menus.isActive || _waiting != null;

  /// Whether the Alt letters are underlined.
  bool get showsLetters => _alt.isDown || _hasUsedKeys;

  /// Whether rows must be tall enough for a finger.
  bool get isForTouch => _menus.openedBy == InputKind.touch;

  /// What has put the highlight where it is. A key may put it out of view.
  InputKind get litBy => _menus.litBy;

  bool isOpen(String id) => openMenus.any((menu) => menu.id == id);

  /// The id of the row of [menu] that is lit, or that leads to the one that is.
  String? rowToShowIn(MenuNode menu) => menu.children
      .whereType<RowNode>()
      .map((row) => row.id)
      .where((id) => id == litId || isOpen(id))
      .firstOrNull;

  /// [isHovered] is for a title, which the mouse marks while all menus are closed.
  RowState stateOf(String id, {bool isHovered = false}) => (
    highlight: litId == id
        ? RowHighlight.lit
        : isOpen(id) || isHovered && !isActive
        ? RowHighlight.soft
        : RowHighlight.none,
    isOpen: isOpen(id),
    isUnderlined: showsLetters,
  );

  List<MenuEffect> handle(MenuEvent event) {
    final waiting = _waiting;
    waiting == null ? _apply(event) : _wait(waiting, event);
    if (!isActive) {
      _pointer.forget();
      _keys.forget();
      _hasUsedKeys = false;
    }
    final effects = [..._menus.effects];
    _menus.effects.clear();
    return effects;
  }

  void _wait(List<MenuEvent> waiting, MenuEvent event) {
    switch (event) {
      case AttentionLost():
        _waiting = null;
      case MenusChanged():
        _waiting = null;
        _apply(event);
        if (roots.isEmpty) return;
        _activate(roots.first.id, _menus.openedBy);
        waiting.forEach(_apply);
      case KeyPressed(:final press):
        waiting.add(event);
        final isOurs =
            !press.isModifier && !KeyId.isForDevice(press.reportedKey);
        if (isOurs) _menus.effects.add(const ConsumeKey());
      default:
        waiting.add(event);
    }
  }

  void _apply(MenuEvent event) {
    switch (event) {
      case PopupAsked(:final input):
        _menus.openedBy = input;
        _waiting = [];
      case MenusChanged():
        _menus.replaceRoots(event.roots);
        _keys
          ..letterOf = event.letterOf
          ..isRtl = event.isRtl;
      case RowActivated(:final id, :final input):
        _activate(id, input);
      case PointerMoved():
        _pointer.move(event);
      case PointerPressed():
        _alt.noticeOtherUse();
        _pointer.press(event);
      case PointerReleased():
        _pointer.release(event);
      case PointerUsedInApp():
        _alt.noticeOtherUse();
      case PointerLost():
        _pointer.lose();
      case TimerEnded():
        _pointer.rest();
      case KeyPressed():
        _pressKey(event);
      case KeyUnclaimed(:final press):
        if (!isActive && _keys.begin(press)) _consume();
      case KeyReleased():
        _releaseKey(event);
      case BackPressed():
        _keys.closeOneLevel();
      case AttentionLost():
        _menus.closeAll();
        _alt.forget();
    }
  }

  void _activate(String id, InputKind input) {
    final row = _menus.find(id);
    if (row == null) return;
    if (_menus.isOpen(row)) {
      // The mouse may have opened a submenu by resting on its row.
      final isKept = input == InputKind.mouse && row.depth > 0;
      return _menus.closeBelow(isKept ? row.depth + 1 : row.depth);
    }
    // Each menu is sized for what opens it, whatever opened the one before.
    if (row.depth == 0 && row.node.enabled) _menus.closeAll();
    _menus.activate(row, input);
    if (input == InputKind.keyboard) {
      _hasUsedKeys = true;
    } else if (row.depth == 0) {
      _pointer.expectDrag();
    }
  }

  void _pressKey(KeyPressed event) {
    _alt.noticePress(event.press);
    if (event.press.isModifier || !isActive) return;
    _pointer.forget();
    if (_keys.press(event.press, event.screenful)) _consume();
  }

  void _releaseKey(KeyReleased event) {
    final isTap = _alt.noticeRelease(event.key);
    if (!isTap || !altTapLightsBar || !event.isInReach) return;
    // The tap closes any menu, but opens no pop-up and no button.
    if ((isActive || _keys.hasTitles) && _keys.toggleTitles()) _consume();
  }

  void _consume() {
    _hasUsedKeys = true;
    _menus.effects.add(const ConsumeKey());
  }
}
