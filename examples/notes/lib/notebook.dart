import 'package:flutter/foundation.dart';

class Note {
  Note(this.text);

  String text;
  bool isPinned = false;

  String get title => text.trim().isEmpty ? '…' : text.trim().split('\n').first;
}

/// The notes, and the one that is being edited.
class Notebook extends ChangeNotifier {
  final _notes = [
    Note('Buy oat milk'),
    Note('Call the dentist'),
    Note('Water the fern'),
  ];
  late Note current = _notes.first;

  /// Whether the user has come to the [current] note to write in it.
  bool isWriting = true;

  /// The newest first.
  final recent = <Note>[];

  /// The pinned ones first.
  List<Note> get notes => [
    ..._notes.where((note) => note.isPinned),
    ..._notes.where((note) => !note.isPinned),
  ];

  void open(Note note, {bool toWrite = false}) {
    if (note == current) return;
    recent.remove(note);
    if (_notes.contains(current)) recent.insert(0, current);
    current = note;
    isWriting = toWrite;
    notifyListeners();
  }

  void add(String text) {
    _notes.add(Note(text));
    open(_notes.last, toWrite: true);
  }

  void togglePin(Note note) {
    note.isPinned = !note.isPinned;
    notifyListeners();
  }

  void delete(Note note) {
    _notes.remove(note);
    recent.remove(note);
    if (_notes.isEmpty) _notes.add(Note(''));
    if (note == current) open(_notes.first);
    notifyListeners();
  }

  void clearRecent() {
    recent.clear();
    notifyListeners();
  }

  void write(Note note, String text) {
    note.text = text;
    notifyListeners();
  }
}
