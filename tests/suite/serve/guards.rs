//! Whom the server answers, and with what. Every request goes to our own server on loopback.

use std::io::BufRead;

use tungstenite::Message;

use super::frames::saying;
use crate::support::server::Server;
use crate::support::{App, bar, eventually, repository};

fn serving(arguments: &str) -> (App, Server) {
    let app = App::flutter().with("menus/bar.kdl", saying("One"));
    let server = Server::start(&app, arguments);
    (app, server)
}

#[test]
fn it_answers_only_to_its_own_names() {
    let (_app, server) = serving("");
    for (host, status) in [
        ("localhost", 200),
        ("[::1]:1", 200),
        ("rebound.example", 403),
        ("localhost.example", 403),
        ("a@localhost", 403),
        ("mac.local", 403),
    ] {
        assert_eq!((server.get_as(host, "/").0, server.get_as(host, "/main.js").0), (status, status), "{host}");
    }
}

#[test]
fn a_socket_from_another_origin_is_forbidden() {
    let (_app, server) = serving("");
    let port = server.port;
    for origin in [
        "http://site.example".to_owned(),
        "null".to_owned(),
        "http://127.0.0.1:1".to_owned(),
        format!("http://site.example:{port}"),
    ] {
        assert_eq!(server.try_connect("", Some(&origin)).err(), Some(403), "{origin}");
    }
    for origin in [format!("http://127.0.0.1:{port}"), format!("http://localhost:{port}")] {
        server.try_connect("", Some(&origin)).unwrap().expect("Menu.Set");
    }
}

const LOCAL_PAGE: Option<&str> = Some("http://localhost:1");

fn serving_the_web() -> (App, Server) {
    let app = App::flutter().with("menus/bar.kdl", saying("One")).with("menuc.kdl", "platforms macos web");
    let server = Server::start(&app, "");
    (app, server)
}

