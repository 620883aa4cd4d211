import 'package:menuc_runtime/src/core.dart';
import 'package:test/test.dart';

import '../support/nodes.dart';

ItemNode use(String id) => item('use:$id', details: RowDetails(uses: id));

void main() {
  final popup = [
    menu('note', [
      item('Save'),
      line,
      use('Save'),
      use('Print'),
      line,
      use('Gone'),
    ]),
  ];
  final bar = [
    menu('File', [
      item(
        'Save',
        shortcut: keys('s', ctrl),
        details: const RowDetails(isHidden: true),
      ),
      item('Print', enabled: false),
    ]),
  ];

  test(
    "a use has the bar's label, state and handler, and goes if the bar lacks it",
    () {
      final ran = <String>[];
      final whole = withUsedItems(popup, bar, runInBar: ran.add);
      expect(outline(whole.drawable), 'note[Save - Save !Print]');
      expect(whole.itemWithId('use:Save')!.shortcut, keys('s', ctrl));
      for (final id in ['use:Save', 'use:Print']) {
        UserAction.choose(id).performIn(whole);
      }
      expect(ran, ['Save']);
    },
  );

  test('a pop-up answers only the shortcuts of its own items', () {
    expect(outline(ownItemsOf(popup)), 'Save');
  });

  test('the Menu key and Shift+F10 ask for a pop-up', () {
    expect(
      [
        KeyPress(KeyId.contextMenu, 0),
        KeyPress(KeyId.f10, shift),
        KeyPress(KeyId.f10, 0),
      ].map((press) => press.asksForPopup),
      [true, true, false],
    );
  });
}
