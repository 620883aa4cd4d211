import 'package:flutter/material.dart';

import 'notebook.dart';

/// Each note has an editor of its own, so that Undo never brings another's text.
class NoteEditor extends StatefulWidget {
  NoteEditor(this.notebook, this.note, {required this.fontSize})
    : super(key: ObjectKey(note));

  final Notebook notebook;
  final Note note;
  final double fontSize;

  @override
  State<NoteEditor> createState() => _NoteEditorState();
}

class _NoteEditorState extends State<NoteEditor> {
  late final _text = TextEditingController(text: widget.note.text);
  final _focus = FocusNode();

  @override
  void initState() {
    super.initState();
    // A field can't take the keyboard until it has been laid out.
    WidgetsBinding.instance.addPostFrameCallback((_) {
      if (mounted && widget.notebook.isWriting) _focus.requestFocus();
    });
  }

  @override
  void dispose() {
    _text.dispose();
    _focus.dispose();
    super.dispose();
  }

  @override
  Widget build(BuildContext context) => TextField(
    controller: _text,
    focusNode: _focus,
    onChanged: (text) => widget.notebook.write(widget.note, text),
    expands: true,
    maxLines: null,
    textAlignVertical: TextAlignVertical.top,
    decoration: const InputDecoration(filled: true, border: InputBorder.none),
    style: TextStyle(fontSize: widget.fontSize),
  );
}
