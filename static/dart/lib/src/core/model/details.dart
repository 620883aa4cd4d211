/// What the KDL says about a row beyond the plugin's payload.
library;

/// No binding changes these, so a build passes them on as they are.
final class RowDetails {
  const RowDetails({this.isCheckable = false});

  /// Whether the KDL has `checked`, even as false.
  final bool isCheckable;
}
