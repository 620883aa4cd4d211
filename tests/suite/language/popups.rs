//! `popup` and `use`.

use serde_json::json;

use crate::support::{App, bar, labels, nodes};

const ITEMS: &str = r#"item "Export…" id=file.export shortcut="cmd+e" shortcut-linux="ctrl+shift+e" l10n=menuOpen
item "Reveal" id=reveal platform=macos
item "Next" id=next shortcut="cmd+j" hidden=#true
menu "Recent" id=recent { slot recent.files }
provided quit id=quit"#;

fn app(popups: &str) -> App {
    App::flutter()
        .with("menuc.kdl", "platforms macos ipados linux\n")
        .with("menus/bar.kdl", bar(ITEMS))
        .with("menus/popups.kdl", popups)
}

#[test]
fn a_use_is_the_item_that_each_platforms_bar_has() {
    let app = app("popup note {\n    use file.export\n    use reveal\n    use next\n    use quit\n}\n");
    assert_eq!(app.findings(), [""; 0]);
    assert_eq!(labels(&app.payload("--popup note")), ["note", "Export…", "Reveal", "Next"]);
    assert_eq!(
        labels(&app.payload("--popup note --platform linux --locale de")),
        ["note", "Öffnen…", "Next", "Beenden"]
    );
    for platform in ["macos", "linux"] {
        let (popup, bar) = (
            app.payload(&format!("--popup note --platform {platform}")),
            app.payload(&format!("--platform {platform}")),
        );
        let mut expected = nodes(&bar).into_iter().find(|node| node["id"] == "file.export").unwrap().clone();
        expected["id"] = json!("use:file.export");
        assert_eq!((&popup["menus"][0]["id"], &popup["menus"][0]["children"][1]), (&json!("popup:note"), &expected));
    }
}

#[test]
fn pop_ups_leave_the_bar_as_it_was_and_have_ids_and_shortcuts_of_their_own() {
    let own = "{\n    item \"Mine\" id=file.export shortcut=\"cmd+e\"\n    menu \"More\" { item role=copy }\n}\n";
    let with_popups = app(&format!("popup one {own}popup two {own}"));
    assert_eq!(with_popups.findings(), [""; 0]);
    assert_eq!(with_popups.payload(""), app("").payload(""));
    assert_eq!(labels(&with_popups.payload("--popup two --locale de")), ["two", "Mine", "More", "Kopieren"]);
    with_popups.run("check").exits(0).says("1 menu and 2 pop-ups");
    with_popups.run("build --print --popup three").exits(2).says("no pop-up called `three`").says("`one` and `two`");
}

