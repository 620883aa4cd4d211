//! `menuc import`.

use crate::support::{App, Run, repository};

pub fn storyboard() -> String {
    std::fs::read_to_string(repository("tests/suite/fixtures/Sketch.storyboard")).unwrap()
}

#[test]
fn the_result_is_formatted_kdl_that_compiles_and_each_loss_is_a_note_and_a_comment() {
    let run = App::empty().with("Main.storyboard", storyboard()).run("import Main.storyboard").exits(0);
    insta::assert_snapshot!(run.stdout);
    assert_eq!(menuc::format(&run.stdout).unwrap(), run.stdout);
    App::with_bar(&run.stdout).run("build").exits(0);

    let notes: Vec<_> = run.stderr.lines().map(|line| line.strip_prefix("note: ").unwrap()).collect();
    let comments: Vec<_> =
        run.stdout.lines().filter_map(|line| line.trim().strip_prefix("// ")?.strip_suffix('.')).collect();
    assert_eq!((notes.len(), &notes), (12, &comments));
}

#[test]
fn what_is_not_a_current_xib_is_refused_by_name() {
    for (content, words) in [
        (&b"<archive type=\"com.apple.InterfaceBuilder3.Cocoa.XIB\"><data/></archive>"[..], "old archive format"),
        (b"bplist00\xd4\x01", "binary nib"),
        (b"NIBArchive\x01\0\0\0", "binary nib"),
        (b"<document>\n<objects></document>", "a.xib:2:10: this is not well-formed XML"),
        (b"<document><objects/></document>", "no main menu"),
    ] {
        assert_eq!(App::empty().with("a.xib", content).run("import a.xib").exits(2).says(words).stdout, "");
    }
    App::empty().with("a.nib/keyedobjects.nib", "").run("import a.nib").exits(2).says("binary nib");
    App::empty().run("import a.xib").exits(2).says("cannot read a.xib");
}

/// Imports a xib with `items` in a menu called Edit, and with `objects` beside the bar.
fn import(items: &str, objects: &str) -> Run {
    let xib = format!(
        r#"<document><objects>{objects}<menu systemMenu="main"><items>
        <menuItem title="Edit"><menu key="submenu"><items>{items}</items></menu></menuItem>
        </items></menu></objects></document>"#
    );
    let run = App::empty().with("a.xib", xib).run("import a.xib").exits(0);
    assert_eq!(menuc::format(&run.stdout).unwrap(), run.stdout);
    App::with_bar(&run.stdout).run("check").exits(0);
    run
}

fn item(attributes: &str, connections: &str) -> String {
    format!("<menuItem {attributes}><connections>{connections}</connections></menuItem>")
}

/// The lines inside the one menu.
fn lines(run: &Run) -> Vec<&str> {
    run.stdout.lines().filter_map(|line| line.strip_prefix("    ")).collect()
}

