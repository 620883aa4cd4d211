/// How an app names one of its pop-ups.
library;

/// One `popup` of the KDL, whose ids are the values of [Id]. `MenucPopups` has
/// them all.
final class MenucPopup<Id extends Enum> {
  /// Only the generated menus call this.
  const MenucPopup(this.name, this._ids);

  /// As in the KDL.
  final String name;
  final Map<String, Id> _ids;
}

extension PopupIds<Id extends Enum> on MenucPopup<Id> {
  /// Null for an id that is not written in the KDL, or is newer than the app.
  Id? idOf(String id) => _ids[id];
}
