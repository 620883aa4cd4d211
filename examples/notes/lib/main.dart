import 'package:flutter/material.dart';
import 'package:flutter_localizations/flutter_localizations.dart';

import 'menus/menus.dart';
import 'notes_page.dart';
import 'palette.dart';

void main() => runApp(const NotesApp());

class NotesApp extends StatefulWidget {
  const NotesApp({super.key});

  @override
  State<NotesApp> createState() => _NotesAppState();
}

class _NotesAppState extends State<NotesApp> {
  var _largeText = false;
  var _language = 'en';

  MenuBinding _bind(BuildContext context, MenuId id) => switch (id) {
    MenuId.viewLargeText => MenuBinding(
      onSelected: () => setState(() => _largeText = !_largeText),
      checked: _largeText,
    ),
    MenuId.viewEnglish => _choiceOf('en'),
    MenuId.viewGerman => _choiceOf('de'),
    MenuId.helpFindCommand => MenuBinding(
      onSelected: () => showPalette(context),
    ),
    // The page binds these.
    MenuId.fileNew ||
    MenuId.fileRecent ||
    MenuId.fileClearRecent => const MenuBinding(),
  };

  MenuBinding _choiceOf(String language) => MenuBinding(
    onSelected: () => setState(() => _language = language),
    checked: _language == language,
  );

  @override
  Widget build(BuildContext context) => MaterialApp(
    title: 'Notes',
    locale: Locale(_language),
    supportedLocales: const [Locale('en'), Locale('de')],
    localizationsDelegates: GlobalMaterialLocalizations.delegates,
    builder: (context, child) =>
        MenucBar(bind: _bind, showBar: !isNarrow(context), child: child!),
    home: NotesPage(fontSize: _largeText ? 28 : 16),
  );
}
