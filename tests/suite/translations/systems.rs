//! intl_utils, easy_localization and other folders, and what all the systems share.

use crate::support::server::Server;
use crate::support::{App, PUBSPEC, bar, labels};

pub const NONE: [&str; 0] = [];

/// An app with these files, whose bar has an item labelled `KDL` for each key.
pub fn app(keys: &str, files: &[(&str, &str)]) -> App {
    let item = |(index, key)| format!("item KDL id=i{index} l10n=\"{key}\"\n");
    let items: String = keys.split(' ').enumerate().map(item).collect();
    let app = App::with_bar(bar(&items)).with("pubspec.yaml", PUBSPEC);
    files.iter().fold(app, |app, (name, content)| match *name {
        "pubspec.yaml" => app.with(name, format!("{PUBSPEC}{content}")),
        _ => app.with(name, content),
    })
}

/// The labels of the items in a locale, with `|` between them.
#[track_caller]
pub fn shown(app: &App, locale: &str) -> String {
    labels(&app.payload(&format!("--locale {locale}")))[1..].join("|")
}

/// Each diagnostic's message, on a line of its own.
pub fn messages(app: &App) -> String {
    app.diagnostics().iter().map(|each| format!("{}\n", each["message"].as_str().unwrap())).collect()
}

const FOLDER: (&str, &str) = ("menuc.kdl", "translations \"i18n\"");