#[test]
fn an_item_that_only_shares_a_standard_action_is_its_own_command() {
    let action = |selector, target| format!(r#"<action selector="{selector}" target="{target}"/>"#);
    let items = [
        item(r#"title="Copy as CSV" tag="7" keyEquivalent="C""#, &action("copy:", "-1")),
        item(r#"title="Copy" tag="0" keyEquivalent="c""#, &action("copy:", "-1")),
        item(r#"title="Cut" keyEquivalent="x""#, &action("cut:", "focus")),
        item(r#"title="Delete Account""#, &action("delete:", "accounts")),
        item(r#"title="Quit" keyEquivalent="q""#, &action("terminate:", "-1")),
        item(r#"title="Quit and Forget" tag="1""#, &action("terminate:", "-1")),
    ];
    let objects = r#"<customObject id="-1"/><customObject id="accounts"/>
        <customObject id="focus" sceneMemberID="firstResponder"/>"#;
    assert_eq!(
        lines(&import(&items.concat(), objects)),
        [
            r#"item "Copy as CSV" id=app.copy-as-csv shortcut="cmd+shift+c" // was copy: with tag 7"#,
            "item role=copy",
            "item role=cut",
            r#"item "Delete Account" id=app.delete-account // was delete:"#,
            "provided quit",
            r#"item "Quit and Forget" id=app.quit-and-forget // was terminate: with tag 1"#,
        ]
    );
}

#[test]
fn tags_bindings_segues_and_delegates_get_a_comment() {
    let items = [
        &item(r#"title="Ruler" tag="3&#10;x""#, r#"<binding name="value" keyPath="values.showsRuler"/>"#),
        &item(r#"isSeparatorItem="YES" tag="4""#, r#"<binding name="hidden" keyPath="isBasic"/>"#),
        &item(r#"title="Settings""#, r#"<segue kind="show" destination="window"/>"#),
        r#"<menuItem title="Tabs" tag="5"><menu key="submenu"><items><menuItem title="Next"/></items>
            <connections><outlet property="delegate"/></connections></menu></menuItem>"#,
    ];
    let run = import(&items.concat(), "").says("`values.showsRuler`");
    assert_eq!(
        lines(&run),
        [
            "// `Ruler` had its `value` bound to `values.showsRuler`, which is now up to the app's Dart.",
            r#"item "Ruler" id=app.ruler // had tag 3\nx"#,
            "// an untitled entry had its `hidden` bound to `isBasic`, which is now up to the app's Dart.",
            "separator // had tag 4",
            r#"item "Settings" id=app.settings // was a segue (show)"#,
            "// `Tabs` had a delegate, which may have changed its items; add a `slot` for any that vary.",
            r#"menu "Tabs" { // had tag 5"#,
            r#"    item "Next" id=tabs.next"#,
            "}",
        ]
    );
}

#[test]
fn a_pop_up_buttons_menu_gets_no_note() {
    let pop_up =
        r#"<popUpButton><popUpButtonCell key="cell"><menu key="menu" title="Sizes"/></popUpButtonCell></popUpButton>"#;
    let objects = format!(r#"<window>{}</window><menu title="Dock"/>"#, pop_up.repeat(21));
    let run = import(r#"<menuItem title="A"/>"#, &objects);
    assert_eq!(run.stderr, "note: `Dock` is a menu outside the menu bar, and is left out\n");
}

#[test]
fn repeated_titles_are_numbered_past_the_ids_that_are_taken() {
    let items = r#"<menuItem title="Tab 3"/>"#.to_owned() + &r#"<menuItem title="Tab"/>"#.repeat(20_000);
    let run = import(&items, "");
    let ids: Vec<_> = lines(&run).iter().map(|line| line.rsplit_once("id=").unwrap().1).collect();
    assert_eq!(ids[..4], ["app.tab-3", "app.tab", "app.tab-2", "app.tab-4"]);
    assert_eq!(ids.last(), Some(&"app.tab-20001"));
}

#[test]
fn control_characters_reach_neither_a_label_nor_the_terminal() {
    // The second title is "Sa", Escape, "ve", NUL, Tab and "All", as Xcode writes what XML can't hold.
    let items = r#"<menuItem title="Op&#x9b;en&#x7f;" image="st&#x9b;ar" catalog="system"/>
        <menuItem><string key="title" base64-UTF8="YES">U2EbdmUACUFsbA</string></menuItem>"#;
    let run = import(items, "");
    assert_eq!(
        lines(&run),
        [
            r"// `Op\u{9b}en\u{7f}` had control characters, which are left out.",
            r#"item "Open" id=app.open symbol="st\u{9b}ar""#,
            r"// `Sa\u{1b}ve\u{0}\tAll` had control characters, which are left out.",
            r#"item "Save All" id=app.save-all"#,
        ]
    );
    assert!(!(run.stdout + &run.stderr).contains(|character: char| character.is_control() && character != '\n'));
}

#[test]
fn choices_hidden_shortcuts_and_zooming_get_their_properties() {
    let action = |selector| format!(r#"<action selector="{selector}" target="-1"/>"#);
    let items = [
        item(r#"title="Name" state="on""#, &action("sort:")),
        item(r#"title="Date""#, &action("sort:")),
        item(r#"isSeparatorItem="YES""#, ""),
        item(r#"title="Ruler" state="on""#, &action("toggleRuler:")),
        item(r#"title="Zoom In" keyEquivalent="+""#, &action("zoomIn:")),
        item(r#"title="First" hidden="YES" allowsKeyEquivalentWhenHidden="YES" keyEquivalent="1""#, ""),
    ];
    assert_eq!(
        lines(&import(&items.concat(), "")),
        [
            "group radio=#true {",
            r#"    item "Name" id=app.name checked=#true // was sort:"#,
            r#"    item "Date" id=app.date // was sort:"#,
            "}",
            "separator",
            r#"item "Ruler" id=app.ruler checked=#true // was toggleRuler:"#,
            r#"item "Zoom In" id=app.zoom-in shortcut="cmd++" repeat=#true // was zoomIn:"#,
            r#"item "First" id=app.first shortcut="cmd+1" hidden=#true"#,
        ]
    );
}
