//! `l10n=` and gen-l10n's ARB files.

use super::systems::{self, NONE, messages, shown};
use crate::support::{App, PUBSPEC, bar, labels};

fn app(files: &[(&str, &str)]) -> App {
    let app = App::with_bar(bar("item \"Colour\" id=a l10n=colour\nitem \"Size\" id=b l10n=size"))
        .with("pubspec.yaml", PUBSPEC);
    let app = app.with("l10n.yaml", "arb-dir: i18n\ntemplate-arb-file: my_app_en.arb\nuse-escaping: true\n");
    app.write(
        "i18n/my_app_en.arb",
        r#"{"colour": "Color", "@colour": {"description": "x"}, "size": "Size", "unused": "{n}"}"#,
    );
    files.iter().fold(app, |app, (name, json)| app.with(&format!("i18n/{name}"), json))
}

#[test]
fn a_locale_falls_back_to_its_language_and_then_to_the_kdl() {
    let app = app(&[
        ("my_app_pt.arb", r#"{"colour": "Cor", "size": "Tamanho"}"#),
        ("brazil.arb", r#"{"@@locale": "pt-BR", "size": "Medida"}"#),
        ("my_app_zh.arb", r#"{"colour": "颜色"}"#),
        ("my_app_zh_TW.arb", r#"{"colour": "顏色", "size": " "}"#),
    ]);
    for (locale, expected) in [
        ("pt_BR", ["Cor", "Medida"]),
        ("pt-br", ["Cor", "Medida"]),
        ("pt_PT", ["Cor", "Tamanho"]),
        ("zh-Hant-TW", ["顏色", "Size"]),
        ("en_US", ["Color", "Size"]),
        ("fr", ["Colour", "Size"]),
    ] {
        assert_eq!(labels(&app.payload(&format!("--locale {locale}")))[1..], expected, "{locale}");
    }
    assert_eq!(labels(&app.payload(""))[1], "Colour");
    let [missing] = &app.diagnostics()[..] else { panic!("{:?}", app.findings()) };
    assert!(missing["message"].as_str().unwrap().starts_with("`size` has no translation for zh or zh_TW,"));
}

#[test]
fn quotes_escape_braces_when_the_app_says_so() {
    let app = app(&[("my_app_fr.arb", r#"{"colour": "L''accolade '{'", "size": "Taille"}"#)]);
    assert_eq!(labels(&app.payload("--locale fr"))[1], "L'accolade {");
    app.write("l10n.yaml", "arb-dir: i18n\ntemplate-arb-file: my_app_en.arb\n");
    assert_eq!(app.findings(), ["bad-translation:2"]);
}

#[test]
fn a_broken_arb_file_is_one_error_at_its_place() {
    for (json, line) in [("{\n  \"size\": \"é\",\n}", 3), ("{\n\"a\": 1\n\"b\": 2}", 3), ("[]", 1)] {
        let found = app(&[("my_app_de.arb", json)]).diagnostics();
        assert_eq!(
            (found.len(), found[0]["file"].as_str(), found[0]["line"].as_u64()),
            (1, Some("i18n/my_app_de.arb"), Some(line)),
            "{json}"
        );
    }
}

const GERMAN: &str = r#"{"colour": "Farbe", "size": "Größe"}"#;

#[test]
fn empty_files_and_null_messages_are_not_translated_yet() {
    for json in ["", " \n", r#"{"colour": null, "size": ""}"#, r#"{"size": "\u200b"}"#] {
        let app = app(&[("my_app_de.arb", json)]);
        assert_eq!(shown(&app, "de"), "Colour|Size");
        assert_eq!(app.findings(), ["missing-translation:2"]);
    }
}

#[test]
fn a_name_gives_the_locale_that_gen_l10n_reads_in_it() {
    for (name, locale) in [
        ("de.arb", "de"),
        ("my_app_DE.arb", "de"),
        ("my_app_en_gb.arb", "en_GB"),
        ("intl_en-latn-us.arb", "en_Latn_US"),
        ("my_strings_en_419.arb", "en_419"),
        ("app_fil.arb", "fil"),
        ("app_iw.arb", "he"),
        ("app_in.arb", "id"),
        ("app_he.arb", "iw_IL"),
    ] {
        let app = app(&[(name, GERMAN)]);
        assert_eq!(shown(&app, locale), "Farbe|Größe", "{name}");
        assert_eq!(app.findings(), NONE, "{name}");
    }
    let variant = GERMAN.replace('{', r#"{"@@locale": "en_scouse", "#);
    assert_eq!(app(&[("app_en_scouse.arb", &variant)]).findings(), NONE);
}

#[test]
fn a_file_that_gen_l10n_refuses_is_a_warning_and_is_used_only_if_its_locale_is_beyond_doubt() {
    for (name, declared, fault, used_for) in [
        ("app_fr.arb", "de", "whose name says `fr` and whose \"@@locale\" says `de`, so it is left out", None),
        ("app_de.arb", "en", "so it is left out", None),
        ("app_en_GB.arb", "en-GB", "whose name says `en_GB`", Some("en_GB")),
        ("app_de_AT.arb", "", "none for plain `de`", Some("de_AT")),
        ("app_ckb.arb", "", "doesn't know `ckb` in a name", Some("ckb")),
        ("strings.arb", "", "names no locale", None),
        ("a_en.arb", "", "i18n/my_app_en.arb is already the file for `en`", None),
    ] {
        let line = if declared.is_empty() { "{".to_owned() } else { format!("{{\"@@locale\": \"{declared}\", ") };
        let app = app(&[(name, &GERMAN.replace('{', &line))]);
        assert_eq!(app.findings(), ["bad-translation:1"], "{name}");
        assert!(messages(&app).contains(fault), "{}", messages(&app));
        let locales = ["fr", "de", "en", "en_GB", "de_AT", "ckb"].into_iter();
        let german: Vec<_> = locales.filter(|locale| shown(&app, locale) == "Farbe|Größe").collect();
        assert_eq!(german, Vec::from_iter(used_for), "{name}");
    }
}

#[test]
fn a_translators_slip_costs_only_that_message_in_that_locale() {
    for (slip, fault) in [
        (r#""Me\ndida""#, "has a line break"),
        (r#""Me\u001b[2Jdida""#, "has the control character U+001B"),
        (r#""Me\u0000dida""#, "has the control character U+0000"),
        (r#""Medida\b""#, "has the control character U+0008"),
        ("\"Me\u{9b}dida\"", "has the control character U+009B"),
        (r#""{size}""#, "has placeholders"),
        (r#""a { b""#, "begins no placeholder"),
        (r#""a } b""#, "ends nothing"),
        (r#""d'água""#, "lone apostrophe"),
        ("12", "is not a string"),
    ] {
        let app = app(&[
            ("my_app_pt.arb", r#"{"colour": "Cor", "size": "Tamanho"}"#),
            ("my_app_pt_BR.arb", &format!(r#"{{"colour": " Matiz\r\n\u0000", "size": {slip}}}"#)),
        ]);
        assert_eq!(shown(&app, "pt_BR"), "Matiz|Tamanho");
        assert_eq!(app.findings(), ["bad-translation:3"]);
        assert!(messages(&app).contains("i18n/my_app_pt_BR.arb") && messages(&app).contains(fault), "{slip}");
    }
}

#[test]
fn relaxed_syntax_has_only_the_placeholders_that_the_template_declares() {
    let english = r#"{"a": "Wrap in { } or {b}", "b": "Hi { name }", "@b": {"placeholders": {"name": {}}},
        "c": "'it''s' '{'name}", "@c": {"placeholders": {"name": {}}}}"#;
    let files = [("l10n.yaml", "relax-syntax: true\nuse-escaping: true"), ("lib/l10n/app_en.arb", english)];
    assert_eq!(shown(&systems::app("a c", &files), "en"), "Wrap in { } or {b}|it's {name}");
    assert_eq!(systems::app("b", &files).findings(), ["bad-message:2"]);
    assert_eq!(systems::app("a", &files[1..]).findings(), ["bad-message:2"]);
}

#[test]
fn unfinished_locales_are_one_warning_that_counts_only_what_is_targeted_and_not_allowed() {
    let app = app(&[("my_app_et.arb", "{}"), ("my_app_fi.arb", r#"{"colour": "Väri"}"#), ("my_app_de.arb", GERMAN)]);
    assert_eq!(
        messages(&app),
        "of the bar's 2 messages, et lacks 2 and fi lacks 1, so the labels written in the menus would show\n"
    );
    for exemption in ["allow=missing-translation", "platform=ipados"] {
        app.write("menus/bar.kdl", bar(&format!("item A id=a l10n=colour {exemption}\nitem B id=b l10n=size")));
        assert_eq!(app.findings(), ["missing-translation:3"]);
        assert!(messages(&app).starts_with("`size` has no translation for et or fi,"));
    }
}

#[test]
fn three_dots_are_judged_in_the_text_that_will_show() {
    let app = app(&[]).with("menus/bar.kdl", bar("item \"Size...\" id=a l10n=size allow=missing-translation"));
    assert_eq!(app.findings(), NONE);
    app.write("i18n/my_app_de.arb", r#"{"size": "Größe..."}"#);
    assert_eq!(messages(&app), "menus on macOS use the ellipsis character, but `size` has three dots in de\n");
    app.write("i18n/my_app_de.arb", "{}");
    assert_eq!(messages(&app), "menus on macOS use the ellipsis character, not three dots\n");
}

#[test]
fn keys_are_not_checked_without_a_project() {
    assert!(App::with_bar(bar("item \"A\" id=a l10n=anything")).findings().is_empty());
}

#[test]
fn a_control_character_in_the_apps_own_message_is_a_slip_and_a_tab_is_a_space() {
    let english = r#"{"a": "Op\u0007en", "b": "Save\tAll", "c": "\u200fA\u200dB"}"#;
    let app = systems::app("a b c", &[("lib/l10n/app_en.arb", english)]);
    assert_eq!(app.findings(), ["bad-translation:2"]);
    let labels = shown(&app, "en");
    assert!(labels.ends_with("|Save All|\u{200f}A\u{200d}B") && !labels.contains("Op"), "{labels:?}");
}
