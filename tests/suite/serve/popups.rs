//! The frames of pop-ups.

use serde_json::{Value, json};

use crate::support::server::{Client, Server};
use crate::support::{App, bar, labels};

const NOTE: &str = "popup note {\n    item \"Open…\" id=open l10n=menuOpen\n    use dark\n}\n";
const TAG: &str = "popup tag {\n    item role=copy\n    item \"Skip\" id=skip shortcut=f4 hidden=#true\n}\n";
const DARK: &str = "group radio=#true { item \"Dark\" id=dark access-key=k shortcut=f3 repeat=#true }";

fn app() -> App {
    App::flutter()
        .with("menuc.kdl", "platforms linux\n")
        .with("menus/bar.kdl", bar(DARK))
        .with("menus/popups.kdl", [NOTE, TAG].concat())
}

#[track_caller]
fn next_popup(client: &mut Client, name: &str) -> Value {
    let frame = client.expect("Menuc.Popup");
    assert_eq!(frame["name"], name);
    frame
}

#[test]
fn all_are_sent_on_connecting_and_then_only_those_that_change() {
    let app = app();
    let server = Server::start(&app, "");
    let mut client = server.connect("platform=linux");
    assert_eq!(client.expect("Menu.Set")["args"], app.payload("--platform linux"));
    let note = next_popup(&mut client, "note");
    assert_eq!((&note["args"], &note["protocol"]), (&app.payload("--platform linux --popup note"), &json!(1)));
    assert_eq!(note["details"], json!({ "use:dark": { "uses": "dark", "accessKey": "k", "radio": true } }));
    assert_eq!(note["translations"]["de"], json!({ "open": "Öffnen…" }));
    let tag = next_popup(&mut client, "tag");
    assert_eq!(
        (&tag["roles"], &tag["hidden"]["popup:tag"][0]["id"]),
        (&json!({ "role.copy": "copy" }), &json!("skip"))
    );
    assert_eq!(tag["letters"]["de"], json!({ "role.copy": "k" }));

    app.save("menus/popups.kdl", [NOTE, &TAG.replace("Skip", "Pass")].concat());
    assert_eq!(next_popup(&mut client, "tag")["hidden"]["popup:tag"][0]["label"], "Pass");
    server.wait_for_log("changed `Pass` in the pop-up `tag`");

    app.save("menus/bar.kdl", bar(&DARK.replace("Dark", "Black")));
    client.expect("Menu.Set");
    assert_eq!(labels(&next_popup(&mut client, "note")["args"]), ["note", "Open…", "Black"]);

    app.save("lib/l10n/app_de.arb", r#"{ "menuOpen": "Aufmachen…" }"#);
    assert_eq!(next_popup(&mut client, "note")["translations"]["de"]["open"], "Aufmachen…");

    app.save("menus/popups.kdl", NOTE);
    assert_eq!(next_popup(&mut client, "tag")["args"], json!({ "menus": [] }));
    server.wait_for_log("removed the pop-up `tag`");
}

#[test]
fn a_kept_frame_is_the_one_that_a_new_server_would_make() {
    let app = app().with("menus/bar.kdl", bar("provided about id=about"));
    app.write("menus/popups.kdl", "popup a {\n    use about\n    item role=copy\n}\n");
    let server = Server::start(&app, "");
    let mut client = server.connect("platform=linux");
    client.until_method("Menuc.Popup");
    for (file, text) in [
        ("menus/bar.kdl", bar("provided about id=about").replace("Notes", "Quill")),
        ("menuc.kdl", "platforms linux\nlanguage fr\n".to_owned()),
        ("lib/l10n/app_it.arb", "{}".to_owned()),
    ] {
        app.save(file, text);
        let warm = client.until_method("Menuc.Popup");
        assert_eq!(warm, Server::start(&app, "").connect("platform=linux").until_method("Menuc.Popup"), "{file}");
    }
}

#[test]
fn a_project_without_a_bar_is_not_told_to_add_the_plugin() {
    let app = App::flutter().with("pubspec.yaml", "name: notes\n").with("menus/tag.kdl", TAG);
    let server = Server::start(&app, "");
    let mut client = server.connect("");
    client.expect("Menu.Clear");
    next_popup(&mut client, "tag");
    assert!(server.log().contains(": 1 pop-up") && !server.log().contains("plugin"), "{}", server.log());
}
