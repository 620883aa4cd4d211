/// Icons and images, which are only declared.
library;

import '../widgets.dart';

class IconThemeData {
  IconThemeData({this.size, this.color});
  double? size;
  Color? color;
}

class IconTheme extends Widget {
  IconTheme({data, Widget? child});
  external static IconThemeData of(BuildContext context);
}

class Icon extends Widget {
  const Icon(icon);
}

class Image extends Widget {
  Image.asset(
    String name, {
    width,
    height,
    color,
    excludeFromSemantics,
    errorBuilder,
  });
}
