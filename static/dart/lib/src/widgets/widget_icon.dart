/// Icons as widgets.
library;

import 'package:flutter/widgets.dart';

import '../core.dart';
import 'this_app.dart';

/// The icon that a binding gives.
final class WidgetIcon implements AppIcon {
  const WidgetIcon(this.widget);

  final Widget widget;

  @override
  bool operator ==(Object other) =>
      other is WidgetIcon && widget == other.widget;

  @override
  int get hashCode => widget.hashCode;
}

/// The binding's icon, or else the `asset=` image.
Widget? iconOf(RowNode row, OnceLog log) => switch (row) {
  RowNode(appIcon: WidgetIcon(:final widget)) => widget,
  RowNode(:final ImageFileIcon icon) when mayShowImages => _image(icon, log),
  _ => null,
};

Widget _image(ImageFileIcon icon, OnceLog log) => Builder(
  builder: (context) {
    final theme = IconTheme.of(context);
    return Image.asset(
      icon.assetName,
      width: theme.size,
      height: theme.size,
      color: icon.isMonochrome ? theme.color : null,
      excludeFromSemantics: true,
      errorBuilder: (context, error, stack) {
        log.say(
          'the icon ${icon.assetName} is not an image that Flutter can load. '
          'If it is new, build the app again.',
        );
        return const SizedBox();
      },
    );
  },
);
