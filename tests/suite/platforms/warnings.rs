//! The warnings that depend on the platform, the plugin and the project.

use crate::support::server::Server;
use crate::support::{App, PUBSPEC, bar, labels, xcode};

const NONE: [&str; 0] = [];

fn targeting(platforms: &str, kdl: &str) -> App {
    App::with_bar(kdl).with("menuc.kdl", format!("platforms {platforms}"))
}

fn with_shortcut(shortcut: &str) -> String {
    bar(&format!("item \"A\" id=a shortcut=\"{shortcut}\""))
}

fn message(app: &App) -> String {
    app.diagnostics()[0]["message"].as_str().unwrap().to_owned()
}

#[test]
fn a_warning_is_about_targeted_platforms_and_names_them() {
    assert_eq!(targeting("macos", &with_shortcut("f13")).findings(), NONE);
    assert_eq!(
        message(&targeting("macos ipados", &with_shortcut("f13"))),
        "iPadOS can't map the key `f13`, so this item has no shortcut there"
    );
    assert!(message(&targeting("macos ipados", &with_shortcut("ctrl+tab"))).contains("macOS and iPadOS"));
    for reserved in ["cmd+tab", "cmd+space", "cmd+shift+4"] {
        assert_eq!(targeting("macos", &with_shortcut(reserved)).findings(), ["system-shortcut:2"]);
    }
    assert_eq!(targeting("ipados", &bar("provided quit\nitem \"A\" id=a shortcut=\"cmd+q\"")).findings(), NONE);
}

#[test]
fn a_system_menu_of_ipados_has_its_shortcuts_only_while_it_is_there() {
    let findings = |shortcut, more: &str| targeting("ipados", &(with_shortcut(shortcut) + more)).findings();
    assert_eq!(findings("cmd+b", ""), NONE);
    assert_eq!(findings("cmd+b", "menu Format identifier=format"), ["system-shortcut:2"]);
    assert_eq!(findings("cmd+b", "menu Format identifier=format remove-defaults=#true"), NONE);
    assert_eq!(findings("cmd+?", ""), ["system-shortcut:2"]);
    assert_eq!(findings("cmd+?", "menu Help identifier=help remove-defaults=#true"), NONE);
    assert_eq!(findings("cmd+,", ""), ["system-shortcut:2"]);
}

#[test]
fn named_keys_need_the_newer_plugin() {
    let locked = |version| {
        let lock = format!(
            "packages:\n  other:\n    version: \"0.1.0\"\n  enhanced_platform_menu:\n    version: \"{version}\"\n"
        );
        App::flutter().with("pubspec.lock", lock).with("menus/bar.kdl", with_shortcut("cmd+left"))
    };
    assert!(message(&locked("0.3.1")).contains("enhanced_platform_menu 0.3, as locked"));
    assert_eq!(locked("0.4.0").findings(), NONE);
    assert_eq!(locked("0.10.0-dev.1").findings(), NONE);
}

#[test]
fn a_provided_items_shortcut_is_the_one_in_the_apps_xib() {
    let app = App::flutter().with(
        "menus/bar.kdl",
        bar("provided quit\nitem \"A\" id=a shortcut=\"cmd+q\"\nitem \"B\" id=b shortcut=\"cmd+y\""),
    );
    let xib = "macos/Runner/Base.lproj/MainMenu.xib";
    app.write(xib, app.read(xib).replace("keyEquivalent=\"q\"", "keyEquivalent=\"y\""));
    assert_eq!(app.findings(), ["provided-shortcut:4"]);
}

#[test]
fn a_symbol_is_not_too_new_where_no_symbol_would_show() {
    let app = App::flutter()
        .with("menus/bar.kdl", bar("item \"A\" id=a symbol=gearshape"))
        .with("macos/Runner.xcodeproj/project.pbxproj", xcode::project_with("MACOSX_DEPLOYMENT_TARGET = 10.14;"));
    assert_eq!(app.findings(), NONE);
    app.write("ios/Runner.xcodeproj/project.pbxproj", xcode::project_with("IPHONEOS_DEPLOYMENT_TARGET = 12.0;"));
    assert_eq!(message(&app), "`gearshape` needs iPadOS 14.0, but the app's deployment target is iPadOS 12.0");
    app.write("menus/bar.kdl", bar("item \"A\" id=a symbol=star"));
    assert_eq!(app.findings(), NONE);
}

#[test]
fn assets_are_declared_by_file_by_folder_or_by_their_package() {
    let findings = |declared: &str, asset: &str| {
        let app = App::flutter().with("pubspec.yaml", format!("{PUBSPEC}    - {declared}\n"));
        app.with("menus/bar.kdl", bar(&format!("item \"A\" id=a asset=#\"{asset}\"#"))).findings()
    };
    for declared in [
        "assets/extra/moon.png",
        "\"assets/extra/\"",
        "path: assets/extra/\n      platforms: [macos, ios]",
        "{ path: assets/extra/moon.png }",
    ] {
        assert_eq!(findings(declared, "assets/extra/moon.png"), NONE, "{declared}");
    }
    assert_eq!(findings("x", "packages/icons/any.pdf"), NONE);
    for (asset, finding) in [
        ("Assets/star.PNG", "asset-case:2"),
        ("./assets/star.png", "asset-case:2"),
        (r"assets\star.png", "asset-case:2"),
        ("/assets/star.png", "outside-asset:2"),
        (r"C:\star.png", "outside-asset:2"),
        ("assets/star.gif", "asset-format:2"),
    ] {
        assert_eq!(findings("x", asset), [finding], "{asset}");
    }
}