#[test]
fn intl_utils_has_its_own_folder_main_locale_and_syntax() {
    let files = [
        ("pubspec.yaml", "flutter_intl:\n  arb_dir: res\\arb\n  main_locale: de_DE\n"),
        (
            "res/arb/intl_de_DE.arb",
            r#"{"a": "In { } setzen", "b": "B", "c": "{ name }", "d": "{n, plural, other{x}}"}"#,
        ),
        ("res/arb/intl_fr.arb", r#"{"a": "L'accolade }", "b": null}"#),
        ("res/arb/intl_zh_CN.arb", r#"{"@@locale": "zh", "a": "甲", "b": "乙"}"#),
        ("res/arb/other_es.arb", "not read"),
    ];
    let plain = app("a b", &files);
    assert_eq!(
        ["de_DE", "fr", "zh_CN"].map(|tag| shown(&plain, tag)),
        ["In { } setzen|B", "L'accolade }|KDL", "甲|乙"]
    );
    assert_eq!(plain.findings(), ["missing-translation:3"]);
    assert_eq!(app("c d e", &files).findings(), ["bad-message:2", "bad-message:3", "unknown-message:4"]);

    plain.write("res/arb/intl_fr.arb", r#"{"@@locale": "de_DE", "a": "Copie"}"#);
    assert_eq!(plain.findings(), ["bad-translation:1"]);
    assert_eq!(shown(&plain, "de_DE"), "In { } setzen|B");
}

#[test]
fn a_folder_may_mix_formats_and_ways_of_naming_a_locale() {
    let app = app(
        "menu.open",
        &[
            FOLDER,
            ("i18n/en-US.json", r#"{"menu": {"open": "Open"}}"#),
            ("i18n/pt_br.yml", "menu:\n  open: Abrir\n"),
            ("i18n/ckb-KU.json", r#"{"menu": {"open": "nested"}, "menu.open": "flat"}"#),
            ("i18n/app_de.arb", r#"{"menu.open": "Öffnen"}"#),
            ("i18n/fr.yaml", "shared: &shared\n  open: Ouvrir\u{a0}!\nmenu: *shared\n"),
            ("i18n/_missing_translations_it.json", "not read"),
            ("i18n/README.md", "not read"),
        ],
    );
    let labels = ["en_US", "pt_BR", "ckb_KU", "de", "fr"].map(|locale| shown(&app, locale));
    assert_eq!(labels, ["Open", "Abrir", "flat", "Öffnen", "Ouvrir\u{a0}!"]);
    assert_eq!(app.findings(), NONE);

    std::fs::remove_file(app.path("pubspec.yaml")).unwrap();
    assert_eq!(shown(&app, "de"), "Öffnen");
    app.write("i18n/settings.json", "{}");
    assert_eq!(messages(&app), "this file names no locale, so it is left out\n");
}

#[test]
fn easy_localizations_links_are_followed_and_its_placeholders_are_known() {
    let english = r#"{"app": "my notes", "a": "About @.capitalize:app", "b": "@.upper:(app)!", "c": "a@b.c { } $5",
        "d": "Open {}", "e": "Open {name}", "f": {"one": "Day", "other": "Days"}, "g": "@:nothing", "h": "@:h", "i": 1}"#;
    let files =
        [FOLDER, ("i18n/en.json", english), ("i18n/de.json", r#"{"app": "notizen", "a": "Über @:app", "z": "Z"}"#)];
    let good = app("a b c f.one z", &files);
    assert_eq!(shown(&good, "en"), "About My notes|MY NOTES!|a@b.c { } $5|Day|KDL");
    assert_eq!(shown(&good, "de"), "Über notizen|KDL|KDL|KDL|Z");
    for (key, fault) in [
        ("d", "has placeholders"),
        ("e", "has placeholders"),
        ("f", "has a form for each number"),
        ("g", "links to `nothing`"),
        ("h", "go round in a circle"),
        ("i", "is not a string"),
    ] {
        assert!(messages(&app(key, &files)).contains(fault), "{key}");
    }
}

#[test]
fn easy_localizations_linked_files_are_read_from_the_locales_own_folder() {
    let top = r#"{"menu": ":/menu.json", "face": ":/"}"#;
    let files = [
        FOLDER,
        ("i18n/en.json", top),
        ("i18n/en/menu.json", r#"{"open": "Open", "more": {"edit": ":/deep/edit.json"}}"#),
        ("i18n/en/deep/edit.json", r#"{"again": "@:menu.open Again"}"#),
        ("i18n/de-CH.json", top),
        ("i18n/de-CH/menu.json", r#"{"open": "Öffnen", "more": {"edit": {"again": "Erneut"}}}"#),
    ];
    let app = app("menu.open menu.more.edit.again face", &files);
    assert_eq!(messages(&app), "");
    assert_eq!(shown(&app, "en"), "Open|Open Again|:/");
    assert_eq!(shown(&app, "de_CH"), "Öffnen|Erneut|:/");

    app.write("i18n/en/deep/edit.json", r#"{"again": "Again", "loop": ":/menu.json", "lost": ":/lost.json"}"#);
    let found = messages(&app);
    assert!(found.contains("`i18n/en/menu.json` is linked twice"), "{found}");
    assert!(found.contains("there is no file `i18n/en/lost.json`"), "{found}");
}

#[test]
fn finding_no_translations_is_one_error_that_says_where_menuc_looked_and_what_to_set() {
    for (files, place, remedy) in [
        (&[][..], "gen-l10n's lib/l10n/app_en.arb", "`translations \"FOLDER\"`"),
        (&[("pubspec.yaml", "flutter_intl:\n")], "and intl_utils' lib/l10n/intl_en.arb", "`main_locale`"),
        (&[("slang.yaml", "input_directory: i18n")], "`*.i18n.json` for `en` in i18n", "in slang.yaml"),
        (&[("slang.yaml", "input_file_pattern: .csv"), ("lib/en.csv", "a,A")], "`*.csv`", "not CSV"),
        (&[FOLDER], "named after a locale in i18n", "correct `translations`"),
        (&[FOLDER, ("i18n/langs.csv", "key,en")], "in i18n", "doesn't read CSV"),
    ] {
        let found = app("a b", files).diagnostics();
        let [error] = &found[..] else { panic!("{found:?}") };
        assert!(error["message"].as_str().unwrap().contains(place), "{error}");
        assert!(error["help"].as_str().unwrap().contains(remedy), "{error}");
    }
}

#[test]
fn a_file_that_cannot_be_read_is_one_error_at_its_place() {
    let aliases: String = (1..40).map(|n| format!("a{n}: &a{n} {{x: *a{0}, y: *a{0}}}\n", n - 1)).collect();
    let deep = format!("{}1{}", "{\"a\":".repeat(10_000), "}".repeat(10_000));
    for (name, content, finding) in [
        ("de.json", "{\n\"a\": \"A\",\n}", "bad-project-file:3"),
        ("de.yaml", "a: A\nb: c: d\n", "bad-project-file:2"),
        ("de.yaml", "a: A\nb: B\na: C\n", "bad-project-file:3"),
        ("de.yaml", "m:\n\ta: A\n  b: B\n", "bad-project-file:3"),
        ("de.yaml", "a:A\n", "bad-project-file:1"),
        ("de.yaml", &format!("a0: &a0 x\n{aliases}"), "limit"),
        ("de.json", &deep, "limit:1"),
    ] {
        let name = format!("i18n/{name}");
        let app = app("a", &[FOLDER, ("i18n/en.json", r#"{"a": "A"}"#), (&name, content)]);
        let findings = app.findings();
        assert!(findings.len() == 1 && findings[0].starts_with(finding), "{findings:?}");
        assert_eq!(app.diagnostics()[0]["file"], name);
    }
}

#[test]
fn the_server_follows_each_systems_files_and_settings() {
    let intl_utils = ("pubspec.yaml", "flutter_intl:\n  enabled: true\n");
    let slang = ("slang.yaml", "input_file_pattern: .i18n.yaml");
    // These are both JSON and YAML.
    for (settings, name) in
        [(intl_utils, "lib/l10n/intl_*.arb"), (slang, "lib/deep/i18n/*.i18n.yaml"), (FOLDER, "i18n/*.json")]
    {
        let app = app("a", &[settings, (&name.replace('*', "en"), r#"{"a": "Open"}"#)]);
        let server = Server::start(&app, "");
        let mut client = server.client();
        let mut until = |locale: &str, label: &str| {
            while client.until_method("Menu.Set")["translations"][locale]["i0"] != label {}
        };
        app.save(&name.replace('*', "en"), r#"{"a": "Browse"}"#);
        until("en", "Browse");
        app.save(&name.replace('*', "de"), r#"{"a": "Öffnen"}"#);
        until("de", "Öffnen");
        app.save("other/fr.json", r#"{"a": "Ouvrir"}"#);
        app.save("menuc.kdl", "translations other");
        until("fr", "Ouvrir");
    }
}
