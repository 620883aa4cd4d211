/// Connects the menus' state machine to Flutter's input and to its widgets.
library;

import 'dart:async';

import 'package:flutter/scheduler.dart';
import 'package:flutter/widgets.dart';

import '../../core.dart';
import '../elements.dart';
import '../keys/key_router.dart';
import '../reach.dart';
import '../this_app.dart';
import '../watcher.dart';
import 'attention.dart';
import 'browser.dart';
import 'geometry.dart';
import 'layer.dart';
import 'menu_look.dart';
import 'overlay.dart';
import 'pointer_feed.dart';
import 'reader.dart';

/// What some menus open from.
enum MenuHome {
  /// The titles above the app.
  usualBar,

  /// Titles that the app has placed among its own widgets.
  placedBar,

  /// A button, or a widget that has a context menu.
  opener;

  bool get hasTitles => this != opener;
}

/// Feeds one [machine], carries out its effects, and tells its widgets when to
/// look at it again. It decides nothing itself.
final class MenuDriver extends ChangeNotifier
    with KeyClient, WidgetsBindingObserver {
  MenuDriver(
    this.owner,
    this._findAnchoring,
    this.home, {
    VoidCallback? beforeBuild,
  }) : _beforeBuild = beforeBuild,
       machine = MenuMachine(
         hasTitles: home.hasTitles,
         altTapLightsBar: keyboardRules.altTapLightsBar,
       ) {
    guardBrowserMenu();
    KeyRouter.add(this, home.hasTitles ? KeyRank.titles : KeyRank.otherMenus);
    _pointer = PointerFeed(this, () => _carryOut(const []));
    WidgetsBinding.instance.addObserver(this);
  }

  /// The widget that the menus hang from.
  final BuildContext owner;
  final MenuAnchoring? Function() _findAnchoring;
  final MenuHome home;
  final VoidCallback? _beforeBuild;
  final MenuMachine machine;
  late final reader = MenuReader(this);
  late ShownMenus menus;
  late MenuLook look;

  /// Null until a menu has opened.
  MenuAnchoring? anchoring;

  /// Where the last layout put the open menus.
  MenuPlacer? placer;

  Timer? _timer;
  Attention? _attention;
  MenuLayer? _layer;
  late final PointerFeed _pointer;
  bool _isDisposed = false;

  @override
  void dispose() {
    _isDisposed = true;
    _carryOut(machine.handle(const AttentionLost()));
    KeyRouter.clients.remove(this);
    _pointer.dispose();
    WidgetsBinding.instance.removeObserver(this);
    super.dispose();
  }

  void rebuildLayer() => _layer?.rebuild();

  /// May be called in a build.
  void show(ShownMenus menus, List<MenuNode> roots, MenuLook look) {
    this.menus = menus;
    this.look = look;
    send(MenusChanged(roots, letterOf: letterOf, isRtl: look.isRtl));
  }

  String? letterOf(String id) =>
      keyboardRules.hasAltLetters ? menus.accessKeys.of(id) : null;

  /// For the owner's own presses, which it alone knows to have hit it.
  void open(MenuEvent event, {required bool isPointerDown}) {
    _pointer.noticeOpening(isDown: isPointerDown);
    send(event);
  }

  /// Says whether the event was a key that is used up.
  bool send(MenuEvent event) {
    if (_isDisposed) return false;
    final effects = machine.handle(event);
    // A build can't measure anything, and the watcher follows any later move.
    final hasOpened =
        event is PopupAsked || effects.any((effect) => effect is MenuOpened);
    if (hasOpened && event is! MenusChanged) anchoring = _findAnchoring();
    _carryOut(effects);
    return effects.any((effect) => effect is ConsumeKey);
  }

  /// A build forbids all of this, so it then waits for the end of the frame.
  void _carryOut(List<MenuEffect> effects) {
    final scheduler = SchedulerBinding.instance;
    if (scheduler.schedulerPhase == SchedulerPhase.persistentCallbacks) {
      if (_attention == null && !machine.isActive) return;
      return scheduler.addPostFrameCallback((_) => _carryOut(effects));
    }
    if (!_isDisposed) notifyListeners();
    void applyAll() => effects.forEach(_apply);
    machine.isActive ? _stayOpen(applyAll) : _close(applyAll);
  }

  void _stayOpen(VoidCallback applyEffects) {
    if (!isInTree(owner)) return closeMenus();
    Watcher.add(_lookAfterFrame);
    _layer ??= MenuLayer(owner, MenuOverlay(this), _beforeBuild);
    _attention ??= Attention(
      owner,
      onBack: () => send(const BackPressed()),
      isForTouch: machine.isForTouch,
    );
    if (!_pointer.isDown) _attention?.takeBackButton();
    reader.announce();
    applyEffects();
  }

  void _close(VoidCallback applyEffects) {
    final attention = _attention;
    if (attention == null) return applyEffects();
    _layer?.remove();
    _attention = _layer = null;
    _timer?.cancel();
    Watcher.remove(_lookAfterFrame);
    reader.leave();
    attention.giveBack(applyEffects);
  }

  void _apply(MenuEffect effect) {
    switch (effect) {
      case RunItem(:final item):
        menus.perform(UserAction.choose(item.id));
      case MenuOpened(:final menu):
        menus.perform(UserAction.open(menu.id));
      case MenuClosed(:final menu):
        menus.perform(UserAction.close(menu.id));
      case StartTimer(:final delay) when machine.isActive:
        _timer?.cancel();
        _timer = Timer(delay, () => send(const TimerEnded()));
      case StartTimer() || ConsumeKey():
    }
  }

  void _lookAfterFrame() {
    final isLost = (_attention?.isLost ?? false) || (_layer?.isGone ?? false);
    if (isLost) return closeMenus();
    _layer?.followOwner();
    final now = _findAnchoring();
    if (now == anchoring) return;
    anchoring = now;
    notifyListeners();
  }

  @override
  void closeMenus() => send(const AttentionLost());

  @override
  void didChangeAppLifecycleState(AppLifecycleState state) {
    if (state != AppLifecycleState.resumed) closeMenus();
  }

  /// Only `dart:ui` names the types of this event.
  @override
  // ignore: type_annotate_public_apis
  void didChangeViewFocus(event) {
    final isOwn = event.viewId == viewIdOf(owner);
    if (isOwn && event.state.name == 'unfocused') closeMenus();
  }

  @override
  bool get hasKeyboard => machine.isActive;

  bool get _mayTakeKeys =>
      reachOf(owner, focus: FocusManager.instance.primaryFocus) ==
          Reach.reachable &&
      isInFocusedView(owner);

  Screenful? get _screenful {
    if (machine.openMenus.isEmpty) return null;
    final box = placer?.placed.elementAtOrNull(machine.openMenus.length - 1);
    return (
      metrics: look.metrics(isForTouch: machine.isForTouch),
      height: (box ?? anchoring?.window)?.height ?? double.infinity,
    );
  }

  @override
  bool onPressFirst(KeyPress press, {required bool isTaken}) =>
      (hasKeyboard || isInFocusedView(owner)) &&
      send(KeyPressed(press, screenful: _screenful));

  @override
  bool onPressLast(KeyPress press) => _mayTakeKeys && send(KeyUnclaimed(press));

  @override
  bool onRelease(int key, {required bool isTaken}) =>
      send(KeyReleased(key, isInReach: !isTaken && _mayTakeKeys));
}
