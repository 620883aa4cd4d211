//! The web, Android, and iOS without the plugin.

use serde_json::json;

use crate::support::server::Server;
use crate::support::{App, PUBSPEC, bar};

const NONE: [&str; 0] = [];
const WITHOUT_PLUGIN: &str = "name: notes\ndependencies:\n  flutter:\n    sdk: flutter\n";

fn targeting(platforms: &str, items: &str) -> App {
    App::with_bar(bar(items)).with("menuc.kdl", format!("platforms {platforms}"))
}

fn messages(app: &App) -> Vec<String> {
    app.diagnostics().iter().map(|each| each["message"].as_str().unwrap().to_owned()).collect()
}

#[test]
fn a_shortcut_that_is_kept_in_either_form_is_reported_once() {
    for (platform, keys, expected) in [
        ("web", "cmd+w", Some("the browser keeps Ctrl+W for closing the tab")),
        ("web", "meta+w", Some("the browser keeps ⌘W for closing the tab")),
        ("web", "cmd+r", Some("Safari keeps ⌘R for reloading the page")),
        ("web", "cmd+shift+p", Some("Firefox keeps Ctrl+Shift+P for opening a private window")),
        ("web", "alt+x", Some("⌥X also types text, so on the web the menu and a text field compete for it")),
        ("web", "ctrl+r", None),
        ("web", "cmd+s", None),
        ("android", "alt+tab", Some("Android keeps Alt+Tab for switching apps")),
        ("android", "meta+k", Some("Android keeps Meta+K for itself, like every shortcut with the Meta key")),
        ("android", "cmd+w", None),
    ] {
        let app = targeting(platform, &format!("item A id=a shortcut={keys:?}"));
        assert_eq!(messages(&app), Vec::from_iter(expected), "{keys} on {platform}");
    }
}

#[test]
fn shortcuts_that_clash_in_either_form_are_one_error() {
    for (second, expected) in [
        ("cmd+k", "Ctrl+K is already taken"),
        ("ctrl+k", "on the web, Ctrl+K is already taken"),
        ("meta+k", "on the web, ⌘K is already taken"),
    ] {
        let items = format!("item A id=a shortcut=\"cmd+k\"\nitem B id=b shortcut={second:?} platform=web");
        assert_eq!(messages(&targeting("web", &items)), [expected]);
    }
}

#[test]
fn only_the_web_has_apple_shortcuts_and_only_where_they_differ() {
    let items = r#"item A id=a shortcut="cmd+s"
item B id=b shortcut="ctrl+b"
item C id=c shortcut="cmd+ctrl+f" hidden=#true
item D id=d shortcut="cmd+n" shortcut-web="cmd+m" shortcut-macos="cmd+d""#;
    let app = targeting("web android", items);
    let server = Server::start(&app, "");
    let details = |platform| server.connect(&format!("platform={platform}")).expect("Menu.Set")["details"].take();
    let apple = |key: u8, held: u8| json!({ "appleShortcut": { "shortcutTrigger": key, "shortcutModifiers": held } });
    assert_eq!(details("web"), json!({ "a": apple(b's', 1), "c": apple(b'f', 9), "d": apple(b'm', 1) }));
    assert_eq!(details("android"), json!(null));
}

#[test]
fn without_the_plugin_ios_keeps_no_shortcut() {
    let items = r#"item A id=a shortcut="cmd+,"
item B id=b shortcut="ctrl+tab"
item C id=c shortcut=esc"#;
    let app = targeting("ipados", items).with("pubspec.yaml", PUBSPEC);
    assert_eq!(messages(&app).len(), 3);
    assert_eq!(messages(&app.with("pubspec.yaml", WITHOUT_PLUGIN)), NONE);
}

#[test]
fn a_project_that_does_not_name_them_gets_nothing_for_them_even_from_init() {
    for (folder, named) in [("macos", None), ("linux", Some("platforms \"linux\"\n"))] {
        let app = App::empty()
            .with("pubspec.yaml", WITHOUT_PLUGIN)
            .with("menus/bar.kdl", bar("item New id=new shortcut=\"cmd+n\"\nitem Save id=save shortcut=\"cmd+s\""))
            .with("web/index.html", "")
            .with("android/build.gradle", "")
            .with(&format!("{folder}/.keep"), "");
        app.run("init").exits(0).says("the app is also built for the web and Android;");
        match named {
            Some(line) => assert!(app.read("menuc.kdl").ends_with(line)),
            None => assert!(!app.path("menuc.kdl").exists()),
        }
        assert_eq!(messages(&app), NONE);
        let dart = app.read("lib/menus/menus.g.dart");
        assert!(dart.contains("const webPlatform") && !dart.contains("webMenus") && !dart.contains("androidMenus"));
    }
}
