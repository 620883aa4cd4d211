//! `menuc init`.

use crate::import::storyboard;
use crate::support::{App, bar, labels};

const DEBUG: &str = "macos/Runner/DebugProfile.entitlements";
const RELEASE: &str = "macos/Runner/Release.entitlements";
const XIB: &str = "macos/Runner/Base.lproj/MainMenu.xib";
const GRANT: &str = "\t<key>com.apple.security.network.client</key>\n\t<true/>\n";

fn plist(body: &str) -> String {
    format!(
        "<?xml version=\"1.0\"?>\n<!DOCTYPE plist PUBLIC \"-//Apple//DTD PLIST 1.0//EN\" \"plist.dtd\">\n<plist>\n{body}\n</plist>\n"
    )
}

fn sandboxed(more: &str) -> String {
    plist(&format!(
        "<dict>\n\t<!-- com.apple.security.network.client -->\n\t<key>com.apple.security.app-sandbox</key>\n\t<true/>\n{more}</dict>"
    ))
}

/// As `flutter create` leaves it, but for the xib.
pub fn new_app() -> App {
    App::empty()
        .with("pubspec.yaml", "name: sketch_pad\ndependencies:\n  flutter:\n    sdk: flutter\n")
        .with("lib/main.dart", "void main() {\n  runApp(const Sketch());\n}\n")
        .with("ios/Runner.xcodeproj/project.pbxproj", "IPHONEOS_DEPLOYMENT_TARGET = 13.0;")
        .with(DEBUG, sandboxed(""))
        .with(RELEASE, sandboxed(""))
}

#[test]
fn it_writes_a_file_per_menu_from_the_xib_that_builds_without_warnings() {
    let app = new_app()
        .with(XIB, storyboard())
        .with("macos/Runner/Configs/AppInfo.xcconfig", "// name\nPRODUCT_NAME = Sketch \"Pad\n");
    let run = app.run("init").exits(0).says("also types text").says("numbered in the order");
    insta::assert_snapshot!(run.stdout);
    app.run("build --check --deny-warnings").exits(0);
    app.run("fmt --check").exits(0);
    assert_eq!(labels(&app.payload(""))[..2], ["Sketch \"Pad", "Settings…"]);
    assert!(app.read("menus/30-edit.kdl").contains("item role=redo\n"));
    assert_eq!((app.read(DEBUG), app.read(RELEASE)), (sandboxed(GRANT), sandboxed("")));
}

#[test]
fn without_a_xib_it_writes_a_starter_bar() {
    let app = new_app();
    app.run("init").exits(0);
    app.run("build --check --deny-warnings").exits(0);
    assert_eq!(labels(&app.payload(""))[0], "sketch_pad");
}

#[test]
fn a_dry_run_and_a_second_run_change_nothing() {
    let app = new_app();
    let before = app.state();
    assert!(app.run("init --dry-run").exits(0).stdout.contains("would write menus/10-app.kdl\n"));
    assert_eq!(app.state(), before);
    app.run("init").exits(0);
    let after = app.state();
    assert!(app.run("init").exits(0).stdout.contains("nothing was changed"));
    assert_eq!(app.state(), after);
}

#[test]
fn it_overwrites_nothing() {
    let app = new_app().with("menus/mine.kdl", bar("slot mine"));
    assert!(app.run("init").exits(0).stdout.contains("MenuId.mine =>"));
    assert!(!app.path("menus/10-app.kdl").exists());

    let app = new_app().with("lib/menus/menus.g.dart", "// mine");
    let before = app.state();
    app.run("init").exits(2).says("was not written by menuc");
    assert_eq!(app.state(), before);
}

#[test]
fn the_entitlement_goes_in_however_the_file_is_laid_out() {
    let crlf = |text: String| text.replace('\n', "\r\n");
    for (before, after) in [
        (crlf(sandboxed("")), crlf(sandboxed(GRANT))),
        (sandboxed(&GRANT.replace("true", "false")), sandboxed(GRANT)),
        (plist("<dict/>"), plist(&format!("<dict>\n{GRANT}</dict>"))),
        (sandboxed(GRANT), sandboxed(GRANT)),
        ("<plist".to_owned(), "<plist".to_owned()),
    ] {
        let app = new_app().with(DEBUG, &before);
        assert_eq!(app.run("init").exits(0).stderr.contains("in Xcode"), before == "<plist");
        assert_eq!(app.read(DEBUG), after);
    }
}

#[test]
fn outside_a_flutter_app_it_says_so() {
    App::empty().run("init").exits(2).says("not a Flutter app");
    App::empty().with("pubspec.yaml", "name: tool\n").run("init").exits(2).says("doesn't depend on Flutter");
}