#[test]
fn only_the_menus_that_must_move_are_reported() {
    let menus = |names: &str| names.split(' ').map(|name| format!("menu M identifier={name}\n")).collect::<String>();
    assert_eq!(App::with_bar(menus("application help file edit view")).findings(), ["menu-order:2"]);
    assert_eq!(App::with_bar(menus("file edit view application")).findings(), ["menu-order:4"]);
    assert_eq!(App::with_bar(menus("help file edit")).findings(), ["menu-order:1", "no-application-menu:2"]);
}

#[test]
fn a_menu_is_empty_on_the_platform_that_gets_nothing_of_it() {
    let findings = |kdl: &str| targeting("macos ipados", kdl).findings();
    assert_eq!(findings(&bar("menu M { separator; group }")), ["empty-menu:2"]);
    assert_eq!(findings(&bar("menu M { slot a platform=macos }")), ["empty-menu:2"]);
    assert_eq!(findings(&bar("menu M { provided about }")), NONE);
    assert_eq!(findings(&(bar("") + "menu M { provided about }")), ["empty-menu:3"]);
    assert_eq!(findings(&(bar("") + "menu M { menu S { provided start-speaking } }")), ["empty-menu:3"]);
    assert_eq!(findings(&(bar("menu M id=filled") + "menu N id=too")), NONE);
    assert_eq!(findings(&bar("group platform=macos { slot a platform=ipados }")), ["never-shown:2"]);
}

#[test]
fn remove_defaults_is_harmless_on_macos_unless_the_menu_can_never_reach_ipados() {
    let findings = |more| App::with_bar(bar("") + "menu File identifier=file remove-defaults=#true" + more).findings();
    assert_eq!(findings(""), NONE);
    assert_eq!(findings(" platform=macos"), ["ineffective-property:3"]);
}

#[test]
fn a_bare_key_that_widgets_need_is_taken_from_them() {
    for key in ["escape", "enter", "backspace", "left"] {
        assert_eq!(targeting("macos ipados", &with_shortcut(key)).findings(), ["bare-key:2"], "{key}");
    }
    for harmless in ["cmd+enter", "shift+left", "f5", "pageup"] {
        assert_eq!(targeting("macos ipados", &with_shortcut(harmless)).findings(), NONE, "{harmless}");
    }
}

const XIB: &str = "macos/Runner/Base.lproj/MainMenu.xib";
const NO_MENUS: &str = "<document><objects/></document>";
const WITH_SERVICES: &str = r#"<document><menu systemMenu="main"><items><menuItem><menu key="submenu"><items>
    <menuItem title="Services"><menu key="submenu" systemMenu="services"/></menuItem>
    </items></menu></menuItem></items></menu></document>"#;

fn without_plugin(kdl: &str) -> App {
    App::flutter().with("pubspec.yaml", "name: notes\nflutter:\n").with("menus/bar.kdl", kdl)
}

#[test]
fn services_is_left_out_with_a_warning_where_flutters_own_host_has_none_to_copy() {
    let services = "menu \"Services\" identifier=services";
    let only_about_and_quit = App::flutter().read(XIB);
    for (kdl, finding) in [(bar(services), "missing-provided-item:2"), (bar("") + services, "missing-provided-item:3")]
    {
        for xib in [NO_MENUS, r#"<document><menu systemMenu="main"/></document>"#, &only_about_and_quit] {
            let app = without_plugin(&kdl).with(XIB, xib);
            assert_eq!(app.findings(), [finding], "{xib}");
            assert_eq!(labels(&app.payload("")), ["Notes"]);
            app.run("build").exits(0);
            assert!(!app.read("lib/menus/menus.g.dart").contains("Services"));
        }
        let with_plugin = without_plugin(&kdl).with(XIB, NO_MENUS).with("pubspec.yaml", PUBSPEC);
        for app in [with_plugin, without_plugin(&kdl).with(XIB, WITH_SERVICES), App::with_bar(&kdl)] {
            assert_eq!(labels(&app.payload("--deny-warnings")), ["Notes", "Services"]);
        }
    }
    let allowed = without_plugin(&bar(&format!("{services} allow=missing-provided-item"))).with(XIB, NO_MENUS);
    assert_eq!(labels(&allowed.payload("--deny-warnings")), ["Notes"]);
    assert_eq!(
        without_plugin(&bar(services)).with(XIB, NO_MENUS).with("menuc.kdl", "platforms linux").findings(),
        NONE
    );
}

#[test]
fn the_served_bar_has_services_only_while_the_app_can_show_it() {
    let kdl = bar("") + "menu Tools { slot tools; menu Services identifier=services }";
    let app = without_plugin(&kdl).with(XIB, WITH_SERVICES);
    let server = Server::start(&app, "");
    let mut client = server.client();
    app.save(XIB, NO_MENUS);
    assert_eq!(labels(&client.until_method("Menu.Set")["args"]), ["Notes", "Tools"]);
    server.wait_for_log("the Services menu is left out on macOS");
    app.save("pubspec.yaml", PUBSPEC);
    assert_eq!(labels(&client.until_method("Menu.Set")["args"]), ["Notes", "Tools", "Services"]);
}