#[test]
fn each_mistake_is_one_diagnostic() {
    for (kdl, code, words) in [
        ("popup a { use file.exprot }", "unknown-item", "did you mean `file.export`?"),
        ("popup a { item B id=mine; use mine }", "unknown-item", "the bar has no item"),
        ("popup a { use recent }", "unknown-item", "`recent` is a menu"),
        ("popup a { use recent.files }", "unknown-item", "is a slot"),
        ("popup a { use }", "missing-argument", "needs an id"),
        ("popup a { use reveal platform=linux }", "never-shown", "only on macOS"),
        ("popup a { group radio=#true { use next } }", "misplaced-node", "radio group"),
        ("menu A { use next }", "misplaced-node", "outside a pop-up"),
        ("use next", "misplaced-node", "outside a pop-up"),
        ("popup a { provided quit }", "misplaced-node", "in a pop-up"),
        ("popup a { menu B identifier=application { use next } }", "misplaced-node", "standard menus"),
        ("popup a { popup b { use next } }", "misplaced-node", "top level"),
        ("menu A { popup b { item B id=next } }", "misplaced-node", "top level"),
        ("popop a { use next; item B id=next }", "unknown-node", "`popup`"),
        ("context-menu a { use next }", "unknown-node", "`popup`"),
        ("popup { use next }", "missing-argument", "needs a name"),
        ("popup \"My Note\" { use next }", "bad-id", "my-note"),
        ("popup new { use next }", "bad-id", "Dart keeps"),
        ("popup hash-code { use next }", "bad-id", "Dart keeps"),
        ("popup await { use next }", "bad-id", "Dart keeps"),
        ("popup a { use next }\npopup a { use next }", "duplicate-id", "already a pop-up"),
        ("popup a-b { use next }\npopup aB { use next }", "duplicate-dart-name", "`MenucPopups.aB`"),
        ("popup a { item B id=b; item C id=b }", "duplicate-id", "already taken"),
        ("popup a { item B id=b-c; item C id=b_c }", "duplicate-dart-name", "`APopupId.bC`"),
        ("popup a { use next; menu B { use next } }", "duplicate-id", "already has `use next`"),
        ("popup a { item B id=b shortcut=f2; item C id=c shortcut=f2 }", "duplicate-shortcut", "F2"),
        ("popup a { use next; item B id=b shortcut=\"cmd+j\" }", "duplicate-shortcut", "`use next`"),
        ("popup a", "empty-menu", "is empty"),
        ("popup a { separator; menu B }", "empty-menu", "is empty"),
        ("popup a { item B id=b symbol=no.such }", "ineffective-property", "in a pop-up"),
        ("popup a { item B id=b asset=\"assets/a.pdf\" }", "asset-format", "WebP"),
        ("popup a { item B id=b asset=\"assets/none.png\" }", "missing-asset", "doesn't exist"),
        ("popup a { item B id=b shortcut=\"alt+f4\" }", "system-shortcut", "GNOME"),
        ("popup a { item B id=b l10n=menuOpn }", "unknown-message", "menuOpen"),
        ("popup a { item Bb id=b access-key=b; item Ab id=a access-key=b }", "duplicate-access-key", "`a`"),
        ("popup a { item \"B...\" id=b }", "three-dots", "ellipsis"),
    ] {
        let diagnostics = app(kdl).diagnostics();
        let [found] = &diagnostics[..] else { panic!("{kdl} gives {diagnostics:#?}") };
        assert!(found["code"] == code && found.to_string().contains(words), "{kdl} gives {found}");
    }
}

#[test]
fn the_limits_of_apples_menus_do_not_apply() {
    let rows = r#"
    item "A" id=a shortcut="ctrl+tab"
    item "B" id=b shortcut=escape
    item "C" id=c shortcut="cmd+,"
    item role=copy
    menu "Help" asset="assets/star.png" { item "D" id=d asset="assets/d.gif" }
"#;
    let in_popup = app(&format!("popup a {{{rows}}}")).with("assets/d.gif", "GIF8");
    assert_eq!(in_popup.findings(), [""; 0]);
    let in_bar = in_popup.with("menus/popups.kdl", format!("menu A {{{rows}}}")).findings().join(" ");
    for code in ["unmapped-key", "bare-key", "system-shortcut", "submenu-asset", "asset-format"] {
        assert!(in_bar.contains(code), "{code} is not in {in_bar}");
    }
}

#[test]
fn the_dart_has_an_enum_for_each_and_only_the_pop_ups_that_a_platform_has() {
    let app = app("popup note-row {\n    item \"New\" id=new\n}\npopup index {\n    use reveal\n}\n");
    app.run("build --deny-warnings").exits(0);
    let dart = app.read("lib/menus/menus.g.dart");
    for part in [
        "enum NoteRowPopupId {\n  /// `New`, `new`.\n  new_,\n}",
        "static const noteRow = MenucPopup<NoteRowPopupId>('note-row', {\n    'new': NoteRowPopupId.new_,\n  });",
        "sealed class IndexPopupId implements Enum",
        "static const index = MenucPopup<IndexPopupId>('index', {});",
        "popups: _linuxPopups",
    ] {
        assert!(dart.contains(part), "{part} is not in {dart}");
    }
    assert_eq!(
        [dart.matches("'note-row': BarConstants(").count(), dart.matches("'index': BarConstants(").count()],
        [3, 1]
    );
    assert!(app.read("lib/menus/menus.dart").ends_with("export 'menus.g.dart' show NoteRowPopupId, IndexPopupId;\n"));
    assert_eq!(app.payload("--popup index --platform linux"), json!({ "menus": [] }));
}

#[test]
fn a_file_of_pop_ups_alone_is_formatted_and_needs_no_bar() {
    let app = App::flutter().with("menus/note.kdl", "popup  note {\nitem \"A\"   id=a\n}");
    app.run("fmt menus/note.kdl").exits(0);
    assert_eq!(app.read("menus/note.kdl"), "popup note {\n    item \"A\" id=a\n}\n");
    app.run("check --deny-warnings").exits(0).says("in 1 pop-up,");
}
