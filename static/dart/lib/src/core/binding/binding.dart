/// A `MenuBinding` without Flutter's types.
library;

import '../model/handler.dart';
import '../model/icon.dart';
import '../model/shortcut.dart';
import 'hand_written.dart';

/// What the app says about one id. A null field keeps the KDL's value.
final class Binding {
  const Binding({
    this.handler,
    this.enabled,
    this.checked,
    this.label,
    this.visible,
    this.shortcut,
    this.icon,
    this.items,
  });

  final Handler? handler;
  final bool? enabled;
  final bool? checked;
  final String? label;
  final bool? visible;
  final ShortcutChange? shortcut;
  final AppIcon? icon;
  final List<HandWritten>? items;

  /// This one in the place of [other]. A screen that gives an item a handler
  /// doesn't know which keys the user has chosen for it, so those stay.
  Binding replacing(Binding? other) => Binding(
    handler: handler,
    enabled: enabled,
    checked: checked,
    label: label,
    visible: visible,
    shortcut: shortcut ?? other?.shortcut,
    icon: icon,
    items: items,
  );
}
