import 'package:flutter/material.dart';

import 'menus/menus.dart';
import 'notebook.dart';

/// Each row has the pop-up `note` twice: as its context menu, and behind a ⋮.
class NoteList extends StatelessWidget {
  const NoteList(this.notebook, {super.key});

  final Notebook notebook;

  @override
  Widget build(BuildContext context) =>
      ListView(children: [...notebook.notes.map(_row)]);

  Widget _row(Note note) {
    MenuBinding bind(BuildContext context, NotePopupId id) => switch (id) {
      NotePopupId.pin => MenuBinding(
        onSelected: () => notebook.togglePin(note),
        checked: note.isPinned,
      ),
      NotePopupId.duplicate => MenuBinding(
        onSelected: () => notebook.add(note.text),
      ),
      NotePopupId.delete => MenuBinding(
        onSelected: () => notebook.delete(note),
        enabled: !note.isPinned,
      ),
    };

    return MenucContextMenu(
      key: ObjectKey(note),
      popup: MenucPopups.note,
      bind: bind,
      child: ListTile(
        title: Text(note.title, maxLines: 1, overflow: TextOverflow.ellipsis),
        selected: note == notebook.current,
        onTap: () => notebook.open(note),
        trailing: MenucMenuButton.popup(popup: MenucPopups.note, bind: bind),
      ),
    );
  }
}
