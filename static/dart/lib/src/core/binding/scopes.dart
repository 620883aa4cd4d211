/// Decides which of several `MenucBindings` binds an id.
library;

/// How one `MenucBindings` stands at some moment. [B] is a `MenuBinding`, and
/// [Owner] a `BuildContext`.
final class BindingScope<Id, B, Owner> {
  const BindingScope(
    this.bindings, {
    this.owner,
    this.focusDistance,
    this.isUnderDialog = false,
  });

  final Map<Id, B> bindings;

  /// Where it is in the app.
  final Owner? owner;

  /// How many other scopes lie between it and the focus. Null if it doesn't hold it.
  final int? focusDistance;

  final bool isUnderDialog;
}

/// The winning binding of each id that any scope has.
final class ScopedBindings<Id, B, Owner> {
  /// [scopes] are those in sight, the oldest first.
  ///
  /// One that no dialog covers wins, then the innermost that holds the focus, and then
  /// the newest.
  ScopedBindings(List<BindingScope<Id, B, Owner>> scopes) {
    final holders = [
      ...scopes.where((scope) => scope.focusDistance != null),
    ]..sort((one, other) => other.focusDistance!.compareTo(one.focusDistance!));
    final weakestFirst = [
      ...scopes.where((scope) => scope.focusDistance == null),
      ...holders,
    ];
    for (final scope in weakestFirst.where((scope) => scope.isUnderDialog)) {
      _take(scope);
    }
    for (final scope in weakestFirst.where((scope) => !scope.isUnderDialog)) {
      _take(scope);
      uncovered.addAll(scope.bindings.keys);
    }
  }

  final Map<Id, B> winners = {};

  /// The owner of each winner's scope.
  final Map<Id, Owner?> owners = {};

  /// The ids whose winner no dialog covers. They stay live while one shows.
  final Set<Id> uncovered = {};

  bool isSameAs(ScopedBindings<Id, B, Owner> other) =>
      winners.length == other.winners.length &&
      uncovered.length == other.uncovered.length &&
      uncovered.containsAll(other.uncovered) &&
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
