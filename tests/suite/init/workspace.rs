//! menuc at the root of a workspace or a monorepo.

use super::files::{PUBSPEC, prints};
use crate::support::App;

fn monorepo() -> App {
    let mut root = App::empty();
    for app in ["apps/diary", "apps/my notes", "packages/ui/example", ".cache/app"] {
        root = root.with(&format!("{app}/pubspec.yaml"), PUBSPEC).with(&format!("{app}/linux/.keep"), "");
    }
    root.with("packages/ui/pubspec.yaml", PUBSPEC)
        .with("packages/camera/pubspec.yaml", format!("{PUBSPEC}flutter:\n  plugin:\n    platforms: {{}}\n"))
        .with("packages/camera/linux/.keep", "")
}

#[test]
fn the_apps_are_named_and_nothing_is_written() {
    for root in [
        monorepo(),
        monorepo().with("pubspec.yaml", "name: all\nworkspace: [apps/diary]\n"),
        monorepo().with("pubspec.yaml", format!("{PUBSPEC}workspace: [apps/diary]\n")),
    ] {
        let before = root.state();
        for command in ["init", "init apps"] {
            root.run(command).exits(2).says("it holds apps/diary and apps/my notes\n").says("`menuc init apps/diary`");
        }
        for command in ["build --check", "check", "fmt --check"] {
            root.run(command).exits(2).says("give it that folder: apps/diary or apps/my notes\n");
        }
        assert_eq!(root.state(), before);
    }
}

#[test]
fn init_takes_the_apps_folder() {
    let root = monorepo().with(".fvmrc", r#"{"flutter": "3.24.5"}"#).with("apps/diary/notes.kdl", "not a menu {");
    let run = root.run("init apps/diary").exits(0).says(".fvmrc pins Flutter 3.24.5");
    prints(&run, "wrote apps/diary/menus/10-app.kdl");
    prints(&run, "What is left to do, with each command run in apps/diary:");
    root.run("build --check --deny-warnings apps/diary").exits(0);
    prints(&root.run("init apps/diary").exits(0), "nothing was changed");
}

#[test]
fn a_wrong_folder_does_not_set_up_the_app_above_it() {
    let app = App::empty().with("pubspec.yaml", PUBSPEC).with("lib/main.dart", "");
    let before = app.state();
    app.run("init dairy").exits(2).says("there is no folder dairy");
    app.run("init lib").exits(2).says("there is no pubspec.yaml in lib");
    assert_eq!(app.state(), before);
}

#[cfg(unix)]
#[test]
fn the_manuals_pre_commit_hook_checks_every_app_that_has_menus() {
    use std::process::Command;

    use crate::support::{MENUC, Run, repository};

    let manual = std::fs::read_to_string(repository("docs/pipelines.md")).unwrap();
    let hook = manual.split("```").find_map(|block| block.strip_prefix("sh\n#!/bin/sh\n")).unwrap();
    let script = format!("menuc() {{ \"$MENUC\" \"$@\"; }}\ngit init --quiet && git add --all\n{hook}");
    let commit = |root: &App| {
        Run::of(Command::new("sh").args(["-c", &script]).env("MENUC", MENUC).current_dir(root.path("")), b"")
    };

    let root = monorepo();
    Run::of(root.command("init").arg("apps/my notes"), b"").exits(0);
    commit(&root).exits(0).says("up to date");
    root.write("apps/my notes/menus/90-more.kdl", "menu \"More\" {\n    item \"A\" id=a\n}\n");
    commit(&root).exits(1).says("is stale").says("apps/my notes");

    let app = App::empty().with("pubspec.yaml", PUBSPEC);
    app.run("init").exits(0);
    commit(&app).exits(0).says("up to date");
}
