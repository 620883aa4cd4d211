import 'package:flutter/foundation.dart';
import 'package:flutter/material.dart';

import 'menus/menus.dart';
import 'note_editor.dart';
import 'note_list.dart';
import 'notebook.dart';

/// Whether the window is as narrow as a phone's.
bool isNarrow(BuildContext context) => MediaQuery.sizeOf(context).width < 500;

/// The list and the editor. It binds the File menu, since it has the notes.
class NotesPage extends StatefulWidget {
  const NotesPage({super.key, required this.fontSize});

  final double fontSize;

  @override
  State<NotesPage> createState() => _NotesPageState();
}

class _NotesPageState extends State<NotesPage> {
  final _notebook = Notebook();

  @override
  void dispose() {
    _notebook.dispose();
    super.dispose();
  }

  Map<MenuId, MenuBinding> get _bindings => {
    MenuId.fileNew: MenuBinding(onSelected: () => _notebook.add('')),
    MenuId.fileRecent: MenuBinding(
      items: [
        for (final note in _notebook.recent)
          PlatformMenuItem(
            label: note.title,
            onSelected: () => _notebook.open(note, toWrite: true),
          ),
      ],
    ),
    MenuId.fileClearRecent: MenuBinding(
      onSelected: _notebook.clearRecent,
      enabled: _notebook.recent.isNotEmpty,
    ),
  };

  @override
  Widget build(BuildContext context) => ListenableBuilder(
    listenable: _notebook,
    builder: (context, _) => MenucBindings(
      bindings: _bindings,
      child: Scaffold(
        appBar: _needsMenuButton(context)
            ? AppBar(
                title: const Text('Notes'),
                actions: const [MenucMenuButton()],
              )
            : null,
        body: Flex(
          direction: isNarrow(context) ? Axis.vertical : Axis.horizontal,
          children: [
            Expanded(flex: 2, child: NoteList(_notebook)),
            Expanded(
              flex: 3,
              child: NoteEditor(
                _notebook,
                _notebook.current,
                fontSize: widget.fontSize,
              ),
            ),
          ],
        ),
      ),
    ),
  );

  /// Android draws no bar, however wide it is.
  bool _needsMenuButton(BuildContext context) =>
      isNarrow(context) ||
      Theme.of(context).platform == TargetPlatform.android && !kIsWeb;
}
