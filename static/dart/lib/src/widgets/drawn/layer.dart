/// Gives open menus a place above the whole window.
library;

import 'package:flutter/widgets.dart';

import '../elements.dart';
import 'geometry.dart';
import 'menu_look.dart';

/// An entry of the root overlay, whose [_menus] have the themes of their [_owner].
final class MenuLayer {
  /// [_beforeBuild] is called in each build of the entry.
  MenuLayer(this._owner, this._menus, this._beforeBuild)
    : _overlay = requireOverlayFor(_owner) {
    _overlay.insert(_entry);
  }

  final BuildContext _owner;
  final OverlayState _overlay;
  final Widget _menus;
  final VoidCallback? _beforeBuild;
  late final _entry = OverlayEntry(builder: (_) => _build());

  /// What the entry last built, and from which themes.
  Widget _built = const SizedBox.shrink();
  Object? _sources;

  /// The owner may outlive its overlay, as when `showBar` changes.
  bool get isGone => !_overlay.mounted;

  void rebuild() => _entry.markNeedsBuild();

  /// The owner is no ancestor of the entry, so its builds don't reach that.
  void followOwner() {
    if (_sources != MenuLook.sourcesOf(_owner)) rebuild();
  }

  void remove() => _entry
    ..remove()
    ..dispose();

  Widget _build() {
    if (!isInTree(_owner)) return _built;
    _beforeBuild?.call();
    final before = _sources;
    _sources = MenuLook.sourcesOf(_owner);
    if (_sources == before) return _built;
    final themes = InheritedTheme.capture(from: _owner, to: null);
    return _built = MediaQuery(
      data: MediaQuery.of(_owner),
      child: Directionality(
        textDirection: Directionality.of(_owner),
        child: themes.wrap(_menus),
      ),
    );
  }
}
