/// The dialog that About opens where menuc draws the bar.
library;

import '../../packages/material_ui.dart';
import '../this_app.dart';

void showAbout(BuildContext context) {
  final title = context.findAncestorWidgetOfExactType<Title>()?.title ?? '';
  final name = title.isEmpty ? projectName : title;
  if (Localizations.of<Object>(context, MaterialLocalizations) != null) {
    return showAboutDialog(context: context, applicationName: name);
  }
  showGeneralDialog<void>(
    context: context,
    pageBuilder: (context, _, _) => _plainAbout(context, name ?? ''),
  );
}

/// Flutter's own dialog and its page of licences throw in an app without
/// Material's localizations, such as a `CupertinoApp`.
Widget _plainAbout(BuildContext context, String name) => Localizations(
  locale: const Locale('en'),
  delegates: const [
    DefaultMaterialLocalizations.delegate,
    DefaultWidgetsLocalizations.delegate,
  ],
  child: AlertDialog(
    title: Text(name),
    actions: [
      TextButton(
        autofocus: true,
        onPressed: () => Navigator.pop(context),
        child: const Text('Close'),
      ),
    ],
  ),
);
