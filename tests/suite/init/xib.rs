//! What `menuc init` makes of an app's xib.

use super::files::{BINDINGS, app_for, init, new_app, prints};
use crate::commands::import::storyboard;
use crate::support::{App, labels};

const XIB: &str = "macos/Runner/Base.lproj/MainMenu.xib";
const SWIFT: &str = "macos/Runner/AppDelegate.swift";
const SEPARATOR: &str = r#"<menuItem isSeparatorItem="YES"/>"#;

fn menu(title: &str, items: &[&str]) -> String {
    format!(r#"<menuItem title="{title}"><menu key="submenu"><items>{}</items></menu></menuItem>"#, items.concat())
}

/// An item that sends an action to whatever has the focus.
fn sending(title: &str, key: &str, action: &str) -> String {
    format!(
        r#"<menuItem title="{title}" keyEquivalent="{key}"><connections><action selector="{action}" target="-1"/></connections></menuItem>"#
    )
}

fn with_keys(title: &str, key: &str, modifiers: &str) -> String {
    format!(
        r#"<menuItem title="{title}" keyEquivalent="{key}"><modifierMask key="keyEquivalentModifierMask" {modifiers}/></menuItem>"#
    )
}

fn xib(menus: &[&str]) -> String {
    format!(
        r#"<document><objects><customObject id="-1"/><customObject id="delegate"/>
        <menu systemMenu="main"><items>{}</items></menu></objects></document>"#,
        menus.concat()
    )
}

/// A part of the bar of Flutter's template, and after it the app's own menus.
pub fn template_with(own: &[&str]) -> String {
    let application = menu(
        "APP_NAME",
        &[
            &sending("About APP_NAME", "", "orderFrontStandardAboutPanel:"),
            SEPARATOR,
            r#"<menuItem title="Preferences…" keyEquivalent=","/>"#,
            SEPARATOR,
            &sending("Quit APP_NAME", "q", "terminate:"),
        ],
    );
    let edit = menu(
        "Edit",
        &[
            &sending("Copy", "c", "copy:"),
            &sending("Paste and Match Style", "V", "pasteAsPlainText:"),
            SEPARATOR,
            &menu("Find", &[&sending("Find…", "f", "performFindPanelAction:")]),
            &menu("Substitutions", &[&sending("Smart Quotes", "", "toggleAutomaticQuoteSubstitution:")]),
            &menu("Transformations", &[&sending("Make Upper Case", "", "uppercaseWord:")]),
        ],
    );
    xib(&[&application, &edit, &own.concat()])
}

fn shown(app: &App, platform: &str) -> String {
    labels(&app.payload(&format!("--platform {platform}"))).join(", ")
}

#[test]
fn it_writes_a_file_per_menu_that_builds_without_warnings_on_every_platform() {
    let app = new_app()
        .with(XIB, storyboard())
        .with("macos/Runner/Configs/AppInfo.xcconfig", "// name\nPRODUCT_NAME = Sketch \"Pad\n");
    let run = init(&app).says("also types text").says("numbered in the order");
    insta::assert_snapshot!(format!("{}\n{}\n{}", run.stderr, run.stdout, app.read(BINDINGS)));
    assert_eq!(labels(&app.payload(""))[..2], ["Sketch \"Pad", "Settings…"]);
    assert!(app.read("menus/30-edit.kdl").contains("item role=redo\n"));
}

#[test]
fn the_templates_dead_items_are_left_out_with_one_note() {
    let app = new_app().with(XIB, template_with(&[]));
    let run = init(&app).says("note: left out 5 items of Flutter's template").says("`shortcut-web=none`");
    assert_eq!(run.stderr.lines().count(), 2);
    assert_eq!(shown(&app, "macos"), "notes, File, New, Open…, Edit, Copy, Help");
    assert_eq!(shown(&app, "linux"), "File, New, Open…, Quit, Edit, Copy, Help, About notes");
    assert_eq!(app.read("menus/10-app.kdl").matches("separator").count(), 1);
    assert!(!app.read("menus/30-edit.kdl").contains("separator"));

    let everything = app.run(&format!("import {XIB}")).exits(0).stdout;
    for title in ["Preferences…", "Paste and Match Style", "Find…", "Smart Quotes", "Make Upper Case"] {
        assert!(everything.contains(&format!("item \"{title}\"")), "{title}");
    }
}

#[test]
fn what_the_app_added_stays_and_gets_no_examples_beside_it() {
    let app = new_app().with(XIB, template_with(&[&menu("Chat", &[r#"<menuItem title="Mute"/>"#])]));
    prints(&init(&app), "Chat > Mute is grey until it has an `onSelected`");
    assert_eq!(shown(&app, "macos"), "notes, Edit, Copy, Chat, Mute");
    assert_eq!(shown(&app, "windows"), "File, Exit, Edit, Copy, Chat, Mute, Help, About notes");
}

#[test]
fn a_template_item_that_the_app_has_put_to_use_stays() {
    let wired = r#"<menuItem title="Preferences…"><connections><action selector="openSettings:" target="delegate"/></connections></menuItem>"#;
    let xib = template_with(&[]).replace(r#"<menuItem title="Preferences…" keyEquivalent=","/>"#, wired);
    let app = new_app().with(XIB, xib).with(SWIFT, "@objc func performFindPanelAction(_ sender: Any) {}\n");
    init(&app).says("left out 3 items");
    assert_eq!(shown(&app, "macos"), "notes, Preferences…, Edit, Copy, Find, Find…");
}

#[test]
fn a_shortcut_that_a_platform_cannot_have_is_taken_away_there_alone() {
    let tools = menu(
        "Tools",
        &[
            &with_keys("Settings", ",", r#"command="YES""#),
            &with_keys("Kill", "k", r#"control="YES""#),
            &with_keys("Link", "k", r#"command="YES""#),
            &with_keys("Both", "j", r#"command="YES" control="YES""#),
        ],
    );
    let app = new_app().with(XIB, template_with(&[&tools]));
    init(&app).says("⌃K for `Kill` would be the same keys as `Link` has").says("`Both` has no equivalent");
    let kdl = app.read("menus/40-tools.kdl");
    assert_eq!(
        kdl.lines().filter_map(|line| line.strip_prefix("    item ")).collect::<Vec<_>>(),
        [
            r#""Settings" id=tools.settings shortcut="cmd+," shortcut-ipados=none"#,
            r#""Kill" id=tools.kill shortcut="ctrl+k" shortcut-windows=none shortcut-linux=none shortcut-web=none shortcut-android=none"#,
            r#""Link" id=tools.link shortcut="cmd+k""#,
            r#""Both" id=tools.both shortcut="cmd+ctrl+j" shortcut-windows=none shortcut-linux=none shortcut-web=none shortcut-android=none"#,
        ]
    );

    let app = app_for("macos").with(XIB, template_with(&[&tools]));
    init(&app);
    assert!(!app.read("menus/30-tools.kdl").is_empty() && !app.read("menus/30-tools.kdl").contains("=none"));
}

#[test]
fn import_writes_for_the_platforms_of_the_app_that_the_xib_is_in() {
    let preferences = |app: App| {
        let kdl = app.with(XIB, template_with(&[])).run(&format!("import {XIB}")).exits(0).stdout;
        kdl.lines().filter_map(|line| line.strip_prefix("    item \"Preferences…\" ")).collect::<Vec<_>>().join("\n")
    };
    assert_eq!(preferences(new_app()), r#"id=app.preferences shortcut="cmd+," shortcut-ipados=none"#);
    assert_eq!(preferences(app_for("macos")), r#"id=app.preferences shortcut="cmd+,""#);
    assert_eq!(preferences(App::empty()), r#"id=app.preferences shortcut="cmd+,""#);
}

#[test]
fn what_the_apps_swift_did_gets_a_note_with_its_place() {
    let own = menu("Chat", &[&sending("Join", "", "joinChat:"), &sending("Close", "", "performClose:")]);
    let swift =
        "// func joinChat(_ sender: Any)\n@IBAction func joinChat(_ sender: Any) {}\nlet bar = NSApp.mainMenu\n";
    let app = new_app()
        .with(XIB, template_with(&[&own]))
        .with(SWIFT, swift)
        .with("macos/Pods/Other/Window.swift", "func performClose(_ sender: Any) {}\n");
    init(&app)
        .says("`Join` stops working: it ran the app's own `joinChat:` at macos/Runner/AppDelegate.swift:2")
        .says("what AppKit or the app's Swift did for `Close` stops working")
        .says("macos/Runner/AppDelegate.swift:3 uses the app's main menu");
}

#[test]
fn a_translated_xib_gets_a_note() {
    let app = new_app()
        .with(XIB, template_with(&[]))
        .with("macos/Runner/fr.lproj/MainMenu.strings", "")
        .with("macos/Runner/de.lproj/MainMenu.strings", "")
        .with("macos/Runner/it.lproj/InfoPlist.strings", "");
    init(&app).says("the translations in macos/Runner/de.lproj/MainMenu.strings and 1 more like it stop working");
}

#[test]
fn a_xib_whose_menus_were_deleted_gets_the_starter_bar_and_a_note() {
    for without_items in ["<document><objects/></document>".to_owned(), xib(&[])] {
        let app = new_app().with(XIB, without_items);
        let run = init(&app).says("MainMenu.xib has no menus");
        let run =
            run.says("kept it and 9 more like it, with `allow=missing-provided-item`").says("`shortcut-web=none`");
        assert_eq!(run.stderr.lines().count(), 3);
        assert!(shown(&app, "windows").starts_with("File, New, Open…, Exit, Edit"));
    }
}

#[test]
fn a_broken_xib_is_named_and_nothing_is_written() {
    let app = new_app().with(XIB, "<document>\n<<<<<<< ours");
    let before = app.state();
    app.run("init").exits(2).says("MainMenu.xib:2:").says("not well-formed XML");
    assert_eq!(app.state(), before);
}

#[test]
fn a_xib_without_about_or_edit_gets_notes_whose_lines_compile() {
    let quit = sending("Quit APP_NAME", "q", "terminate:");
    let app = new_app().with(XIB, xib(&[&menu("APP_NAME", &[&quit])]));
    let run = init(&app).says("has no About").says("has no Edit menu");
    assert!(!run.stderr.contains("has no Quit"));

    let [about, edit] =
        ["item ", "menu "].map(|start| run.stderr.split('`').find(|code| code.starts_with(start)).unwrap());
    app.write(
        "menus/10-app.kdl",
        app.read("menus/10-app.kdl").replace("provided quit", &format!("{about}; provided quit")),
    );
    app.write("menus/25-edit.kdl", edit);
    app.run("check --deny-warnings").exits(0);
    assert!(shown(&app, "macos").contains("About") && shown(&app, "linux").contains("Edit, Cut, Copy, Paste"));

    let own_about = menu("APP_NAME", &[&sending("About Notes", "", "showAbout:"), &quit]);
    assert!(!init(&new_app().with(XIB, xib(&[&own_about]))).stderr.contains("has no About"));
}
