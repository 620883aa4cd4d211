// This file is yours. `menuc init` wrote it once, and menuc never changes it.

// IMPORTS

export 'MENUS' show MenucBar;

/// Says what each menu item does. For example:
///
/// ```dart
/// MenuId.fileSave => MenuBinding(onSelected: save, enabled: isDirty),
/// ```
///
/// Every `id=` in the menu files is a [MenuId], and needs a case here. This
/// runs while [MenucBar] builds, so it can watch your state through [context].
MenuBinding bindMenus(BuildContext context, MenuId id) => switch (id) {
  // CASES
};
