//! `radio`, `hidden`, `repeat`, `in-dialogs` and `access-key`.

use serde_json::json;

use crate::support::server::Server;
use crate::support::{App, bar, labels};

/// The codes for these lines, in an app for every platform.
fn codes(lines: &str) -> String {
    let kdl = format!("menu Notes identifier=application {{ provided quit }}\nmenu Go {{\nitem Z id=z\n{lines}\n}}");
    let app = App::with_bar(kdl).with("menuc.kdl", "platforms macos ipados windows linux");
    let codes: Vec<_> = app.diagnostics().iter().map(|each| each["code"].as_str().unwrap().to_owned()).collect();
    codes.join(" ")
}

#[test]
fn each_mistake_is_one_diagnostic() {
    for (lines, code) in [
        ("group radio=#true { item A id=a checked=#true; separator; item B id=b checked=#true }", "two-choices"),
        ("group radio=#true { menu A { item B id=b } }", "misplaced-node"),
        ("group radio=#true { slot a }", "misplaced-node"),
        ("group radio=#true { group { item A id=a } }", "misplaced-node"),
        ("group radio=#true { item role=delete }", "misplaced-node"),
        ("group radio=#true { provided about }", "misplaced-node"),
        ("group radio=#true", "ineffective-property"),
        ("item A id=a radio=#true", "unknown-property"),
        ("menu A hidden=#true { item B id=b }", "unknown-property"),
        ("item A id=a hidden=#true", "missing-shortcut"),
        ("item A id=a hidden=#true repeat=#true", "missing-shortcut"),
        ("item role=copy hidden=#true shortcut=none", "missing-shortcut"),
        ("item A id=a hidden=#true shortcut=\"cmd+nope\"", "bad-shortcut"),
        ("item A id=a hidden=#true shortcat=\"cmd+1\"", "unknown-property"),
        ("item A id=a hidden=#true shortcut=\"cmd+1\" symbol=nope", "ineffective-property"),
        ("item A id=a hidden=#true shortcut=\"cmd+1\" asset=a.png monochrome=#false", "ineffective-property"),
        ("item A id=a hidden=#true shortcut=\"cmd+1\" access-key=x", "ineffective-property"),
        ("item A id=a hidden=#true shortcut=\"cmd+1\" checked=#true", "ineffective-property"),
        ("item A id=a hidden=#true shortcut=\"cmd+1\"; item B id=b shortcut=\"cmd+1\"", "duplicate-shortcut"),
        ("item A id=z hidden=#true shortcut=\"cmd+1\"", "duplicate-id"),
        ("item A id=a repeat=#true", "ineffective-property"),
        ("item A id=a in-dialogs=yes", "wrong-type"),
        ("item A id=a access-key=ab", "bad-access-key"),
        ("item A id=a access-key=\"\"", "bad-access-key"),
        ("item Öl id=a access-key=ö", "bad-access-key"),
        ("item A id=a access-key=b", "ineffective-property"),
        ("item Файл id=a access-key=f", "ineffective-property"),
        ("item A id=a access-key=a; group { item Ab id=b access-key=A }", "duplicate-access-key"),
        ("item A id=a mnemonic=a", "unknown-property"),
        ("item A id=a shortcut=\"cmd+ö\"", "unmapped-key"),
        ("item A id=a shortcut=\"cmd+ы\" hidden=#true", "unmapped-key"),
    ] {
        assert_eq!(codes(lines), code, "{lines}");
    }
}

#[test]
fn what_only_looks_like_a_mistake_passes() {
    for lines in [
        "group radio=#true { item A id=a checked=#true platform=macos; item B id=b checked=#true platform=linux }",
        "group radio=#false { slot a; item A id=b checked=#true; item B id=c checked=#true }",
        "item A id=a hidden=#true shortcut=\"ctrl+tab\"",
        "item A id=a hidden=#true shortcut=escape",
        "item A id=a hidden=#true shortcut-linux=\"cmd+1\"",
        "item role=undo repeat=#true",
        "item ファイル id=a access-key=f; item \"PDFを開く\" id=b access-key=o; item Файл id=c access-key=Ф",
        "item No id=a access-key=n; item \"Tab 1\" id=b access-key=\"1\"",
        "item A id=a access-key=a platform=macos; item Ab id=b access-key=a platform=linux",
        "item A id=a shortcut=\"alt+ö\" platform=windows",
        "item A id=a shortcut=\"cmd+ö\" shortcut-windows=none",
        "item \"Set repeat=on\" id=repeat; item hidden id=radio",
    ] {
        assert_eq!(codes(lines), "", "{lines}");
    }
}

