import 'package:menuc_runtime/src/core.dart';
import 'package:test/test.dart';

void main() {
  test('each id gets the message of the nearest locale that has it', () {
    final translations = Translations(
      {
        'zh': {'a': 'zh', 'b': 'zh', 'c': 'zh', 'd': 'zh'},
        'zh-TW': {'b': 'TW', 'c': 'TW', 'd': 'TW'},
        'zh_Hant': {'c': 'Hant', 'd': 'Hant'},
        'zh_Hant_TW': {'d': 'all'},
      },
      keys: {'1': 'a', '2': 'b', '3': 'c', '4': 'd', '5': 'e'},
    );
    Map<String, String> labels(String locale) =>
        translations.of(locale, modernise: (same) => same);
    expect(labels('zh_Hant_TW'), {
      '1': 'zh',
      '2': 'TW',
      '3': 'Hant',
      '4': 'all',
    });
    expect(labels('fr'), <String, String>{});
  });
}
