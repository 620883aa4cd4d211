/// The parts of one row of a menu.
library;

import '../../core.dart';
import '../../packages/material_ui.dart';
import '../commands.dart';

const _iconSize = 18.0;

/// A label, with its Alt letter underlined while [underlines] is true.
class MenuLabel extends StatelessWidget {
  const MenuLabel(
    this.label,
    this.accessKey, {
    super.key,
    required this.underlines,
  });

  final String label;
  final String? accessKey;
  final ValueNotifier<bool> underlines;

  @override
  Widget build(BuildContext context) {
    final accessKey = this.accessKey;
    if (accessKey == null) return Text(label);
    final (:before, :letter, :after) = markAccessKey(label, accessKey);
    const underline = TextStyle(decoration: TextDecoration.underline);
    return ValueListenableBuilder<bool>(
      valueListenable: underlines,
      builder: (context, isUnderlined, _) => isUnderlined
          ? Text.rich(
              TextSpan(
                children: [
                  TextSpan(text: before),
                  TextSpan(text: letter, style: underline),
                  TextSpan(text: after),
                ],
              ),
            )
          : Text('$before$letter$after'),
    );
  }
}

/// The columns of ticks and icons, so that one menu's labels line up.
final class Gutter {
  Gutter(List<MenucNode> rows)
    : _hasTicks = rows.any(_isChecked),
      _hasIcons = rows.any((row) => _iconOf(row) != null);

  final bool _hasTicks;
  final bool _hasIcons;

  Widget? of(MenucNode row) {
    if (!_hasTicks && !_hasIcons) return null;
    return IconTheme.merge(
      data: const IconThemeData(size: _iconSize),
      child: Row(
        mainAxisSize: MainAxisSize.min,
        children: [
          if (_hasTicks)
            _cell(_isChecked(row) ? const Icon(Icons.check) : null),
          if (_hasIcons) _cell(_iconOf(row)),
        ],
      ),
    );
  }

  static Widget _cell(Widget? icon) =>
      SizedBox(width: _iconSize, height: _iconSize, child: icon);

  static bool _isChecked(MenucNode row) => row is MenucCommand && row.checked;

  static Widget? _iconOf(MenucNode row) => switch (row) {
    MenucCommand(:final icon) || MenucMenu(:final icon) => icon,
    MenucSeparator() => null,
  };
}

/// Material would write Alt before Ctrl, and needs its localizations to do so.
Widget? shortcutHint(MenucCommand command) => switch (command.shortcutText) {
  final text? => Text(text, textDirection: TextDirection.ltr),
  null => null,
};
