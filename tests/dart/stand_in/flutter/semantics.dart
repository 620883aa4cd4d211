/// What a screen reader is told, which is only declared.
library;

enum SemanticsRole { menuBar, menu, menuItem, menuItemCheckbox, menuItemRadio }

abstract class SemanticsConfiguration {
  external void Function()? onLongPress;
  external Map<CustomSemanticsAction, void Function()> customSemanticsActions;
}

class CustomSemanticsAction {
  CustomSemanticsAction({label});
}

class OrdinalSortKey {
  const OrdinalSortKey(double order);
}

class FocusSemanticEvent {
  const FocusSemanticEvent();
}

abstract class SemanticsBinding {
  external static ({bool semanticsEnabled}) instance;
}
