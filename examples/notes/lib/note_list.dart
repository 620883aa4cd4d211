import 'package:flutter/material.dart';

import 'menus/menus.dart';
import 'notebook.dart';

class NoteList extends StatelessWidget {
  const NoteList(this.notebook, {super.key});

  final Notebook notebook;

  @override
  Widget build(BuildContext context) => ListView(
    children: [for (final note in notebook.notes) _NoteRow(notebook, note)],
  );
}

/// It has the pop-up `note` twice: as its context menu, and behind a ⋮.
class _NoteRow extends StatefulWidget {
  _NoteRow(this.notebook, this.note) : super(key: ObjectKey(note));

  final Notebook notebook;
  final Note note;

  @override
  State<_NoteRow> createState() => _NoteRowState();
}

class _NoteRowState extends State<_NoteRow> {
  final _focus = FocusNode();

  Notebook get _notebook => widget.notebook;

  Note get _note => widget.note;

  @override
  void dispose() {
    _focus.dispose();
    super.dispose();
  }

  MenuBinding _bind(BuildContext context, NotePopupId id) => switch (id) {
    NotePopupId.pin => MenuBinding(
      onSelected: () => _notebook.togglePin(_note),
      checked: _note.isPinned,
    ),
    NotePopupId.duplicate => MenuBinding(
      onSelected: () => _notebook.add(_note.text),
    ),
    NotePopupId.delete => MenuBinding(
      onSelected: () => _notebook.delete(_note),
      enabled: !_note.isPinned,
    ),
  };

  /// The pop-up's keys go to the row that has the focus, and a click gives none.
  void _open() {
    _focus.requestFocus();
    _notebook.open(_note);
  }

  @override
  Widget build(BuildContext context) => MenucContextMenu(
    target: _note,
    popup: MenucPopups.note,
    bind: _bind,
    child: ListTile(
      focusNode: _focus,
      leading: _note.isPinned ? const Icon(Icons.push_pin) : null,
      title: Text(_note.title, maxLines: 1, overflow: TextOverflow.ellipsis),
      selected: _note == _notebook.current,
      onTap: _open,
      trailing: MenucMenuButton.popup(
        target: _note,
        popup: MenucPopups.note,
        bind: _bind,
      ),
    ),
  );
}
