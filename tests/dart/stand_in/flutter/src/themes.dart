/// Material's themes, which are only declared.
library;

import '../widgets.dart';

abstract class Colors {
  static const white = Color(0);
}

enum WidgetState { disabled, hovered, focused }

abstract class WidgetStateProperty<T> {
  T resolve(Set<WidgetState> states);
}

abstract class ColorScheme {
  external Brightness brightness;
  external Color primary, shadow, outlineVariant, surface, onSurface;
  external Color surfaceContainer, surfaceContainerHigh, surfaceContainerLowest;
}

class ThemeData {
  ThemeData({brightness});
  external TargetPlatform platform;
  external Color hintColor;
  external ColorScheme colorScheme;
  external ({TextStyle? bodyMedium}) textTheme;
}

typedef MenuStyle = ButtonStyle;

abstract class ButtonStyle {
  external WidgetStateProperty<Color?>? backgroundColor, foregroundColor;
  external WidgetStateProperty<Color?>? iconColor, overlayColor, shadowColor;
  external WidgetStateProperty<double?>? iconSize, elevation;
  external WidgetStateProperty<Size?>? fixedSize, minimumSize;
  external WidgetStateProperty<EdgeInsets?>? padding;
  external WidgetStateProperty<ShapeBorder?>? shape;
  external WidgetStateProperty<BorderSide?>? side;
  external WidgetStateProperty<TextStyle?>? textStyle;
}

abstract class Theme extends Widget {
  external static ThemeData of(BuildContext context);
}

abstract class MenuTheme {
  external static ({MenuStyle? style}) of(BuildContext context);
}

typedef MenuBarTheme = MenuTheme;
typedef MenuButtonTheme = MenuTheme;

abstract class DividerTheme {
  external static ({Color? color}) of(BuildContext context);
}
