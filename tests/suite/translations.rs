//! `l10n=` and the ARB files.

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
    assert!(missing["message"].as_str().unwrap().starts_with("`size` has no translation for zh_TW,"));
}

#[test]
fn quotes_escape_braces_when_the_app_says_so() {
    let app = app(&[("my_app_fr.arb", r#"{"colour": "L''accolade '{'", "size": "Taille"}"#)]);
    assert_eq!(labels(&app.payload("--locale fr"))[1], "L'accolade {");
    app.write("l10n.yaml", "arb-dir: i18n\ntemplate-arb-file: my_app_en.arb\n");
    assert_eq!(app.findings(), ["bad-message:2"]);
}

#[test]
fn a_broken_arb_file_is_one_error_at_its_place() {
    for (json, line) in [("{\n  \"size\": \"é\",\n}", 3), ("{\n\"a\": 1\n\"b\": 2}", 3), ("[]", 1), ("", 1)] {
        let found = app(&[("my_app_de.arb", json)]).diagnostics();
        assert_eq!(
            (found.len(), found[0]["file"].as_str(), found[0]["line"].as_u64()),
            (1, Some("i18n/my_app_de.arb"), Some(line)),
            "{json}"
        );
    }
    assert_eq!(app(&[("strings.arb", "{}")]).findings(), ["bad-project-file:1"]);
    assert_eq!(app(&[("other_en.arb", "{}")]).findings(), ["bad-project-file:1"]);
}

#[test]
fn keys_are_not_checked_without_a_project() {
    assert!(App::with_bar(bar("item \"A\" id=a l10n=anything")).findings().is_empty());
}
