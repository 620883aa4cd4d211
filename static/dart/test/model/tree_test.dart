import 'package:menuc_runtime/src/core.dart';
import 'package:test/test.dart';

import '../support/nodes.dart';

class _Icon implements AppIcon {}

void main() {
  test('what is drawn has no empty menu and no spare separator', () {
    final drawn = [
      menu('Empty', [menu('Inner', [])]),
      menu('File', [
        const ProvidedNode('hide'),
        line,
        item('a'),
        line,
        menu('Recent', []),
        line,
        item('b'),
        line,
        menu('More', []),
      ]),
    ].drawable;
    expect(outline(drawn), 'File[a - b]');
  });

  test('every change that shows is a change, and a handler is none', () {
    List<Node> bar(Node node) => [
      menu('File', [node]),
    ];
    final plain = bar(item('a'));
    expect(plain.drawsLike(bar(item('a', handler: doesNothing))), true);
    for (final other in [
      item('b'),
      item('a', enabled: false),
      item('a', checked: true),
      item('a', shortcut: keys('a', ctrl)),
      item('a', icon: const SymbolIcon('star')),
      menu('a', []),
    ]) {
      expect(plain.looksLike(bar(other)), false);
    }
    final withIcon = bar(ItemNode(id: 'a', label: 'a', appIcon: _Icon()));
    expect(
      (plain.looksLike(withIcon), plain.drawsLike(withIcon)),
      (true, false),
    );
  });

  test("an asset's name is decoded, unless it was never encoded", () {
    String nameOf(String path) =>
        ImageFileIcon(path, isMonochrome: true).assetName;
    expect(nameOf('assets/a%20b.png'), 'assets/a b.png');
    expect(nameOf('100%.png'), '100%.png');
  });
}
