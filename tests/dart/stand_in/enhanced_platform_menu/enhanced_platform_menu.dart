/// A stand-in for the plugin's classes that the runtime reads.
library;

import 'package:flutter/foundation.dart';
import 'package:flutter/widgets.dart';

enum StandardMenuIdentifier { application, file }

class EnhancedPlatformMenuIcon {
  const EnhancedPlatformMenuIcon.sfSymbol(this._name);

  final String _name;

  Map<String, dynamic> serialize() => {'symbol': _name};
}

/// Like the plugin's, this and its items are equal whatever their callbacks.
class EnhancedPlatformMenu extends PlatformMenuItem {
  const EnhancedPlatformMenu({
    required super.label,
    required this.menus,
    this.identifier,
    this.removeDefaultItems = false,
    this.icon,
  });

  final List<PlatformMenuItem> menus;
  final StandardMenuIdentifier? identifier;
  final bool removeDefaultItems;
  final EnhancedPlatformMenuIcon? icon;

  @override
  bool operator ==(Object other) =>
      other is EnhancedPlatformMenu && listEquals(menus, other.menus);

  @override
  int get hashCode => menus.length;
}

class EnhancedPlatformMenuItem extends PlatformMenuItem {
  const EnhancedPlatformMenuItem({
    required super.label,
    super.onSelected,
    super.shortcut,
    this.checked = false,
    this.icon,
  });

  final bool checked;
  final EnhancedPlatformMenuIcon? icon;

  @override
  bool operator ==(Object other) =>
      other is EnhancedPlatformMenuItem && label == other.label;

  @override
  int get hashCode => label.hashCode;
}
