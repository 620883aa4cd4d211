/// What the KDL says about a row beyond the plugin's payload.
library;

import 'shortcut.dart';

/// No binding changes these, so a build passes them on as they are.
final class RowDetails {
  const RowDetails({
    this.isCheckable = false,
    this.isRadio = false,
    this.radioGroup,
    this.isHidden = false,
    this.repeats = false,
    this.worksInDialogs = false,
    this.accessKey,
    this.usualKey,
    this.onApple,
    this.uses,
  });

  /// Whether the KDL has `checked`, even as false.
  final bool isCheckable;
  final bool isRadio;

  /// Names its radio group. Null if that is just its section of the menu.
  final String? radioGroup;

  /// Whether it has a shortcut and no row.
  final bool isHidden;
  final bool repeats;
  final bool worksInDialogs;

  /// The Alt letter that the KDL asks for.
  final String? accessKey;

  /// The Alt letter of a standard label, in the language of the KDL.
  final String? usualKey;

  /// What becomes of its shortcut in a browser on an Apple system.
  final ShortcutChange? onApple;

  /// In a pop-up, the id of the bar's item that this one stands for.
  final String? uses;
}
