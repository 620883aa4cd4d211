//! The frames of `menuc serve`, and what it tells the terminal.

use serde_json::json;

use crate::support::server::Server;
use crate::support::{App, PUBSPEC, bar, eventually, labels};

pub fn saying(label: &str) -> String {
    bar(&format!("item \"{label}\" id=a"))
}

#[test]
fn a_client_sees_an_edit_a_mistake_and_its_mending() {
    let app = App::with_bar(saying("One"));
    let server = Server::start(&app, "");
    let mut client = server.connect("");
    assert_eq!(client.expect("Menu.Set")["args"], app.payload(""));

    app.write("menus/bar.kdl", saying("Two"));
    assert_eq!(labels(&client.expect("Menu.Set")["args"]), ["Notes", "Two"]);
    server.wait_for_log(" ms: changed `Two`");

    app.write("menus/bar.kdl", bar("item \"Three\" di=a"));
    let problems = &client.expect("Menuc.Diagnostics")["args"];
    assert_eq!((&problems["errors"], &problems["diagnostics"][0]["code"]), (&json!(1), &json!("unknown-property")));
    assert_eq!(
        problems["diagnostics"][0]["excerpt"],
        json!({ "before": "    item \"Three\" ", "text": "di", "after": "=a" })
    );
    server.wait_for_log("did you mean `id`?");
    let mut latecomer = server.connect("");
    assert_eq!(labels(&latecomer.expect("Menu.Set")["args"]), ["Notes", "Two"]);
    latecomer.expect("Menuc.Diagnostics");

    app.write("menus/bar.kdl", saying("Three"));
    assert_eq!(labels(&client.expect("Menu.Set")["args"]), ["Notes", "Three"]);
    assert_eq!(client.expect("Menuc.Diagnostics")["args"]["diagnostics"], json!([]));

    app.write("menus/bar.kdl", "// nothing");
    assert_eq!(client.next(), json!({ "method": "Menu.Clear" }));
    assert!(!app.path("build").exists());
}

#[test]
fn a_server_that_starts_on_a_mistake_serves_once_it_is_mended() {
    let app = App::with_bar("menu {");
    let server = Server::start(&app, "");
    let mut client = server.connect("");
    client.expect("Menuc.Diagnostics");
    app.write("menus/bar.kdl", saying("Mended"));
    client.expect("Menu.Set");
}

#[test]
fn each_platform_gets_its_own_bar_with_roles_and_translations_beside_it() {
    let app = App::flutter().with("menus/bar.kdl", bar("item role=delete l10n=menuOpen platform=ipados"));
    let server = Server::start(&app, "");
    let frame = server.connect("platform=ipados&project=notes").expect("Menu.Set");
    let translations = json!({ "de": { "role.delete": "Öffnen…" }, "en": { "role.delete": "Open…" } });
    let beside = json!({ "method": "Menu.Set", "args": app.payload("--platform ipados"), "protocol": 1, "roles": { "role.delete": "delete" }, "translations": translations });
    assert_eq!(frame, beside);
    assert_eq!(server.connect("platform=macos").expect("Menu.Set")["roles"], json!({}));
    assert_eq!(server.try_connect("platform=amiga", None).err(), Some(400));
}

#[test]
fn the_dart_is_kept_fresh_in_a_project_or_with_out() {
    for (app, arguments, file) in
        [(App::flutter(), "", "lib/menus/menus.g.dart"), (App::empty(), "--out gen", "gen/menus.g.dart")]
    {
        app.write("menus/bar.kdl", saying("One"));
        let _server = Server::start(&app, arguments);
        assert!(app.read(file).contains("'One'"));
        app.write("menus/bar.kdl", saying("Two"));
        eventually("fresh Dart", || app.read(file).contains("'Two'"));
    }
}

#[test]
fn dart_that_cannot_be_written_is_reported_and_holds_no_frame_up() {
    let app = App::with_bar(saying("One")).with("gen", "a file");
    let server = Server::start(&app, "--out gen");
    let mut client = server.client();
    app.write("menus/bar.kdl", saying("Two"));
    client.until("Two");
    assert_eq!(server.log().matches("cannot write gen/").count(), 1);
}

