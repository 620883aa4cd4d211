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
