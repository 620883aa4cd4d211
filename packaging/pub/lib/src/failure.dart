/// Why menuc could not be started, and what to do about it.
class Failure implements Exception {
  const Failure(this.message, {required this.help});

  final String message;
  final String help;
}
