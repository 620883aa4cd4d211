/// How a drawn menu behaves: events in, state and effects out.
library;

import '../keyboard/key_press.dart';
import '../model/node.dart';
import 'alt_key.dart';
import 'effect.dart';
import 'event.dart';
import 'key_rules.dart';
import 'open_menus.dart';
import 'pointer_rules.dart';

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

  /// The last key that the menus took, until it goes up. If it closed them,
  /// its repeats must not be typed into the app.
  int? _heldKey;
  bool _hasUsedKeys = false;

  List<MenuNode> get roots => _menus.roots;

  /// The outermost first. Each is a child of the one before.
  List<MenuNode> get openMenus => _menus.path;

  /// The one row or title that has the highlight.
  String? get litId => _menus.lit?.node.id;

  /// Whether the menus have the keyboard.
  bool get isActive => _menus.isActive;

  /// Whether they are closed, and wait for no key to go up.
  bool get isIdle => !isActive && _heldKey == null;

  /// Whether the Alt letters are underlined.
  bool get showsLetters => _alt.isDown || _hasUsedKeys;

  /// Whether rows must be tall enough for a finger.
  bool get isForTouch => _menus.openedBy == InputKind.touch;

  /// Whether a key has put the highlight where it is, perhaps out of view.
  bool get isLitByKeys => _menus.litBy == InputKind.keyboard;

  bool isOpen(String id) => openMenus.any((menu) => menu.id == id);

  List<MenuEffect> handle(MenuEvent event) {
    _apply(event);
    if (!isActive) {
      _pointer.forget();
      _keys.forget();
      _hasUsedKeys = false;
    }
    final effects = [..._menus.effects];
    _menus.effects.clear();
    return effects;
  }

  void _apply(MenuEvent event) {
    switch (event) {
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
      case KeyPressed(:final press):
        _pressKey(press);
      case KeyUnclaimed(:final press):
        if (!isActive && _keys.begin(press)) _consume(press);
      case KeyReleased():
        _releaseKey(event);
      case BackPressed():
        _keys.closeOneLevel();
      case AttentionLost():
        _menus.closeAll();
        _alt.forget();
        _heldKey = null;
    }
  }

  void _activate(String id, InputKind input) {
    final row = _menus.find(id);
    if (row == null) return;
    if (_menus.isOpen(row)) return _menus.closeBelow(row.depth);
    _menus.activate(row, input);
    if (input == InputKind.keyboard) _hasUsedKeys = true;
  }

  void _pressKey(KeyPress press) {
    _alt.noticePress(press);
    if (press.isModifier) return;
    if (isActive) {
      _pointer.forget();
      if (_keys.press(press)) _consume(press);
    } else if (press.isRepeat && press.reportedKey == _heldKey) {
      _consume(press);
    } else {
      _heldKey = null;
    }
  }

  void _releaseKey(KeyReleased event) {
    if (event.key == _heldKey) _heldKey = null;
    final isTap = _alt.noticeRelease(event.key);
    if (!isTap || !altTapLightsBar || !event.isInReach) return;
    // The tap closes any menu, but opens no pop-up and no button.
    if ((isActive || _keys.hasTitles) && _keys.toggleTitles()) {
      _hasUsedKeys = true;
      _menus.effects.add(const ConsumeKey());
    }
  }

  void _consume(KeyPress press) {
    _heldKey = press.reportedKey;
    _hasUsedKeys = true;
    _menus.effects.add(const ConsumeKey());
  }
}
