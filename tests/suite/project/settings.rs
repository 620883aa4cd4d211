//! What the app's own files and `menuc.kdl` change.

use crate::support::{App, PUBSPEC, bar};
use crate::translations::systems::{NONE, messages};

#[test]
fn a_workspaces_lock_file_is_at_its_outermost_root() {
    let lock = |version| format!("packages:\n  enhanced_platform_menu:\n    version: \"{version}\"\n");
    let app = App::empty()
        .with("pubspec.yaml", "name: root\nworkspace: [apps]\n")
        .with("pubspec.lock", lock("0.3.1"))
        .with("apps/pubspec.yaml", "name: apps\nresolution: workspace\nworkspace: [notes]\n")
        .with("apps/notes/pubspec.yaml", format!("{PUBSPEC}resolution: workspace\n"))
        .with("apps/notes/pubspec.lock", lock("0.4.0"))
        .with("apps/notes/menus/bar.kdl", bar("item A id=a shortcut=\"cmd+left\""));
    app.run("check apps/notes --deny-warnings").exits(1).says("unmapped-key");
    app.write("apps/notes/pubspec.yaml", PUBSPEC);
    app.run("check apps/notes --deny-warnings").exits(0);
}

#[test]
fn an_app_for_iphone_alone_is_not_warned_about_ipados() {
    let configuration = |settings: &str| format!("isa = XCBuildConfiguration;\nbuildSettings = {{\n{settings}\n}};\n");
    let app = App::flutter().with("menus/bar.kdl", bar("item A id=a shortcut=f13"));
    let findings = |own: &str| {
        let whole_project = configuration("TARGETED_DEVICE_FAMILY = \"1,2\";");
        let runner = configuration(&format!("INFOPLIST_FILE = Runner/Info.plist;\n{own}"));
        app.write("ios/Runner.xcodeproj/project.pbxproj", whole_project + &runner);
        app.findings()
    };
    assert_eq!(findings(""), ["unmapped-key:2"]);
    assert_eq!(findings("TARGETED_DEVICE_FAMILY = 2;"), ["unmapped-key:2"]);
    assert_eq!(findings("TARGETED_DEVICE_FAMILY = 1;"), NONE);
    app.write("menuc.kdl", "platforms ipados");
    assert_eq!(app.findings(), ["unmapped-key:2"]);
}

#[test]
fn allow_silences_warnings_in_the_whole_project_and_never_errors() {
    let app = App::with_bar(bar("item \"A...\" id=a shortcut=a symbol=nope"));
    app.write("menuc.kdl", "allow three-dots\nallow \"typing-key, unknown-symbol\"");
    assert_eq!(app.findings(), NONE);
    app.write("menuc.kdl", "allow three-dot typing-key unknown-symbol missing-id");
    assert_eq!(app.findings(), ["unknown-warning:1", "unknown-warning:1", "three-dots:2"]);
    assert!(messages(&app).contains("`missing-id` is an error"));
    app.run("build").exits(0);
    app.write("menuc.kdl", "allow");
    app.run("check").exits(1).says("`allow` is not written like this");
}
