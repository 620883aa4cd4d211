//! Labels that follow the app's language with no `l10n=`.

use serde_json::json;

use crate::support::server::Server;
use crate::support::{App, labels};

const BAR: &str = r#"menu "Notes" identifier=application { provided about; provided quit; }
menu "File" identifier=file
menu "Text" identifier=edit remove-defaults=#true { item role=copy; item "Paste Here" role=paste; }
menu "Help" identifier=help
"#;

fn app(locales: &str) -> App {
    let app = App::with_bar(BAR).with("pubspec.yaml", "name: notes").with("menuc.kdl", "platforms macos windows");
    locales.split(' ').for_each(|locale| app.write(&format!("lib/l10n/app_{locale}.arb"), "{}"));
    app
}

#[track_caller]
fn shown(app: &App, arguments: &str) -> String {
    labels(&app.payload(arguments)).join(", ")
}

#[test]
fn each_platform_has_its_own_words_in_the_apps_languages_alone() {
    let app = app("en de ja zh zh_TW iw");
    let english = "File, Exit, Text, Copy, Paste Here, Help, About Notes";
    let german = "Datei, Beenden, Text, Kopieren, Paste Here, Hilfe, Info zu Notes";
    assert_eq!(shown(&app, "--platform windows"), english);
    assert_eq!(shown(&app, "--platform windows --locale fr"), english);
    assert_eq!(shown(&app, "--platform windows --locale de-AT"), german);
    assert_eq!(shown(&app, "--locale de"), "Notes, Ablage, Text, Kopieren, Paste Here, Hilfe");
    for (locale, word) in [("ja", "Notes について"), ("zh_CN", "文件"), ("zh_Hant_TW", "檔案"), ("he", "קובץ")]
    {
        assert!(shown(&app, &format!("--platform windows --locale {locale}")).contains(word), "{locale}");
    }
    app.run("build --deny-warnings").exits(0);
    let dart = app.read("lib/menus/menus.g.dart");
    for part in ["'menu:file': '@windows.file'", "'@macos.file': 'Ablage'", "'@windows.file': 'd'", "letters: _letters"]
    {
        assert!(dart.contains(part), "{part}");
    }
    assert!(!dart.contains("Fichier"));
}

#[test]
fn without_l10n_a_broken_file_is_no_fault_and_still_gives_its_language() {
    let gen_l10n = app("en").with("lib/l10n/app_de.arb", "{ oops").with("lib/l10n/notes.arb", "{ oops");
    let slang = app("xx").with("slang.yaml", "base_locale: en").with("lib/i18n/en.i18n.json", "{}");
    let folder = app("xx").with("menuc.kdl", "translations words").with("words/de.json", "{ oops");
    for app in [gen_l10n, slang.with("lib/i18n/de.i18n.json", "{ oops"), folder] {
        assert_eq!(app.findings(), [""; 0]);
        assert!(shown(&app, "--locale de").contains("Ablage"));
    }
    assert_eq!(app("en").with("l10n.yaml", "[").findings(), [""; 0]);
}

#[test]
fn a_message_wins_and_the_standard_label_fills_its_gaps() {
    let app = app("de_AT fr")
        .with("menus/bar.kdl", BAR.replace("role=copy", "role=copy l10n=copy"))
        .with("lib/l10n/app_en.arb", r#"{"copy": "Duplicate"}"#)
        .with("lib/l10n/app_de.arb", r#"{"copy": "Abschreiben"}"#);
    assert_eq!(app.findings(), [""; 0]);
    for (locale, word) in [("en", "Duplicate"), ("de_AT", "Abschreiben"), ("fr", "Copier")] {
        assert!(shown(&app, &format!("--locale {locale}")).contains(word), "{locale}");
    }
    app.write("lib/l10n/app_sw.arb", "{}");
    app.run("check").says("no translation for sw,");
}

#[test]
fn language_names_the_language_of_the_menus() {
    let app = App::with_bar(BAR.replace("Text", "Bearbeiten")).with("menuc.kdl", "platforms ipados\nlanguage de");
    assert_eq!(app.findings(), [""; 0]);
    assert_eq!(shown(&app, ""), "Notes, Ablage, Bearbeiten, Kopieren, Paste Here, Hilfe");
    for (setting, finding) in [
        ("language German", "bad-project-file:1"),
        ("language sw", "ineffective-property:1"),
        ("language de fr", "bad-project-file:1"),
    ] {
        app.write("menuc.kdl", setting);
        assert_eq!(app.findings(), [finding]);
    }
}

#[test]
fn a_frame_follows_a_new_translation_file_and_a_new_language() {
    let app = app("en ja").with("menus/more.kdl", "menu More { item role=cut }");
    app.write("menuc.kdl", "platforms windows");
    let server = Server::start(&app, "");
    let mut client = server.connect("platform=windows");
    let frame = client.expect("Menu.Set");
    assert_eq!(frame["details"]["menu:edit"], json!({ "usualKey": "e" }));
    assert_eq!(frame["translations"]["ja"]["provided:quit"], "終了");
    assert_eq!(frame["letters"]["ja"]["provided:quit"], "x");

    app.save("lib/l10n/app_de.arb", "{}");
    let frame = client.expect("Menu.Set");
    assert_eq!(frame["translations"]["de"]["menu:file"], "Datei");
    assert_eq!(frame["letters"]["de"]["menu:file"], "d");

    app.save("menuc.kdl", "platforms windows\nlanguage de");
    let frame = client.expect("Menu.Set");
    assert!(labels(&frame["args"]).contains(&"Ausschneiden"));
    assert_eq!(frame["details"]["menu:edit"], json!({ "usualKey": "b" }));
}
