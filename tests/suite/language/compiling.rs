//! What a bar compiles to.

use serde_json::{Value, json};

use crate::support::{App, bar, labels, nodes};

/// The first menu's children, as ids and `-` for separators.
fn layout(lines: &str, platform: &str) -> String {
    let payload = App::with_bar(bar(lines)).payload(&format!("--platform {platform}"));
    let name = |node: &Value| node["id"].as_str().or(node["type"].as_str()).unwrap_or("-").to_owned();
    payload["menus"][0]["children"].as_array().unwrap().iter().map(name).collect::<Vec<_>>().join(" ")
}

fn shortcut(spelling: &str) -> Value {
    App::with_bar(bar(&format!("item \"A\" id=a shortcut=#\"{spelling}\"#"))).payload("")["menus"][0]["children"][1]["shortcut"].clone()
}

#[test]
fn the_payload_has_the_plugins_keys_in_the_plugins_order() {
    let app = App::with_bar(bar(r#"provided hideOtherApplications
item "Open…" id=open shortcut="cmd+shift+o" symbol=folder checked=#true enabled=#false
menu "More" asset="a.png" monochrome=#false { slot recent }"#));
    let expected = concat!(
        r#"{"menus":[{"kind":"menu","id":"menu:application","label":"Notes","children":[{"kind":"separator"},"#,
        r#"{"kind":"provided","type":"hideOtherApplications"},"#,
        r#"{"kind":"leaf","id":"open","label":"Open…","enabled":false,"shortcut":{"shortcutTrigger":111,"shortcutModifiers":3},"checked":true,"symbol":"folder"},"#,
        r#"{"kind":"menu","id":"menu:application/1","label":"More","children":[{"kind":"separator"},{"kind":"slot","id":"recent"}],"#,
        r#""identifier":null,"removeDefaults":false,"asset":"a.png","isMonochrome":false}],"#,
        r#""identifier":"application","removeDefaults":false}]}"#,
    );
    assert_eq!(app.payload("").to_string(), expected);
}

#[test]
fn sections_are_joined_by_one_separator() {
    assert_eq!(layout("", "macos"), "-");
    assert_eq!(layout("separator\nslot a\nseparator\nseparator\nslot b\nseparator", "macos"), "- a - b");
    assert_eq!(
        layout("slot a\ngroup { slot b; group { slot c }; slot d }\ngroup\nslot e", "macos"),
        "- a - b - c - d - e"
    );
}

#[test]
fn ipados_loses_provided_items_services_and_the_submenus_that_this_empties() {
    let lines = "provided about\nseparator\nslot a\nmenu \"S\" identifier=services\nmenu \"A\" { menu \"B\" { provided start-speaking } }\nseparator\nprovided quit";
    assert_eq!(layout(lines, "macos"), "- about - a menu:services menu:application/2 - quit");
    assert_eq!(layout(lines, "ipados"), "- a");
}

#[test]
fn platform_keeps_a_node_and_all_below_it() {
    let lines = "slot a platform=macos\ngroup platform=ios { slot b }\nslot c platform=\"macos ipados\"\nseparator platform=macos\nslot d";
    assert_eq!(layout(lines, "macos"), "- a c - d");
    assert_eq!(layout(lines, "ios"), "- b - c d");
}

#[test]
fn a_role_brings_its_label_shortcut_and_id_unless_they_are_given() {
    let payload =
        App::with_bar(bar("item role=redo\nitem \"Wipe\" role=delete id=wipe shortcut=\"cmd+backspace\"")).payload("");
    let items = &payload["menus"][0]["children"];
    assert_eq!((&items[1]["id"], &items[1]["label"]), (&json!("role.redo"), &json!("Redo")));
    assert_eq!(items[1]["shortcut"], json!({ "shortcutTrigger": 122, "shortcutModifiers": 3 }));
    assert_eq!((&items[2]["id"], &items[2]["label"]), (&json!("wipe"), &json!("Wipe")));
    assert_eq!(items[2]["shortcut"]["shortcutTrigger"], 0x1_0000_0008_u64);
}

#[test]
fn menus_without_latin_labels_have_distinct_ids_that_are_the_same_on_each_platform() {
    let app =
        App::with_bar("menu \"甲\" platform=macos { slot a }\nmenu \"乙\" { slot b }\nmenu \"丙\" id=third { slot c }");
    let ids = |platform| {
        nodes(&app.payload(platform))
            .iter()
            .filter(|node| node["kind"] == "menu")
            .map(|node| node["id"].clone())
            .collect::<Vec<_>>()
    };
    assert_eq!(ids("--platform macos"), ["menu:1", "menu:2", "third"]);
    assert_eq!(ids("--platform ipados"), ["menu:2", "third"]);
}

#[test]
fn every_spelling_of_a_shortcut_is_the_same_shortcut() {
    let table: &[(u64, u8, &[&str])] = &[
        (
            b's'.into(),
            3,
            &[
                "cmd+shift+s",
                "Shift+Command+S",
                "⇧⌘S",
                "⌘ ⇧ s",
                "⌘+⇧+S",
                " super + SHIFT + KeyS ",
                "s+shift+CmdOrCtrl",
                "cmd\u{a0}+shift+\u{200b}s",
            ],
        ),
        (b'+'.into(), 1, &["cmd++", "⌘+", "⌘++", "cmd + +", "Cmd+Plus"]),
        (b'^'.into(), 8, &["ctrl+^", "^^", "⌃caret"]),
        (b'\''.into(), 12, &["control+option+'", "Ctrl+Alt+Quote", "^⌥'"]),
        (b'7'.into(), 1, &["meta+Digit7", "cmd+7"]),
        (0x1_0000_000d, 1, &["cmd+Return", "⌘↩", "⌘↩\u{fe0e}", "cmd+enter"]),
        (0x1_0000_0307, 0, &["PageDown", "⇟"]),
        (0x1_0000_0814, 2, &["shift+F20"]),
    ];
    for (trigger, modifiers, spellings) in table {
        for spelling in *spellings {
            assert_eq!(
                shortcut(spelling),
                json!({ "shortcutTrigger": trigger, "shortcutModifiers": modifiers }),
                "{spelling}"
            );
        }
    }
}

#[test]
fn a_key_outside_ascii_has_the_keys_that_the_hosts_read() {
    let expected = r#"{"shortcutCharacter":"ö","shortcutModifiers":5,"character":"ö","meta":true,"shift":false,"alt":true,"control":false}"#;
    for spelling in ["cmd+alt+ö", "⌥⌘Ö", "cmd+alt+o\u{308}"] {
        assert_eq!(shortcut(spelling).to_string(), expected);
    }
}

#[test]
fn kdl_1_reads_like_kdl_2_and_the_two_mix_in_a_folder() {
    let two = App::with_bar(bar(r##"item #"a\b/c"# id=a checked=#true /- shortcut="cmd+x""##));
    let one = "menu \"Notes\" identifier=\"application\" {\n  /- note \"two\nlines\"\n  item r#\"a\\b/c\"# id=\"a\" checked=true\n}";
    assert_eq!(App::with_bar(one).payload(""), two.payload(""));
    assert_eq!(
        labels(&App::with_bar(one).with("menus/c.kdl", "menu Go { slot go }").payload("")),
        ["Notes", "a\\b/c", "Go"]
    );
}

#[test]
fn a_folder_is_its_kdl_files_in_path_order() {
    let app = App::empty();
    for name in
        ["b.KDL", "a/z.kdl", "a.kdl", "c/d/é.kdl", ".hidden.kdl", ".git/x.kdl", "menuc.kdl", "b.kdl~", "notes.txt"]
    {
        app.write(&format!("menus/{name}"), format!("menu \"{name}\" {{ provided about }}"));
    }
    app.link("..", "menus/c/loop");
    assert_eq!(labels(&app.payload("")), ["a/z.kdl", "a.kdl", "b.KDL", "c/d/é.kdl"]);
}

#[test]
fn one_run_reports_every_error_across_files_and_past_syntax_errors() {
    let app = App::with_bar(bar(
        "item “A” id=a\nitme \"B\" id=b\nitem \"C\" shortcut=\"cmd+k\" checked=3\nitem \"\" id=\"1\"",
    ))
    .with("menus/more.kdl", "menu \"M\" {\n    item \"D\" id=a shortcut=\"⌘K\"\n");
    let expected = [
        "wrong-quotes:2",
        "unknown-node:3",
        "missing-id:4",
        "wrong-type:4",
        "bad-label:5",
        "bad-id:5",
        "unclosed-block:1",
        "duplicate-id:2",
        "duplicate-shortcut:2",
    ];
    assert_eq!(app.findings(), expected);
}

#[test]
fn things_clash_only_where_they_share_a_platform() {
    let item = |platform| format!("item \"A\" id=a shortcut=\"cmd+k\" {platform}\n");
    assert!(App::with_bar(bar(&(item("platform=macos") + &item("platform=ipados")))).findings().is_empty());
    assert_eq!(
        App::with_bar(bar(&(item("platform=ipados") + &item("")))).findings(),
        ["duplicate-id:3", "duplicate-shortcut:3"]
    );
    assert_eq!(
        App::with_bar(bar("slot a-b platform=macos\nslot a.b platform=ipados")).findings(),
        ["duplicate-dart-name:3"]
    );
    assert_eq!(App::with_bar(bar("item role=copy\nslot role.copy")).findings(), ["duplicate-id:3"]);
}

#[test]
fn invisible_characters_tell_nothing_apart() {
    assert_eq!(
        App::with_bar(bar("slot save\nslot sa\u{200b}ve")).findings(),
        ["invisible-character:3", "duplicate-id:3"]
    );
    assert_eq!(
        App::with_bar(bar("item \"A\" id=a shortcut=\"cmd+é\"\nitem \"B\" id=b shortcut=\"cmd+\u{2060}e\u{301}\""))
            .findings(),
        ["duplicate-shortcut:3"]
    );
}
