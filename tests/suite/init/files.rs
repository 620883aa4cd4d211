//! `menuc init`: the files that it writes, the platforms that it names, and what it leaves alone.

use super::windows;
use crate::support::server::Server;
use crate::support::{App, Run, bar, labels, xcode};

pub const BINDINGS: &str = "lib/menu_bindings.dart";
pub const DEBUG: &str = "macos/Runner/DebugProfile.entitlements";
pub const RELEASE: &str = "macos/Runner/Release.entitlements";
pub const PUBSPEC: &str = "name: notes\ndependencies:\n  flutter:\n    sdk: flutter\n";

const MAIN: &str = "import 'package:flutter/material.dart';

void main() => runApp(
  MaterialApp(
    home: const Scaffold(),
  ),
);
";

const ADD_PLUGIN: &str = "flutter pub add enhanced_platform_menu";

pub fn plist(body: &str) -> String {
    format!(
        "<?xml version=\"1.0\"?>\n<!DOCTYPE plist PUBLIC \"-//Apple//DTD PLIST 1.0//EN\" \"plist.dtd\">\n<plist>\n{body}\n</plist>\n"
    )
}

pub fn sandboxed(more: &str) -> String {
    plist(&format!(
        "<dict>\n\t<!-- com.apple.security.network.client -->\n\t<key>com.apple.security.app-sandbox</key>\n\t<true/>\n{more}</dict>"
    ))
}

/// As `flutter create` leaves it for the platforms with these folders, but with no xib,
/// and with a Windows runner that has its patch.
pub fn app_for(folders: &str) -> App {
    let app = App::empty().with("pubspec.yaml", PUBSPEC).with("lib/main.dart", MAIN);
    for folder in folders.split_whitespace() {
        app.write(&format!("{folder}/.gitignore"), "");
        if folder == "macos" {
            app.write(DEBUG, sandboxed(""));
            app.write(RELEASE, sandboxed(""));
        }
        if folder == "windows" {
            app.write(windows::WINDOW, windows::whole_patch());
        }
    }
    app
}

pub fn new_app() -> App {
    app_for("android ios linux macos web windows")
}

/// Runs `init`, and sees that what it leaves is fresh, formatted and free of warnings.
#[track_caller]
pub fn init(app: &App) -> Run {
    let run = app.run("init").exits(0);
    app.run("build --check --deny-warnings").exits(0);
    app.run("fmt --check").exits(0);
    run
}

#[track_caller]
pub fn prints(run: &Run, words: &str) {
    assert!(run.stdout.contains(words), "{words:?} is not in:\n{}", run.stdout);
}

/// The `platforms` line of `menuc.kdl`.
fn platforms(app: &App) -> Option<String> {
    app.read("menuc.kdl").lines().find_map(|line| line.strip_prefix("platforms ")).map(|names| names.replace('"', ""))
}

const NEW_ON_THE_WEB: &str = "note: menus/20-file.kdl:3: on the web, ⌘N for `New` would be keys that browsers keep; \
    wrote `shortcut-web=none`, where you can put other keys\n";

#[test]
fn without_a_xib_it_writes_a_starter_bar() {
    let app = new_app();
    assert_eq!(init(&app).stderr, NEW_ON_THE_WEB);
    assert_eq!(labels(&app.payload(""))[0], "notes");
    assert_eq!(
        labels(&app.payload("--platform windows")).join(" "),
        "File New Open… Exit Edit Undo Redo Cut Copy Paste Delete Select All Help About notes"
    );
}

#[test]
fn it_names_the_platforms_that_the_app_has() {
    for (folders, named) in [
        ("android ios linux macos web windows", "macos ipados windows linux web android"),
        ("macos", "macos"),
        ("ios android", "ipados android"),
        ("windows", "windows"),
        ("linux web", "linux web"),
    ] {
        let app = app_for(folders);
        assert_eq!(init(&app).stderr, if folders.contains("web") { NEW_ON_THE_WEB } else { "" }, "{folders}");
        assert_eq!(platforms(&app).as_deref(), Some(named));
    }

    let app = app_for("ios windows")
        .with("ios/Runner.xcodeproj/project.pbxproj", xcode::project_with("TARGETED_DEVICE_FAMILY = 1;"));
    init(&app);
    assert_eq!(platforms(&app).as_deref(), Some("windows"));
}

#[test]
fn an_app_for_no_platform_is_told_how_to_get_one() {
    let app = app_for("fuchsia");
    let run = init(&app);
    prints(&run, "flutter create --platforms=macos,windows,linux .");
    assert!(!run.stdout.contains("plugin") && !app.path("menuc.kdl").exists());

    app.write("windows/.gitignore", "");
    prints(&init(&app), "wrote menuc.kdl\n");
    assert_eq!(platforms(&app).as_deref(), Some("windows"));
}

#[test]
fn a_config_of_the_users_is_followed_and_gets_a_note_in_place_of_an_edit() {
    let config = "menus \"ui/bar.kdl\"\nout \"lib/src/bar\"\n";
    let app = app_for("macos linux").with("menuc.kdl", config);
    init(&app).says("put `platforms \"macos\" \"linux\"` in menuc.kdl");
    assert_eq!(app.read("menuc.kdl"), config);
    assert!(app.read("ui/bar.kdl").contains("identifier=edit"));
    assert!(app.read(BINDINGS).contains("import 'package:notes/src/bar/menus.dart';"));
}

