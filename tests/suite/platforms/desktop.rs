//! Windows and Linux.

use serde_json::{Value, json};

use crate::support::editor::{Editor, uri};
use crate::support::server::Server;
use crate::support::{App, PUBSPEC, bar, labels};

const NONE: [&str; 0] = [];

const APPLICATION: &str = r#"menu "Quill" identifier=application {
    provided quit
    item "Updates" id=updates
    provided about
    separator
    item "Settings" id=settings
    menu "Services" identifier=services
    provided hide
}
"#;
const FILE: &str = "menu \"File\" identifier=file { item \"Open\" id=open }\n";
const HELP: &str = "menu \"Help\" identifier=help { item \"Manual\" id=manual }\n";

fn targeting(platforms: &str, kdl: &str) -> App {
    App::with_bar(kdl).with("menuc.kdl", format!("platforms {platforms}"))
}

/// The bar on one line, such as `File [Open, -, Exit]`.
fn outline(kdl: &str, platform: &str) -> String {
    fn all(nodes: &[Value]) -> String {
        nodes.iter().map(one).collect::<Vec<_>>().join(", ")
    }
    fn one(node: &Value) -> String {
        let label = node["label"].as_str().or(node["id"].as_str()).unwrap_or("-");
        node["children"].as_array().map_or(label.to_owned(), |children| format!("{label} [{}]", all(&children[1..])))
    }
    all(App::with_bar(kdl).payload(&format!("--platform {platform}"))["menus"].as_array().unwrap())
}

/// The modifiers' bits and the key of a lone item's shortcut.
fn keys(item: &str, platform: &str) -> Option<(u64, char)> {
    let payload = App::with_bar(bar(item)).payload(&format!("--platform {platform}"));
    let shortcut = payload["menus"][0]["children"][1].get("shortcut")?;
    let key = char::from_u32(shortcut["shortcutTrigger"].as_u64().unwrap() as u32).unwrap();
    Some((shortcut["shortcutModifiers"].as_u64().unwrap(), key))
}

/// Each diagnostic as its message and its help.
fn reports(app: &App) -> Vec<String> {
    let text = |each: &Value| format!("{}; {}", each["message"].as_str().unwrap(), each["help"].as_str().unwrap());
    app.diagnostics().iter().map(text).collect()
}

#[test]
fn the_application_menu_moves_to_the_menus_that_there_are() {
    for (others, expected) in [
        ([FILE, HELP], "File [Open, -, Updates, -, Settings, -, Exit], Help [Manual, -, About Quill]"),
        ([HELP, FILE], "Help [Manual, -, About Quill], File [Open, -, Updates, -, Settings, -, Exit]"),
        ([FILE, ""], "Quill [About Quill], File [Open, -, Updates, -, Settings, -, Exit]"),
        (["", HELP], "Quill [Updates, -, Settings, -, Exit], Help [Manual, -, About Quill]"),
        (["", ""], "Quill [Updates, -, Settings, -, About Quill, -, Exit]"),
        (
            ["menu F identifier=file\n", "menu H identifier=help platform=macos"],
            "Quill [About Quill], F [Updates, -, Settings, -, Exit]",
        ),
    ] {
        assert_eq!(outline(&(APPLICATION.to_owned() + &others.concat()), "windows"), expected);
    }
}

#[test]
fn about_and_quit_stay_in_any_other_menu() {
    let kdl =
        "menu Quill identifier=application platform=macos\nmenu Go { provided quit; provided about; item A id=a }\n";
    assert_eq!(outline(&(kdl.to_owned() + HELP), "linux"), "Go [Quit, About Quill, A], Help [Manual]");
    assert_eq!(outline("menu Go { provided about }", "linux"), "Go [About]");
}

#[test]
fn an_empty_menu_goes_unless_the_app_can_fill_it() {
    let kdl = "menu A { menu B { provided hide } }\nmenu C id=c\nmenu D { menu E { slot e }; menu F }\nmenu W identifier=window";
    assert_eq!(outline(kdl, "windows"), "C [], D [E [e]]");
    assert_eq!(targeting("windows linux", kdl).findings(), NONE);
}

