/// The words for a row's states, which Flutter's localizations lack.
library;

/// For the languages that have standard labels. The table is model-written.
const _wordsByLanguage = {
  'ar': 'قائمة|محدد|غير محدد|غير متاح',
  'bg': 'меню|отметнато|без отметка|недостъпно',
  'ca': 'menú|marcat|no marcat|no disponible',
  'cs': 'nabídka|zaškrtnuto|nezaškrtnuto|nedostupné',
  'da': 'menu|markeret|ikke markeret|utilgængelig',
  'de': 'Menü|aktiviert|nicht aktiviert|nicht verfügbar',
  'el': 'μενού|επιλεγμένο|μη επιλεγμένο|μη διαθέσιμο',
  'en': 'menu|checked|not checked|unavailable',
  'es': 'menú|marcado|no marcado|no disponible',
  'fa': 'منو|علامت\u200cدار|بدون علامت|در دسترس نیست',
  'fi': 'valikko|valittu|ei valittu|ei käytettävissä',
  'fr': 'menu|coché|non coché|indisponible',
  'he': 'תפריט|מסומן|לא מסומן|לא זמין',
  'hi': 'मेनू|चेक किया गया|चेक नहीं किया गया|अनुपलब्ध',
  'hr': 'izbornik|označeno|nije označeno|nedostupno',
  'hu': 'menü|bejelölve|nincs bejelölve|nem érhető el',
  'id': 'menu|dicentang|tidak dicentang|tidak tersedia',
  'it': 'menu|selezionato|non selezionato|non disponibile',
  'ja': 'メニュー|チェックあり|チェックなし|使用不可',
  'ko': '메뉴|선택됨|선택 안 됨|사용할 수 없음',
  'ms': 'menu|ditandakan|tidak ditandakan|tidak tersedia',
  'nb': 'meny|avmerket|ikke avmerket|utilgjengelig',
  'nl': 'menu|aangevinkt|niet aangevinkt|niet beschikbaar',
  'pl': 'menu|zaznaczone|niezaznaczone|niedostępne',
  'pt': 'menu|marcado|não marcado|indisponível',
  'ro': 'meniu|bifat|nebifat|indisponibil',
  'ru': 'меню|отмечено|не отмечено|недоступно',
  'sk': 'ponuka|začiarknuté|nezačiarknuté|nedostupné',
  'sl': 'meni|označeno|ni označeno|ni na voljo',
  'sv': 'meny|markerad|inte markerad|inte tillgänglig',
  'th': 'เมนู|เลือกแล้ว|ไม่ได้เลือก|ไม่พร้อมใช้งาน',
  'tr': 'menü|işaretli|işaretli değil|kullanılamıyor',
  'uk': 'меню|позначено|не позначено|недоступно',
  'vi': 'menu|đã chọn|chưa chọn|không khả dụng',
  'zh': '菜单|已选中|未选中|不可用',
  'zh_Hant': '選單|已勾選|未勾選|無法使用',
};

final class ReaderWords {
  /// English for a language that the table lacks.
  ReaderWords.of(String? language, {String? script})
    : _words =
          (_wordsByLanguage['${language}_$script'] ??
                  _wordsByLanguage[language] ??
                  _wordsByLanguage['en']!)
              .split('|');

  final List<String> _words;

  String get menu => _words[0];

  String get checked => _words[1];

  String get notChecked => _words[2];

  String get unavailable => _words[3];
}
