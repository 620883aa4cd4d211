import 'package:flutter/material.dart';

import 'menus/menus.dart';

void main() {
  WidgetsFlutterBinding.ensureInitialized();
  WidgetsBinding.instance.platformMenuDelegate = MenucDelegate();
  runApp(const NotesApp());
}

class NotesApp extends StatefulWidget {
  const NotesApp({super.key});

  @override
  State<NotesApp> createState() => _NotesAppState();
}

class _NotesAppState extends State<NotesApp> {
  final _editor = TextEditingController(text: 'Buy oat milk');
  final _recent = <String>[];
  var _largeText = false;
  var _german = false;

  /// Puts the current note among the recent ones, and shows [note].
  void _open(String note) => setState(() {
    _recent.remove(note);
    if (_editor.text.trim().isNotEmpty) _recent.insert(0, _editor.text);
    _editor.text = note;
  });

  MenuBinding _bind(MenuId id) => switch (id) {
    MenuId.fileNew => MenuBinding(onSelected: () => _open('')),
    MenuId.fileRecent => MenuBinding(
      items: [
        for (final note in _recent)
          PlatformMenuItem(
            label: note.trim().split('\n').first,
            onSelected: () => _open(note),
          ),
      ],
    ),
    MenuId.fileClearRecent => MenuBinding(
      onSelected: () => setState(_recent.clear),
      enabled: _recent.isNotEmpty,
    ),
    MenuId.viewLargeText => MenuBinding(
      onSelected: () => setState(() => _largeText = !_largeText),
      checked: _largeText,
    ),
    MenuId.viewGerman => MenuBinding(
      onSelected: () => setState(() => _german = !_german),
      checked: _german,
    ),
  };

  @override
  void dispose() {
    _editor.dispose();
    super.dispose();
  }

  @override
  Widget build(BuildContext context) => PlatformMenuBar(
    menus: [AppMenus(locale: Locale(_german ? 'de' : 'en'), bind: _bind)],
    child: MaterialApp(
      home: Scaffold(
        body: TextField(
          controller: _editor,
          autofocus: true,
          expands: true,
          maxLines: null,
          style: TextStyle(fontSize: _largeText ? 28 : 16),
        ),
      ),
    ),
  );
}