#[test]
fn modifiers_and_roles_have_each_platforms_keys() {
    let item = |properties: &str| format!("item A id=a {properties}");
    for (properties, [mac, windows, linux]) in [
        ("shortcut=⇧⌘s", [Some((3, 's')), Some((10, 's')), Some((10, 's'))]),
        ("shortcut=^s", [Some((8, 's')); 3]),
        ("shortcut=super+alt+s", [Some((5, 's')); 3]),
        ("shortcut=meta+ctrl+s", [Some((9, 's')); 3]),
        ("shortcut=cmd+ctrl+s", [Some((9, 's')), None, None]),
        ("shortcut=cmd+s shortcut-macos=none shortcut-linux=cmd+t", [None, Some((8, 's')), Some((8, 't'))]),
        ("shortcut-windows=alt+1", [None, Some((4, '1')), None]),
        ("role=redo", [Some((3, 'z')), Some((8, 'y')), Some((10, 'z'))]),
        ("role=redo shortcut=cmd+r", [Some((1, 'r')), Some((8, 'r')), Some((8, 'r'))]),
        ("role=copy shortcut=None shortcut-linux=cmd+k", [None, None, Some((8, 'k'))]),
    ] {
        let found = ["macos", "windows", "linux"].map(|platform| keys(&item(properties), platform));
        assert_eq!(found, [mac, windows, linux], "{properties}");
    }
    assert_eq!([keys("provided quit", "windows"), keys("provided quit", "linux")], [None, Some((8, 'q'))]);
    assert_eq!(App::with_bar(bar(&item("shortcut=cmd+meta+s"))).findings(), ["bad-shortcut:2"]);
    assert_eq!(App::with_bar(bar(&item("platform=macos shortcut-linux=f1"))).findings(), ["ineffective-property:2"]);
}

#[test]
fn a_clash_is_one_error_in_the_terms_of_a_platform_that_has_it() {
    let pair = |first: &str, second: &str| bar(&format!("item A id=a {first}\nitem B id=b {second}"));
    let merged = pair("shortcut=cmd+t", "shortcut=ctrl+t");
    assert_eq!(App::with_bar(&merged).with("pubspec.yaml", PUBSPEC).with("windows/a", "").findings(), NONE);
    assert_eq!(
        reports(&targeting("macos windows linux", &merged)),
        [
            "on Windows and Linux, Ctrl+T is already taken; give one of the two another shortcut there, or `none`, with `shortcut-windows=` and `shortcut-linux=`"
        ]
    );
    assert_eq!(targeting("windows", &pair("shortcut=cmd+t", "shortcut=ctrl+t shortcut-windows=none")).findings(), NONE);
    assert!(
        reports(&targeting("windows linux", &pair("role=redo", "shortcut=cmd+y")))[0].starts_with("on Windows, Ctrl+Y")
    );
    assert_eq!(
        targeting("linux", &bar("item A id=a shortcut=cmd+q\nprovided quit")).findings(),
        ["duplicate-shortcut:3"]
    );

    let same = pair("shortcut=cmd+shift+pageup", "shortcut=⇧⌘⇞");
    assert_eq!(
        reports(&targeting("macos linux", &same)),
        ["⇧⌘⇞ is already taken; give one of the two another shortcut"]
    );
    assert_eq!(
        reports(&targeting("linux", &same)),
        ["Ctrl+Shift+Page Up is already taken; give one of the two another shortcut"]
    );
}

#[test]
fn each_system_keeps_its_own_shortcuts() {
    for (platforms, shortcut, expected) in [
        ("windows", "cmd+esc", &["Windows keeps Ctrl+Esc for the Start menu"][..]),
        ("windows", "super+j", &["Windows keeps Win+J for itself, like every shortcut with the Windows key"]),
        ("linux", "super+j", &[]),
        ("linux", "super+l", &["GNOME keeps Super+L for locking the screen"]),
        ("linux", "cmd+f9", &["KDE keeps Ctrl+F9 for switching windows"]),
        ("windows linux", "alt+f4", &["Windows keeps Alt+F4 for closing the window"]),
        (
            "windows linux",
            "cmd+alt+shift+e",
            &["on Windows, Ctrl+Alt is AltGr on many keyboards, so Ctrl+Alt+Shift+E may be how a character is typed"],
        ),
        (
            "windows linux",
            "shift+e",
            &["Shift+E also types text, so on Windows and Linux the menu and a text field compete for it"],
        ),
        (
            "macos linux",
            "cmd+ctrl+q",
            &[
                "macOS keeps ⌃⌘Q for locking the screen",
                "Command and Control are both Ctrl on Linux, so this item has no shortcut there",
            ],
        ),
        ("windows", "cmd+alt+left", &[]),
        ("windows linux", "alt+e", &[]),
        ("windows linux", "ctrl+tab", &[]),
        ("windows linux", "cmd+space", &[]),
    ] {
        let found = targeting(platforms, &bar(&format!("item A id=a shortcut={shortcut}"))).diagnostics();
        assert_eq!(Vec::from_iter(found.iter().map(|each| each["message"].as_str().unwrap())), expected, "{shortcut}");
    }
}

