/// The example app of the first release, which must go on working unchanged.
///
/// It runs against the stand-in, with a server at `MENUC_URL`.
library;

import 'dart:io';

import 'package:flutter/widgets.dart';
import 'package:notes/main.dart' as app;

import 'harness.dart';
import 'host.dart';

void main() {
  app.main();
  runTests({
    'a new note puts the last among the recent ones': () async {
      expect(layout(shown, 'Open Recent'), '- !Clear Menu');
      await choose('New Note');
      expect(layout(shown, 'Open Recent'), '- Buy oat milk - Clear Menu');
      await choose('Buy oat milk');
      expect(layout(shown, 'Open Recent'), '- !Clear Menu');
    },
    'roles work with no code of the app': () async {
      Actions.registered[PasteTextIntent] = Action();
      await choose('Paste');
      expect(Actions.invoked.length, 1);
    },
    'it ticks an item and changes its language': () async {
      await choose('Large Text');
      await choose('Deutsch');
      expect(item('Große Schrift')['checked'], true);
    },
    'a save shows with the current bindings': () async {
      final file = File('menus/40-view.kdl');
      file.writeAsStringSync(
        file.readAsStringSync().replaceFirst('Deutsch', 'German'),
      );
      await eventually('the new label', () => '$shown'.contains('German'));
      expect(item('German')['checked'], true);
    },
  });
}
