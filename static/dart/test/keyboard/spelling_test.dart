import 'package:menuc_runtime/src/core.dart';
import 'package:test/test.dart';

import '../support/nodes.dart';

void main() {
  test('each platform spells a shortcut its way', () {
    final words = Spelling.inWords(meta: 'Win', control: 'Strg');
    for (final (shortcut, inSigns, inWords) in [
      (keys('s', 15), '⌃⌥⇧⌘S', 'Win+Strg+Alt+Shift+S'),
      (const Shortcut(KeyId.left, alt), '⌥←', 'Alt+Left'),
      (keys('ß', ctrl), '⌃ß', 'Strg+ß'),
      (const Shortcut(KeyId.f1, 0), 'F1', 'F1'),
    ]) {
      expect(Spelling.apple.spell(shortcut, nameOf: (_) => 'F1'), inSigns);
      expect(words.spell(shortcut, nameOf: (_) => 'F1'), inWords);
    }
  });

  test(
    'a key has the name that the language gives it, and is then another spelling',
    () {
      final german = Spelling.inWords(
        meta: 'Win',
        keys: {KeyId.delete: 'Entf'},
      );
      expect(
        german.spell(const Shortcut(KeyId.delete, 0), nameOf: (_) => 'Delete'),
        'Entf',
      );
      expect(german == Spelling.inWords(meta: 'Win'), false);
    },
  );
}
