/// Decides which of several `MenucBindings` binds an id.
library;

/// How one `MenucBindings` stands at some moment. [B] is a `MenuBinding`, and
/// [Owner] a `BuildContext`.
final class BindingScope<Id, B, Owner> {
  const BindingScope(
    this.bindings, {
    this.owner,
    this.focusDistance,
    this.isInDialog = false,
  });

  final Map<Id, B> bindings;

  /// Where it is in the app.
  final Owner? owner;

  /// How many other scopes lie between it and the focus. Null if it doesn't hold it.
  final int? focusDistance;

  /// Whether it is inside the dialog that is on top.
  final bool isInDialog;
}

/// The winning binding of each id that any scope has.
final class ScopedBindings<Id, B, Owner> {
  /// [scopes] are those in sight, the oldest first.
  ///
  /// One in the dialog wins, then the innermost that holds the focus, and then
  /// the newest.
  ScopedBindings(List<BindingScope<Id, B, Owner>> scopes) {
    final holders = [
      ...scopes.where((scope) => scope.focusDistance != null),
    ]..sort((one, other) => other.focusDistance!.compareTo(one.focusDistance!));
    final weakestFirst = [
      ...scopes.where((scope) => scope.focusDistance == null),
      ...holders,
    ];
    for (final scope in weakestFirst.where((scope) => !scope.isInDialog)) {
      _take(scope);
    }
    for (final scope in weakestFirst.where((scope) => scope.isInDialog)) {
      _take(scope);
      inDialog.addAll(scope.bindings.keys);
    }
  }

  final Map<Id, B> winners = {};

  /// The owner of each winner's scope.
  final Map<Id, Owner?> owners = {};

  /// The ids whose winner is inside the dialog that is on top.
  final Set<Id> inDialog = {};

  bool isSameAs(ScopedBindings<Id, B, Owner> other) =>
      winners.length == other.winners.length &&
      inDialog.length == other.inDialog.length &&
      inDialog.containsAll(other.inDialog) &&
      winners.keys.every(
        (id) =>
            identical(winners[id], other.winners[id]) &&
            owners[id] == other.owners[id],
      );

  void _take(BindingScope<Id, B, Owner> scope) {
    winners.addAll(scope.bindings);
    for (final id in scope.bindings.keys) {
      owners[id] = scope.owner;
    }
  }
}