#[test]
fn access_keys_clash_in_the_menus_as_a_platform_has_them() {
    let kdl = "menu Notes identifier=application { item Settings id=settings access-key=s }
        menu File identifier=file access-key=f { item Save id=save access-key=s }
        menu Find access-key=f { item Next id=next shortcut=\"alt+g\" platform=windows; slot a }
        menu Go access-key=g { slot b }";
    let app = App::with_bar(kdl);
    assert_eq!(app.findings(), ["duplicate-access-key:3"]);
    app.write("menuc.kdl", "platforms windows");
    assert_eq!(app.findings(), ["duplicate-access-key:2", "duplicate-access-key:3", "duplicate-access-key:4"]);
}

#[test]
fn markup_has_a_fix_that_is_certain_only_where_it_cannot_be_text() {
    for (label, fixed, is_certain) in [
        ("&Open", "\"Open\" access-key=o", true),
        ("&Find && Replace", "\"Find & Replace\" access-key=f", true),
        ("開く(&O)…", "\"開く…\" access-key=o", true),
        ("열기 (_1)", "\"열기\" access-key=\"1\"", true),
        ("&Öffnen", "\"Öffnen\"", true),
        ("E&xit", "\"Exit\" access-key=x", false),
        ("Save &As", "\"Save As\" access-key=a", false),
        ("_Open", "\"Open\" access-key=o", false),
    ] {
        let written = bar(&format!("item \"{label}\" id=a"));
        let app = App::with_bar(&written);
        assert_eq!(app.findings(), ["label-markup:2"], "{label}");
        assert!(app.diagnostics()[0]["help"].as_str().unwrap().contains(fixed), "{label}");
        app.run("check --fix").exits(0);
        assert_eq!(app.read("menus/bar.kdl"), if is_certain { bar(&format!("item {fixed} id=a")) } else { written });
    }
    for text in ["Find & Replace", "R&D", "Drag&Drop", "A && B", "Q&amp;A", "保存&終了", "&", "(&F)", "_id", "my_File"]
    {
        assert_eq!(codes(&format!("item \"{text}\" id=a")), "", "{text}");
    }
}

#[test]
fn translations_are_checked_for_markup_and_count_for_an_access_key() {
    let app = App::flutter().with("menus/bar.kdl", bar("item \"Open…\" id=open l10n=menuOpen access-key=f"));
    assert_eq!(app.findings(), [""; 0]);
    app.write("lib/l10n/app_de.arb", r#"{"menuOpen": "Ö&ffnen…"}"#);
    assert_eq!(app.findings(), ["label-markup:2"]);
    app.run("check").says("app_de.arb");
}

#[test]
fn the_choices_of_a_radio_group_with_a_separator_name_its_first_on_that_platform() {
    let kdl = "menu View {
        group radio=#true { item Mac id=mac platform=macos; item System id=system; separator; item Dark id=dark }
        group radio=#true { item Auto id=auto; separator; item Wide id=wide }
    }";
    let app = App::with_bar(kdl).with("menuc.kdl", "platforms macos linux");
    let server = Server::start(&app, "");
    let frame = server.connect("platform=linux").expect("Menu.Set");
    let groups = ["system", "dark", "auto", "wide"].map(|id| frame["details"][id]["radioGroup"].as_str());
    assert_eq!(groups, ["system", "system", "auto", "auto"].map(Some));
}

#[test]
fn a_frame_and_the_dart_have_details_and_hidden_items_beside_the_payload() {
    let kdl = "menu Go id=go access-key=G {
        group radio=#true { item Light id=light checked=#true; item Dark id=dark }
        item Zoom id=zoom shortcut=\"cmd+=\" repeat=#true in-dialogs=#true
        menu Tabs { item First id=first shortcut=\"cmd+1\" hidden=#true }
    }
    menu Keys { item role=copy hidden=#true }";
    let app = App::with_bar(kdl).with("menuc.kdl", "platforms linux");
    let server = Server::start(&app, "");
    let mut client = server.connect("platform=linux");
    let frame = client.expect("Menu.Set");
    assert_eq!(labels(&frame["args"]), ["Go", "Light", "Dark", "Zoom"]);
    let details = json!({
        "go": { "accessKey": "g" }, "light": { "radio": true }, "dark": { "radio": true },
        "zoom": { "repeat": true, "inDialogs": true }, "role.copy": { "usualKey": "c" },
    });
    assert_eq!((&frame["details"], &frame["roles"]), (&details, &json!({ "role.copy": "copy" })));
    let leaf = |id, label, key: char| {
        let shortcut = json!({ "shortcutTrigger": u32::from(key), "shortcutModifiers": 8 });
        json!([{ "kind": "leaf", "id": id, "label": label, "enabled": true, "shortcut": shortcut, "checked": false }])
    };
    assert_eq!(frame["hidden"], json!({ "go": leaf("first", "First", '1'), "": leaf("role.copy", "Copy", 'c') }));

    app.run("build").exits(0);
    assert!(app.read("build/menus/menus.g.dart").contains("hidden: _linuxHidden"));

    app.save("menus/bar.kdl", kdl.replace(" repeat=#true", ""));
    client.expect("Menu.Set");
    server.wait_for_log("changed `Zoom`");

    app.save("menus/bar.kdl", "menu Keys { item role=copy hidden=#true }");
    let frame = client.expect("Menu.Set");
    assert_eq!((&frame["args"]["menus"], &frame["hidden"][""]), (&json!([]), &leaf("role.copy", "Copy", 'c')));
}