#[test]
fn a_web_project_lets_a_local_page_be_an_app_and_nothing_more() {
    let (app, server) = serving_the_web();
    for origin in ["http://site.example", "null", "http://localhost.example:1", "http://10.0.0.1:1", "file://"] {
        assert_eq!(server.try_connect("platform=web", Some(origin)).err(), Some(403), "{origin}");
    }
    for query in ["client=preview", "platform=web&client=%70review"] {
        assert_eq!(server.try_connect(query, LOCAL_PAGE).err(), Some(403), "{query}");
    }
    for path in ["/", "/main.js", "/asset?name=a"] {
        assert_eq!(server.get_as("localhost\r\nOrigin: http://localhost:1", path).0, 403, "{path}");
    }

    let mut native = server.client();
    let mut page = server.try_connect("platform=web", LOCAL_PAGE).unwrap();
    page.expect("Menu.Set");
    server.wait_for_log("an app on the web connected");
    native.send(r#"{"method":"Menu.Selected","args":{"id":"a"}}"#);
    assert_eq!(page.until_method("Menu.Selected")["args"]["id"], "a");

    page.send(r#"{"method":"Menu.Selected","args":{"id":"b"}}"#);
    page.0.close(None).unwrap();
    server.wait_for_log("an app on the web disconnected");
    app.write("menus/bar.kdl", saying("Two"));
    assert!(native.until("Two").iter().all(|frame| frame["method"] != "Menu.Selected"));
}

#[test]
fn whether_a_local_page_may_connect_follows_the_settings_even_while_the_menus_have_errors() {
    let (app, server) = serving_the_web();
    let mut page = server.try_connect("", LOCAL_PAGE).unwrap();
    page.expect("Menu.Set");
    app.save("menus/bar.kdl", "menu {");
    app.save("menuc.kdl", "platforms macos");
    assert_eq!(page.farewell(), (1008, "a page may connect only while `platforms` in menuc.kdl has `web`".to_owned()));
    assert_eq!(server.try_connect("platform=web", LOCAL_PAGE).err(), Some(403));

    app.save("menuc.kdl", "platforms web");
    eventually("a page is let in", || server.try_connect("platform=web", LOCAL_PAGE).is_ok());
}

#[test]
fn responses_have_a_content_security_policy_and_no_cors() {
    let (_app, server) = serving("");
    for path in ["/", "/main.js", "/missing"] {
        let (_, response) = server.get(path);
        assert!(
            response.contains("content-security-policy: default-src 'none';") && !response.contains("access-control"),
            "{response}"
        );
    }
}

#[test]
fn only_assets_that_the_bar_names_inside_the_project_are_served() {
    let outside = App::empty().with("secret.png", "secret");
    let named = [
        "assets/star.png".to_owned(),
        "assets/link.png".to_owned(),
        "pubspec.yaml".to_owned(),
        outside.path("secret.png").display().to_string(),
    ];
    let items: String =
        named.iter().enumerate().map(|(index, asset)| format!("item A id=a{index} asset={asset:?}\n")).collect();
    let app = App::flutter().with("menus/bar.kdl", bar(&items));
    app.link(outside.path("secret.png"), "assets/link.png");
    let server = Server::start(&app, "");
    let asset = |name: &str| {
        server.get(&format!("/asset?name={}", form_urlencoded::byte_serialize(name.as_bytes()).collect::<String>()))
    };

    let (status, response) = asset(&named[0]);
    assert!(status == 200 && response.contains("content-type: image/png") && response.ends_with("star"), "{response}");
    for name in named[1..].iter().map(String::as_str).chain(["assets/extra/moon.png", "assets/../assets/star.png"]) {
        assert_eq!(asset(name).0, 404, "{name}");
    }
    for path in ["/pubspec.yaml", "/assets/star.png", "/../pubspec.yaml", "/%2e%2e/pubspec.yaml"] {
        assert_eq!(server.get(path).0, 404, "{path}");
    }
}

#[test]
fn beyond_loopback_it_needs_the_token_that_it_prints() {
    let (_app, mut server) = serving("--host 0.0.0.0");
    let token = server.address.trim().split_once('?').unwrap().1.to_owned();
    let define = (&mut server.stdout)
        .lines()
        .map(Result::unwrap)
        .find(|line| line.contains("--dart-define=MENUC_URL=ws://"))
        .unwrap();
    assert!(define.contains(&format!(":{}/ws?{token}", server.port)), "{define}");

    for query in ["", "token=", "token=0123456789abcdef0123456789abcdef"] {
        assert_eq!(server.try_connect(query, None).err(), Some(403));
        assert_eq!((server.get(&format!("/?{query}")).0, server.get(&format!("/asset?name=a&{query}")).0), (403, 403));
    }
    server.connect(&token).expect("Menu.Set");
    assert_eq!(
        (server.get_as("mac.local", &format!("/?{token}")).0, server.get_as("site.example", &format!("/?{token}")).0),
        (200, 403)
    );
    assert!(!serving("--host 0.0.0.0").1.address.contains(&token));
}

#[test]
fn another_projects_app_is_refused_with_a_reason_that_is_logged_once() {
    let (_app, server) = serving("");
    for _ in 0..3 {
        assert_eq!(
            server.connect("project=other").farewell(),
            (1008, "this server is for the project `notes`, not `other`".to_owned())
        );
    }
    server.connect("project=notes").expect("Menu.Set");
    server.wait_for_log("connected");
    assert_eq!(server.log().matches("refused an app").count(), 1);
}

#[test]
fn rubbish_is_ignored_and_a_frame_past_the_limit_ends_only_its_own_connection() {
    let (app, server) = serving("");
    let (mut rude, mut polite) = (server.client(), server.client());
    for text in ["", "{", "[]", r#"{"method":"Menu.Selected","args":{"id":7}}"#, &"[".repeat(60_000)] {
        rude.send(text);
    }
    rude.0.send(Message::binary([0xff; 9].to_vec())).unwrap();
    app.write("menus/bar.kdl", saying("Two"));
    assert!(rude.until("Two").is_empty());

    rude.send(&"x".repeat(70_000));
    assert_eq!(rude.farewell().0, 1009);
    app.write("menus/bar.kdl", saying("Six"));
    assert_eq!(polite.until("Six").len(), 1);
}

#[test]
fn the_page_loads_nothing_from_elsewhere_and_every_file_of_it_is_served() {
    let (_app, server) = serving("");
    for file in crate::support::files_below(&repository("static/preview")) {
        let name = file.file_name().unwrap().to_str().unwrap();
        if !matches!(name, "index.html" | "types.d.ts") {
            let (status, response) = server.get(&format!("/{name}"));
            assert!(status == 200 && (name.starts_with("icon") || !response.contains("://")), "{name}");
        }
    }
}
