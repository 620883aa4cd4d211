//! slang's settings, files, keys and messages.

use menuc::{Compiler, MemoryFiles, Options, Platform};

use super::systems::{NONE, app, messages, shown};
use crate::support::{PUBSPEC, bar};

#[test]
fn with_no_settings_its_files_are_anywhere_but_in_other_peoples_folders() {
    let app = app(
        "menu.open",
        &[
            ("pubspec.yaml", "dev_dependencies:\n  slang: any\n"),
            ("lib/i18n/strings.i18n.json", r#"{"menu": {"open": "Open", "@open": "A comment"}}"#),
            ("lib/i18n/strings_zh-Hant-TW.i18n.json", r#"{"menu": {"open": "開啟"}}"#),
            ("assets/more/de.i18n.json", r#"{"menu": {"open": "Öffnen"}}"#),
            ("lib/i18n/_missing_translations_de.i18n.json", "not read"),
            ("build/fr.i18n.json", "not read"),
            ("packages/other/pubspec.yaml", "name: other"),
            ("packages/other/lib/en.i18n.json", "not read"),
        ],
    );
    app.link("..", "lib/loop");
    assert_eq!(["en", "zh_Hant_TW", "de"].map(|locale| shown(&app, locale)), ["Open", "開啟", "Öffnen"]);
    assert_eq!(app.findings(), NONE);
}

#[test]
fn settings_may_be_in_the_build_file_and_messages_in_yaml_or_arb() {
    let build = "targets:\n  $default:\n    builders:\n      slang_build_runner:\n        options:\n          \
        base_locale: pt-BR\n          input_directory: i18n/\n          input_file_pattern: ";
    let yaml = [("build.yaml", &*format!("{build}.yaml")), ("i18n/pt-BR.yaml", "a:\n  b: >\n    Abrir\n  c: 100\n")];
    assert_eq!(shown(&app("a.b a.c", &yaml), "pt_BR"), "Abrir|100");
    let arb = [("build.yaml", &*format!("{build}.arb")), ("i18n/app_pt_BR.arb", r#"{"a.b": "R$x", "c": "{n}"}"#)];
    assert_eq!(shown(&app("a.b", &arb), "pt_BR"), "R$x");
    assert_eq!(app("c", &arb).findings(), ["bad-message:2"]);
}

#[test]
fn a_namespace_comes_from_a_files_name_or_its_folders() {
    let settings = ("slang.yaml", "namespaces: true\ninput_directory: i18n\nkey_case: camel");
    let (open, title) = (r#"{"open": "Öffnen @:title"}"#, r#"{"title": "Notizen"}"#);
    let by_name = [
        settings,
        ("i18n/menu.i18n.json", r#"{"open": "Open"}"#),
        ("i18n/menu_de.i18n.json", open),
        ("i18n/_default_de.i18n.json", title),
    ];
    assert_eq!(shown(&app("menu.open", &by_name), "de"), "Öffnen Notizen");
    let by_folder = [
        settings,
        ("i18n/en/about.i18n.json", "{}"),
        ("i18n/en/desktop/menu_bar.i18n.json", r#"{"open": "Open"}"#),
        ("i18n/de/desktop/menu_bar.i18n.json", open),
        ("i18n/de/_default.i18n.json", title),
    ];
    assert_eq!(shown(&app("desktop.menuBar.open", &by_folder), "de"), "Öffnen Notizen");
    assert_eq!(messages(&app("open", &by_folder)), "there is no message `open` in the files for `en` in i18n\n");
}

#[test]
fn a_file_may_serve_several_locales_beneath_their_own() {
    let app = app(
        "a b",
        &[
            ("slang.yaml", "base_locale: en"),
            ("lib/en.i18n.json", r#"{"a": "A", "b": "B"}"#),
            ("lib/de-CH.i18n.json", r#"{"a": "own"}"#),
            ("lib/[de,fr]-CH.i18n.json", r#"{"a": "shared", "b": "shared"}"#),
            ("lib/[any]-LI.i18n.json", r#"{"a": "any"}"#),
        ],
    );
    assert_eq!(["de_CH", "fr_CH", "en_LI"].map(|locale| shown(&app, locale)), ["own|shared", "shared|shared", "any|B"]);
}

#[test]
fn a_key_is_named_as_in_dart_or_as_in_its_file() {
    let english = r#"{"file_menu(interface=Menu)": {"save_as": "1", "new": "2", "3d": "3"}, "steps": ["4"],
        "Sizes(map)": {"extra-large": "5", "other": "6"}}"#;
    for (settings, keys) in [
        ("key_case: camel", "fileMenu.saveAs fileMenu.kNew fileMenu.k3d steps.0 sizes.extra-large"),
        ("key_case: camel", "file_menu.save_as file_menu.new file_menu.3d steps.0 Sizes.extra-large"),
        (
            "key_case: pascal\nkey_map_case: snake",
            "FileMenu.SaveAs FileMenu.KNew FileMenu.K3d Steps.0 Sizes.extra_large",
        ),
        (
            "sanitization: {prefix: x, case: null}",
            "file_menu.save_as file_menu.xnew file_menu.x3d steps.0 Sizes.extra-large",
        ),
    ] {
        assert_eq!(shown(&app(keys, &[("slang.yaml", settings), ("lib/en.i18n.json", english)]), "en"), "1|2|3|4|5");
    }
}

#[test]
fn each_style_of_interpolation_has_its_own_placeholders_and_escapes() {
    let english = r#"{"bare": "$name", "dart": "${name}", "single": "{name}", "double": "{{name}}",
        "plain": "5 $ \\$a \\{{b}} \\u00e9 it's"}"#;
    let (bare, dart, single, double) = ("bad-message:2", "bad-message:3", "bad-message:4", "bad-message:5");
    for (style, findings) in
        [("dart", &[bare, dart][..]), ("braces", &[dart, single, double]), ("double_braces", &[double])]
    {
        let files = [("slang.yaml", &*format!("string_interpolation: {style}")), ("lib/en.i18n.json", english)];
        assert_eq!(app("bare dart single double", &files).findings(), findings, "{style}");
        if style != "braces" {
            assert_eq!(shown(&app("plain", &files), "en"), "5 $ $a {{b}} é it's");
        }
    }
}

#[test]
fn links_are_followed_in_the_locale_and_then_in_the_base() {
    let app = app(
        "m.about m.near m.escaped",
        &[
            ("slang.yaml", "string_interpolation: braces"),
            (
                "lib/en.i18n.json",
                r#"{"name": "Notes", "m": {"about": "About @:name.", "near": "@:{.about}x", "escaped": "\\@:name"}}"#,
            ),
            ("lib/de.i18n.json", r#"{"m": {"about": "Über @:{name}", "near": "@:.about", "escaped": "@:Name"}}"#),
        ],
    );
    assert_eq!(shown(&app, "en"), "About Notes.|About Notes.x|@:name");
    assert_eq!(shown(&app, "de"), "Über Notes|Über Notes|KDL");
    assert_eq!(app.findings(), ["bad-translation:4"]);
}

#[test]
fn plurals_contexts_rich_text_and_groups_are_no_labels() {
    let english = r#"{"auto": {"one,two": "A", "other": "B"}, "who(context=Gender)": {"male": "He"}, "set": {"x": "X"},
        "styled(rich)": "Hi", "group": {"a": "A"}, "indirect": "@:auto"}"#;
    let files = [("slang.yaml", "pluralization:\n  ordinal: [set]"), ("lib/en.i18n.json", english)];
    for (key, fault) in [
        ("auto", "has a form for each"),
        ("who", "has a form for each"),
        ("set", "has a form for each"),
        ("indirect", "has a form for each"),
        ("styled", "is rich text"),
        ("group", "is a group"),
        ("auto.other", "there is no message"),
    ] {
        assert!(messages(&app(key, &files)).contains(fault), "{key}");
    }
    let without_detection = [("slang.yaml", "pluralization:\n  auto: off"), files[1]];
    assert_eq!(shown(&app("auto.other", &without_detection), "en"), "B");
}

#[test]
fn a_warm_compiler_reads_unchanged_messages_anew_when_the_settings_change() {
    let root = std::env::temp_dir().join("app");
    let mut files = MemoryFiles::new();
    files.insert(root.join("pubspec.yaml"), PUBSPEC);
    files.insert(root.join("menus/bar.kdl"), bar("item A id=a l10n=saveAs"));
    files.insert(root.join("lib/en.i18n.json"), r#"{"save_as": "Save As"}"#);
    let mut compiler = Compiler::new();
    for (case, has_errors) in [("snake", true), ("camel", false), ("pascal", true)] {
        files.insert(root.join("slang.yaml"), format!("key_case: {case}"));
        assert_eq!(compiler.compile(&files, &Options::new(&root)).unwrap().has_errors(), has_errors, "{case}");
    }
}

#[test]
fn a_warm_compiler_follows_a_link_into_a_file_that_has_changed() {
    let root = std::env::temp_dir().join("app");
    let mut files = MemoryFiles::new();
    files.insert(root.join("pubspec.yaml"), PUBSPEC);
    files.insert(root.join("slang.yaml"), "namespaces: true");
    files.insert(root.join("menus/bar.kdl"), bar("item A id=a l10n=menu.about"));
    files.insert(root.join("lib/menu_en.i18n.json"), r#"{"about": "About @:app.name"}"#);
    let mut compiler = Compiler::new();
    for name in ["Notes", "Memos"] {
        files.insert(root.join("lib/app_en.i18n.json"), format!(r#"{{"name": "{name}"}}"#));
        let payload = compiler.compile(&files, &Options::new(&root)).unwrap().payload(Platform::Macos, Some("en"));
        assert!(payload.unwrap().contains(&format!("About {name}")));
    }
}