#[test]
fn no_warning_that_is_about_apples_systems_is_given_for_them() {
    let kdl = r#"menu "Tools" remove-defaults=#true {
        item "Wait..." id=a symbol=nope shortcut=escape
        item "B" id=b symbol=apple.intelligence shortcut=f19
        provided quit platform=ipados
        menu "Edit" identifier=edit symbol=star { slot c }
        menu "More" asset="assets/star.png" { provided zoom-window; slot d }
    }
    menu "Document" identifier=file { item "Close" id=close shortcut="cmd+w" }"#;
    let app = App::flutter().with("menus/bar.kdl", kdl);
    assert!(app.findings().len() > 10, "{:?}", app.findings());
    assert_eq!(app.with("menuc.kdl", "platforms windows linux").findings(), NONE);
}

#[test]
fn an_asset_must_be_in_a_format_that_flutter_draws() {
    let findings = |asset| targeting("windows", &bar(&format!("item A id=a asset={asset}"))).findings();
    assert_eq!(findings("a.pdf"), ["asset-format:2"]);
    assert_eq!(findings("a.webp"), NONE);
}

#[test]
fn a_provided_item_that_is_kept_to_where_it_never_shows_is_reported() {
    let kdl = bar("provided hide platform=windows\nprovided quit platform=windows");
    assert_eq!(targeting("windows", &kdl).findings(), ["never-shown:2"]);
    assert_eq!(targeting("macos", &kdl).findings(), NONE);
}

#[test]
fn about_and_quit_can_be_translated_and_bound() {
    let app = App::flutter().with("menus/bar.kdl", bar("provided about l10n=menuOpen\nprovided quit id=app.quit"));
    let macos = app.payload("");
    assert_eq!(macos["menus"][0]["children"][2], json!({ "kind": "provided", "type": "quit" }));
    assert_eq!(labels(&app.payload("--platform windows --locale de")), ["Notes", "Öffnen…", "Beenden"]);

    app.write("menuc.kdl", "platforms macos linux");
    // A flag narrows the warnings, and leaves the project's platforms in the Dart.
    app.run("build --platform macos").exits(0);
    let dart = app.read("lib/menus/menus.g.dart");
    assert!(dart.contains("'app.quit': MenuId.appQuit") && dart.contains("BarConstants(menus: linuxMenus"));
    assert!(dart.contains("linuxRoles = <String, String>{\n  'app.quit': 'quit',\n  'provided:about': 'about',\n}"));
    assert!(dart.contains("'@linux.about:menuOpen': 'Öffnen…'") && !dart.contains("windowsMenus"));

    assert_eq!(App::with_bar(bar("provided hide id=a")).findings(), ["unknown-property:2"]);
    assert_eq!(App::with_bar(bar("provided quit id=a\nslot a")).findings(), ["duplicate-id:3"]);
}

#[test]
fn the_socket_serves_a_platform_once_it_is_named() {
    let app = App::with_bar(APPLICATION.to_owned() + FILE);
    let server = Server::start(&app, "--platform linux");
    let frame = server.connect("platform=linux").expect("Menu.Set");
    assert_eq!(frame["args"], app.payload("--platform linux"));
    assert_eq!(frame["roles"], json!({ "provided:about": "about", "provided:quit": "quit" }));
    let refusal = "the menus are not compiled for Windows; add `windows` to `platforms` in menuc.kdl";
    assert_eq!(server.connect("platform=windows").farewell(), (1008, refusal.to_owned()));
}

#[test]
fn the_editor_knows_each_platforms_shortcut() {
    let kdl = bar(
        "item A id=a shortcut=\"cmd+alt+s\" shortcut-linux=\"super+k\"\nitem role=redo\nitem B id=b shortcut-windows=\"\" ",
    );
    let app = targeting("macos windows linux", &kdl);
    let (path, mut editor) = (app.path("menus/bar.kdl"), Editor::start());
    editor.open(&path, &kdl);
    let mut ask = |method: &str, line: usize, character: usize| {
        let place =
            json!({ "textDocument": { "uri": uri(&path) }, "position": { "line": line, "character": character } });
        editor.request(&format!("textDocument/{method}"), place)["result"].take()
    };
    assert_eq!(
        ask("hover", 1, 28)["contents"]["value"],
        "`⌥⌘S`\n\n- macOS: works\n- iPadOS: works\n- Windows: `Ctrl+Alt+S`, types a character on keyboards with AltGr"
    );
    assert_eq!(ask("hover", 1, 56)["contents"]["value"], "`Super+K`\n\n- Linux: works");
    let role = ask("hover", 2, 16)["contents"]["value"].take();
    assert!(role.as_str().unwrap().ends_with("- Windows: `Ctrl+Y`, works\n- Linux: `Ctrl+Shift+Z`, works"), "{role}");

    let offers = |list: Value, label: &str| list["items"].as_array().unwrap().iter().any(|item| item["label"] == label);
    assert!(offers(ask("completion", 3, 34), "none"));
    assert!(offers(ask("completion", 3, 36), "shortcut-linux"));
    assert!(!offers(ask("completion", 3, 36), "shortcut-windows"));
}