#[test]
fn a_previews_selection_reaches_every_app_and_it_knows_how_many_there_are() {
    let app = App::with_bar(saying("One"));
    let server = Server::start(&app, "");
    let mut apps = vec![server.client(), server.client()];
    let mut preview = server.connect("client=preview");
    assert_eq!(preview.until_method("Menuc.Apps")["args"]["count"], 2);
    preview.send(r#"{"method":"Menu.Set","args":{"menus":[]}}"#);
    preview.send(r#"{"method":"Menu.Selected","args":{"id":"a","more":1}}"#);
    for app in &mut apps {
        assert_eq!(app.next(), json!({ "method": "Menu.Selected", "args": { "id": "a" } }));
    }
    apps.pop();
    assert_eq!(preview.expect("Menuc.Apps")["args"]["count"], 1);
    server.wait_for_log("an app on macOS connected (2 clients in all)");
    server.wait_for_log("an app on macOS disconnected");
}

#[test]
fn it_warns_of_what_would_keep_the_app_from_connecting() {
    let entitlements =
        |body: &str| format!("<plist><dict><key>com.apple.security.app-sandbox</key><true/>{body}</dict></plist>");
    let app = App::with_bar(saying("One"))
        .with("pubspec.yaml", "name: bare\n")
        .with("ios/Runner/Info.plist", "")
        .with("macos/Runner/DebugProfile.entitlements", entitlements(""));
    let log = Server::start(&app, "").log();
    assert!(
        log.contains("flutter pub add enhanced_platform_menu")
            && log.contains("lacks com.apple.security.network.client"),
        "{log}"
    );
    app.write("pubspec.yaml", PUBSPEC);
    app.write(
        "macos/Runner/DebugProfile.entitlements",
        entitlements("<key>com.apple.security.network.client</key><true/>"),
    );
    assert!(!Server::start(&app, "").log().contains("warning"));
}

#[test]
fn a_taken_port_and_a_missing_folder_are_explained() {
    let app = App::with_bar(saying("One"));
    let server = Server::start(&app, "");
    app.run(&format!("serve --port {}", server.port)).exits(2).says("already in use").says("--port");
    app.run("serve --port 0 nowhere").exits(2).says("there is no file or folder nowhere");
}

#[test]
#[cfg(unix)]
fn ctrl_c_closes_clients_cleanly() {
    let app = App::with_bar(saying("One"));
    let mut server = Server::start(&app, "");
    let mut client = server.client();
    let kill = format!("kill -INT {}", server.child.id());
    assert!(std::process::Command::new("sh").args(["-c", &kill]).status().unwrap().success());
    assert_eq!(client.farewell().0, 1001);
    eventually("the server to end", || server.child.try_wait().unwrap().is_some());
    assert!(server.child.wait().unwrap().success());
}

#[test]
#[cfg(unix)]
fn a_hundred_clients_end_on_the_last_of_a_thousand_saves_and_memory_stays_flat() {
    let padding: String = (0..50).map(|index| format!("item \"Item {index}\" id=i{index}\n")).collect();
    let save = |app: &App, number: usize| {
        app.write("menus/bar.kdl", bar(&format!("item \"Save {number}\" id=s{number}\n{padding}")))
    };
    let app = App::empty();
    save(&app, 0);
    let server = Server::start(&app, "");
    let mut clients: Vec<_> = (0..100).map(|_| server.client()).collect();
    let mut resident = Vec::new();
    for saves in [1..=200, 201..=1000] {
        // One client keeps pace, so that no save is merged with the next. The others fall far behind.
        for number in saves.clone() {
            save(&app, number);
            clients[0].until(&format!("Save {number}"));
        }
        for client in &mut clients[1..] {
            client.until(&format!("Save {}", saves.end()));
        }
        resident.push(server.usage("rss").parse::<f64>().unwrap());
    }
    assert!(resident[1] < resident[0] * 1.15, "resident kilobytes grew: {resident:?}");
}

#[test]
fn a_client_that_stops_reading_holds_nobody_up_and_then_skips_to_the_newest_bar() {
    // Frames this large leave room for only a few in the kernel's buffers.
    let padding: String = (0..20).map(|index| format!("item \"{}\" id=i{index}\n", "x".repeat(10_000))).collect();
    let save = |number: usize| bar(&format!("item \"Save {number}\" id=a\n{padding}"));
    let app = App::with_bar(save(0));
    let server = Server::start(&app, "");
    let (mut stalled, mut lively) = (server.connect(""), server.client());
    for number in 1..=100 {
        app.write("menus/bar.kdl", save(number));
        lively.until(&format!("Save {number}"));
    }
    assert!(stalled.until("Save 100").len() < 10);
}

#[test]
fn a_warning_that_is_left_standing_is_shown_once() {
    let warned = |first: &str| bar(&format!("{first}\nitem \"Wait...\" id=wait"));
    let app = App::with_bar(warned("slot a"));
    let server = Server::start(&app, "");
    app.write("menus/bar.kdl", warned("slot a\nitem \"More...\" id=more"));
    server.wait_for_log("added `More...`");
    assert_eq!(server.log().matches("three-dots").count(), 2, "{}", server.log());
}

#[test]
fn a_menu_that_was_not_edited_still_follows_the_rest_of_the_bar() {
    let first = |name: &str, lines: &str| format!("menu {name} identifier=application {{\n{lines}\n}}\n");
    let app = App::with_bar(first("One", "item A id=a")).with("menuc.kdl", "platforms macos windows");
    app.write("menus/c.kdl", "menu File identifier=file { item Open id=open }");
    app.write("menus/d.kdl", "menu Go id=go { menu Deep { item Back id=back } }\nmenu More { provided about }");
    app.write("menus/e.kdl", "menu Last { item End id=end }");
    let server = Server::start(&app, "");
    let mut clients = ["macos", "windows"].map(|name| (name, server.connect(&format!("platform={name}"))));
    for edited in [
        first("Two", "item B id=b"),
        first("Two", "item C id=c\nprovided about"),
        first("Two", "item C id=c") + "menu Early { item D id=d }\n",
        first("One", "item A id=a"),
    ] {
        app.save("menus/bar.kdl", edited);
        for (name, client) in &mut clients {
            let cold = app.payload(&format!("--platform {name}"));
            eventually("the frame of a cold build", || client.until_method("Menu.Set")["args"] == cold);
        }
    }
}