#[test]
fn menus_that_are_there_already_are_kept_and_get_no_new_warning() {
    let app = new_app().with("menus/mine.kdl", bar("slot mine"));
    init(&app);
    assert!(app.read(BINDINGS).contains("MenuId.mine =>") && !app.path("menus/10-app.kdl").exists());
    assert_eq!(platforms(&app).as_deref(), Some("macos ipados windows linux"));

    // Windows has no keys for this shortcut.
    let app = app_for("macos windows").with("menus/mine.kdl", bar("item \"Go\" id=go shortcut=\"cmd+ctrl+g\""));
    init(&app).says("the app is also built for Windows");
    assert_eq!(platforms(&app), None);
}

#[test]
fn menus_with_an_error_are_reported_and_nothing_is_written() {
    let app = new_app().with("menus/mine.kdl", bar("itme \"Go\" id=go"));
    let before = app.state();
    app.run("init").exits(1).says("nothing was written");
    assert_eq!(app.state(), before);
}

#[test]
fn the_plugin_is_asked_for_only_where_it_adds_something() {
    let run = init(&app_for("macos ios"));
    prints(&run, "It takes a plugin to show the menu bar on iPadOS, and icons and native ticks on macOS");
    prints(&run, "(shortcuts work without it).");
    prints(&run, ADD_PLUGIN);

    let run = init(&app_for("macos windows"));
    prints(&run, "This bar needs no plugin. Add it only if you want icons and native ticks on macOS:");

    assert!(!init(&app_for("windows linux")).stdout.contains("plugin"));
    assert!(!init(&new_app().with("pubspec.yaml", crate::support::PUBSPEC)).stdout.contains("plugin"));
}

#[test]
fn the_server_mentions_the_plugin_only_when_something_would_not_show() {
    let advises = |folders: &str, line: &str| {
        let app = app_for(folders).with("menus/bar.kdl", bar(line));
        init(&app);
        Server::start(&app, "").log().contains(ADD_PLUGIN)
    };
    let (plain, with_icon) = ("item \"Go\" id=go checked=#true", "item \"Go\" id=go symbol=folder");
    assert!(advises("ios", plain));
    assert!(advises("macos", with_icon));
    assert!(!advises("macos windows", plain));
    assert!(!advises("windows linux", with_icon));
}

#[test]
fn a_dry_run_and_a_second_run_change_nothing() {
    let app = new_app();
    let before = app.state();
    let plan = app.run("init --dry-run").exits(0).stdout;
    assert!(plan.contains("would write menus/10-app.kdl\n"));
    assert_eq!(app.state(), before);

    let run = init(&app);
    assert!(run.stdout.starts_with(&plan.replace("would write", "wrote").replace("would add", "added")));
    app.write(BINDINGS, app.read(BINDINGS) + "// Mine.\n");
    let after = app.state();
    let again = init(&app);
    prints(&again, "nothing was changed");
    prints(&again, "import 'package:notes/menu_bindings.dart';");
    assert_eq!(app.state(), after);
}

#[test]
fn it_overwrites_nothing() {
    let app = new_app().with(BINDINGS, "class MenuBindings {}\n");
    let run = init(&app).says("the bindings are in lib/menuc_bindings.dart");
    prints(&run, "import 'package:notes/menuc_bindings.dart';");
    assert_eq!(app.read(BINDINGS), "class MenuBindings {}\n");

    for (app, words) in [
        (new_app().with("lib/menus/menus.g.dart", "// mine"), "was not written by menuc"),
        (new_app().with(BINDINGS, "").with("lib/menuc_bindings.dart", ""), "something else has that name"),
        (new_app().with("menus/10-app.kdl/notes.txt", ""), "something else has that name"),
    ] {
        let before = app.state();
        app.run("init").exits(2).says(words);
        assert_eq!(app.state(), before);
    }
}

#[test]
fn a_link_to_nothing_is_not_written_through() {
    let app = new_app();
    app.link("../elsewhere.dart", BINDINGS);
    prints(&init(&app), "wrote lib/menuc_bindings.dart");
    assert!(!app.path("elsewhere.dart").exists());
}

#[test]
fn a_failure_part_of_the_way_is_undone() {
    // The generated Dart is written last, and can't make its folder.
    let app = new_app().with("lib/menus/runtime", "a file");
    let contents = || app.state().into_iter().map(|(path, bytes, _)| (path, bytes)).collect::<Vec<_>>();
    let before = contents();
    assert_eq!(app.run("init").exits(2).says("cannot write lib/menus/runtime").stdout, "");
    assert_eq!(contents(), before);
    assert!(!app.path("menus").exists());
}

#[test]
fn outside_a_flutter_app_it_says_so() {
    App::empty().run("init").exits(2).says("not a Flutter app");
    App::empty().with("pubspec.yaml", "name: tool\n").run("init").exits(2).says("doesn't depend on Flutter");
}
