/// What a screen reader is told that a widget is.
library;

enum SemanticsRole { menuBar, menu, menuItem, menuItemCheckbox, menuItemRadio }

abstract class SemanticsConfiguration {
  external void Function()? onLongPress;
}
