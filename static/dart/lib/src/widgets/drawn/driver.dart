/// Connects the menus' state machine to Flutter's input and to its widgets.
library;

import 'dart:async';

import 'package:flutter/gestures.dart';
import 'package:flutter/scheduler.dart';
import 'package:flutter/services.dart';
import 'package:flutter/widgets.dart';

import '../../core.dart';
import '../keys/key_events.dart';
import '../keys/key_router.dart';
import '../shown_menus.dart';
import '../this_app.dart';
import '../visibility.dart';
import 'back_button.dart';
import 'geometry.dart';
import 'menu_look.dart';
import 'target.dart';

/// The widget that a driver's menus hang from.
abstract interface class MenuOwner {
  BuildContext get context;

  /// Whether the user can see it and get at it.
  bool get isInReach;

  /// Where its menus go, in the coordinates of the overlay that shows them.
  MenuAnchoring? anchoringOf(MenuNode root);
}

/// Feeds one [machine], carries out its effects, and tells its widgets when to
/// look at it again. It decides nothing itself.
final class MenuDriver extends ChangeNotifier
    with KeyClient, WidgetsBindingObserver {
  MenuDriver(this._owner, {required bool hasTitles})
    : machine = MenuMachine(
        hasTitles: hasTitles,
        altTapLightsBar: keyboardRules.altTapLightsBar,
      ) {
    KeyRouter.add(this, hasTitles ? KeyRank.titles : KeyRank.otherMenus);
    GestureBinding.instance.pointerRouter.addGlobalRoute(_onAnyPointer);
    scheduleMicrotask(() => _isNew = false);
    WidgetsBinding.instance.addObserver(this);
  }

  final MenuOwner _owner;
  final MenuMachine machine;
  late ShownMenus menus;
  late MenuLook look;

  /// Null while the menus are closed.
  MenuAnchoring? anchoring;

  /// Where the last layout put the open menus.
  List<Box> panels = const [];

  Timer? _timer;
  late final _backButton = BackButtonGuard(() => send(const BackPressed()));

  /// The last press that a title has passed on, which must not count twice.
  PointerEvent? _pressOnTitle;

  /// A pop-up may be opened by a press that is still being handed round.
  bool _isNew = true;
  bool _isWatchingFrames = false;
  bool _isDisposed = false;

  @override
  void dispose() {
    _tell(machine.handle(const AttentionLost()));
    _isDisposed = true;
    _timer?.cancel();
    _backButton.lower();
    KeyRouter.remove(this);
    GestureBinding.instance.pointerRouter.removeGlobalRoute(_onAnyPointer);
    WidgetsBinding.instance.removeObserver(this);
    super.dispose();
  }

  /// May be called in a build, by an ancestor of the widgets that listen.
  void show(ShownMenus menus, List<MenuNode> roots, MenuLook look) {
    this.menus = menus;
    this.look = look;
    send(MenusChanged(roots, letterOf: letterOf, isRtl: look.isRtl));
  }

  String? letterOf(String id) =>
      keyboardRules.hasAltLetters ? menus.accessKeys.of(id) : null;

  /// Says whether the event was a key that is used up.
  bool send(MenuEvent event) {
    if (_isDisposed) return false;
    final effects = machine.handle(event);
    if (machine.openMenus.isEmpty) {
      anchoring = null;
      _timer?.cancel();
      _backButton.lower();
    } else if (event is! MenusChanged) {
      anchoring = _owner.anchoringOf(machine.openMenus.first);
      if (hasBackButton) _backButton.raise(_owner.context);
    }
    if (machine.isActive) _watchFrames();
    notifyListeners();
    _tell(effects);
    return effects.any((effect) => effect is ConsumeKey);
  }

  void _tell(List<MenuEffect> effects) {
    for (final effect in effects) {
      switch (effect) {
        case RunItem(:final item):
          _perform(UserAction.choose(item.id));
        case MenuOpened(:final menu):
          _hideSelectionToolbar();
          _perform(UserAction.open(menu.id));
        case MenuClosed(:final menu):
          _perform(UserAction.close(menu.id));
        case StartTimer(:final delay):
          _timer?.cancel();
          _timer = Timer(delay, () => send(const TimerEnded()));
        case ConsumeKey():
      }
    }
  }

  /// A text field's toolbar and handles would lie over the menus, and take
  /// their taps. The selection itself stays.
  void _hideSelectionToolbar() => FocusManager.instance.primaryFocus?.context
      ?.findAncestorStateOfType<EditableTextState>()
      ?.hideToolbar();

  /// The app's callbacks may set state, which a build forbids.
  void _perform(UserAction action) {
    final (scheduler, perform) = (SchedulerBinding.instance, menus.perform);
    scheduler.schedulerPhase == SchedulerPhase.persistentCallbacks
        ? scheduler.addPostFrameCallback((_) => perform(action))
        : perform(action);
  }

  /// Nothing tells a widget that it has moved or been covered.
  void _watchFrames() {
    if (_isWatchingFrames) return;
    _isWatchingFrames = true;
    SchedulerBinding.instance.addPostFrameCallback((_) {
      _isWatchingFrames = false;
      if (_isDisposed || !machine.isActive) return;
      if (!_owner.isInReach) return _close();
      _watchFrames();
      final root = machine.openMenus.firstOrNull;
      final now = root == null ? null : _owner.anchoringOf(root);
      if (now == anchoring) return;
      anchoring = now;
      notifyListeners();
    });
  }

  void _close() => send(const AttentionLost());

  @override
  void didChangeAppLifecycleState(AppLifecycleState state) {
    if (state != AppLifecycleState.resumed) _close();
  }

  /// Only `dart:ui` names the types of this event.
  @override
  // ignore: type_annotate_public_apis
  void didChangeViewFocus(event) {
    final isOwn = event.viewId == viewIdOf(_owner.context);
    if (isOwn && event.state.name == 'unfocused') _close();
  }

  @override
  bool get hasKeyboard => machine.isActive;

  bool get _mayTakeKeys => _owner.isInReach && isInFocusedView(_owner.context);

  @override
  bool onKeyFirst(KeyEvent event, {required bool isTaken}) {
    if (pressOf(event) case final press?) {
      return (hasKeyboard || isInFocusedView(_owner.context)) &&
          send(KeyPressed(press));
    }
    final isInReach = !isTaken && _mayTakeKeys;
    return send(KeyReleased(event.logicalKey.keyId, isInReach: isInReach));
  }

  @override
  bool onKeyLast(KeyPress press) => _mayTakeKeys && send(KeyUnclaimed(press));

  /// A title calls this, so that a press opens only a bar that it really hit.
  void onPressOfTitle(String id, PointerDownEvent event) {
    _pressOnTitle = event.original ?? event;
    if (event.buttons != kPrimaryButton) return;
    send(
      PointerPressed(
        OnRow(id),
        event.position.spot,
        input: inputOf(event.kind),
      ),
    );
  }

  /// A drag goes on to the widget that it began on, so each event is hit-tested.
  void _onAnyPointer(PointerEvent event) {
    if (event is PointerDownEvent) {
      if (identical(event.original ?? event, _pressOnTitle) || _isNew) return;
      final target = machine.isActive
          ? targetUnder(event, this)
          : const OutsideMenus();
      send(
        PointerPressed(target, event.position.spot, input: inputOf(event.kind)),
      );
    } else if (machine.isActive) {
      _followPointer(event);
    } else if (machine.showsLetters && _isUse(event)) {
      send(const PointerUsedInApp());
    }
  }

  static bool _isUse(PointerEvent event) =>
      event is PointerMoveEvent ||
      event is PointerUpEvent ||
      event is PointerScrollEvent ||
      event is PointerPanZoomUpdateEvent;

  void _followPointer(PointerEvent event) {
    switch (event) {
      case PointerHoverEvent() || PointerMoveEvent():
        _moveTo(event);
      case PointerScrollEvent():
        // Another row will have come under the pointer.
        SchedulerBinding.instance.addPostFrameCallback((_) => _moveTo(event));
      case PointerUpEvent():
        _moveTo(event);
        send(PointerReleased(targetUnder(event, this)));
      case PointerCancelEvent() || PointerRemovedEvent():
        send(const PointerLost());
    }
  }

  void _moveTo(PointerEvent event) => send(
    PointerMoved(targetUnder(event, this), event.position.spot, panels: panels),
  );
}

InputKind inputOf(PointerDeviceKind kind) =>
    kind == PointerDeviceKind.mouse || kind == PointerDeviceKind.trackpad
    ? InputKind.mouse
    : InputKind.touch;
