//! Files as people save them.

use crate::support::{App, bar};

fn utf16(text: &str, unit: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(unit).collect()
}

fn variants(text: &str) -> Vec<(&'static str, Vec<u8>)> {
    let marked = format!("\u{feff}{text}");
    vec![
        ("a byte-order mark", marked.clone().into()),
        ("UTF-16 LE", utf16(&marked, u16::to_le_bytes)),
        ("UTF-16 BE", utf16(&marked, u16::to_be_bytes)),
        ("UTF-16 without a mark", utf16(text, u16::to_le_bytes)),
        ("CRLF", text.replace('\n', "\r\n").into()),
        ("CR", text.replace('\n', "\r").into()),
        ("tabs", text.replace("  ", "\t").into()),
        ("no-break spaces", text.replace(' ', "\u{a0}").into()),
        ("no last newline", text.trim_end().into()),
    ]
}

fn app() -> App {
    let kdl = bar("// a note\nitem \"Été\" id=a \\\n  l10n=menuOpen asset=\"assets/star.png\"");
    App::flutter()
        .with("menus/bar.kdl", kdl)
        .with("l10n.yaml", "# settings\narb-dir: lib/l10n\n")
        .with("menuc.kdl", "platforms macos\n")
}

#[test]
fn every_way_of_saving_each_file_gives_the_clean_files_payload() {
    let clean = app().payload("--locale de --deny-warnings");
    for name in ["menus/bar.kdl", "menuc.kdl", "pubspec.yaml", "l10n.yaml", "lib/l10n/app_de.arb"] {
        for (way, bytes) in variants(&app().read(name)) {
            let run = app().with(name, bytes).run("build --print --locale de --deny-warnings");
            assert_eq!(
                serde_json::from_str(&run.stdout).ok(),
                Some(clean.clone()),
                "{name} with {way}: {}",
                run.stderr
            );
        }
    }
}

#[test]
fn a_report_is_on_the_same_line_however_the_file_was_saved() {
    for (way, bytes) in variants(&bar("slot a\nslot a")) {
        assert!(App::with_bar(bytes).run("check").stderr.contains("[menus/bar.kdl:3:"), "{way}");
    }
}

#[test]
fn a_legacy_code_page_is_refused_by_name_and_line() {
    for name in ["menus/bar.kdl", "pubspec.yaml", "lib/l10n/app_de.arb"] {
        let found = app().with(name, b"\n\n\"Gr\xf6\xdfe \xe4ndern\"").diagnostics();
        assert_eq!((found.len(), found[0]["file"].as_str(), found[0]["line"].as_u64()), (1, Some(name), Some(3)));
        assert!(found[0]["message"].as_str().unwrap().contains("windows-1252"), "{found:?}");
    }
    App::with_bar(b"\xff\xfe\0\0m\0\0\0").run("check").exits(1).says("UTF-32");
    App::with_bar(b"\xff\xfem\0\x00\xd8").run("check").exits(1).says("damaged UTF-16");
}

#[test]
fn fixing_and_formatting_keep_the_encoding_and_the_line_endings() {
    let saved = |text: &str| utf16(&format!("\u{feff}{}", text.replace('\n', "\r\n")), u16::to_le_bytes);
    let app = App::with_bar(saved("menu 'É'   identifier=application {\n  slot a\n"));
    app.run("check --fix").exits(0);
    app.run("fmt").exits(0);
    assert_eq!(
        std::fs::read(app.path("menus/bar.kdl")).unwrap(),
        saved("menu \"É\" identifier=application {\n    slot a\n}\n")
    );
}
