/// The items and menus that every platform knows.
library;

/// What an item does when the app binds nothing to it.
enum Role {
  undo,
  redo,
  cut,
  copy,
  paste,
  delete,
  selectAll,
  about,
  quit;

  /// Null for a role from a newer menuc.
  static Role? named(String? name) =>
      name == 'select-all' ? selectAll : values.asNameMap()[name];

  /// Whether it acts on the text that has the focus.
  bool get isEditing => this != about && this != quit;
}

/// The values of `identifier=`.
enum StandardMenu {
  application,
  file,
  edit,
  format,
  view,
  services,
  window,
  help;

  /// Null for a menu of the app's own.
  static StandardMenu? named(String? name) => values.asNameMap()[name];
}
