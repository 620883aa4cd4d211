/// One row of the table from which the Material bar is built.
library;

import 'package:flutter/widgets.dart';

final class Item {
  const Item(
    this.id,
    this.label,
    this.shortcut, {
    required this.isChecked,
    required this.endsSection,
  });

  final String id;
  final String label;
  final SingleActivator? shortcut;
  final bool isChecked;
  final bool endsSection;
}
