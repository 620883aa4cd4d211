//! `build`, `check` and the command line itself.

use std::process::Stdio;

use serde_json::json;

use crate::support::{App, PUBSPEC, Run, bar, labels};

const OPEN: &str = "item \"Open\" id=open";

#[test]
fn build_writes_once_and_leaves_unchanged_files_alone() {
    let app = App::with_bar(bar(OPEN)).with("pubspec.yaml", PUBSPEC);
    app.run("build").exits(0).says("in lib/menus");
    let built = app.state();
    app.run("build").exits(0).says("up to date");
    app.run("build --check").exits(0);
    assert_eq!(app.state(), built);

    app.write("menus/bar.kdl", bar("item \"Close\" id=open"));
    let stale = app.run("build --check").exits(1);
    assert_eq!(stale.stderr, "lib/menus/menus.g.dart is stale\nrun `menuc build` to bring the Dart up to date\n");
    app.run("build").exits(0).says("wrote 1 file ");
}

#[test]
fn the_generated_file_reads_well_and_names_no_path_or_time() {
    let app = App::with_bar(bar("item \"Open\" id=file.open-recent shortcut=\"cmd+o\"\nitem role=copy platform=macos"));
    app.run("build").exits(0);
    insta::assert_snapshot!(app.read("build/menus/menus.g.dart").replace(env!("CARGO_PKG_VERSION"), "X.Y.Z"));
}

#[test]
fn an_error_or_a_denied_warning_leaves_the_old_output_whole() {
    let app = App::with_bar(bar(OPEN));
    app.run("build").exits(0);
    for (lines, arguments) in [("item \"No id\"", "build"), ("item \"Wait...\" id=wait", "build --deny-warnings")] {
        app.write("menus/bar.kdl", bar(lines));
        let before = app.state();
        app.run(arguments).exits(1).says("nothing was written");
        assert_eq!(app.state(), before);
    }
}

#[test]
fn a_file_that_cannot_be_written_stops_all_of_them() {
    let app = App::with_bar(bar(OPEN)).with("out/runtime/widgets.dart/in-the-way", "");
    let before = app.state();
    app.run("build --out out").exits(2).says("cannot write out/runtime/widgets.dart");
    assert_eq!(app.state(), before);
}

#[test]
fn build_never_replaces_a_file_of_the_apps_own() {
    let app = App::with_bar(bar(OPEN)).with("pubspec.yaml", PUBSPEC).with("lib/menus/menus.dart", "// mine");
    app.run("build").exits(2).says("lib/menus/menus.dart was not written by menuc");
    assert_eq!(app.read("lib/menus/menus.dart"), "// mine");
}

#[test]
fn a_checkout_with_crlf_is_not_stale() {
    let app = App::with_bar(bar(OPEN));
    app.run("build").exits(0);
    app.write("build/menus/menus.g.dart", app.read("build/menus/menus.g.dart").replace('\n', "\r\n"));
    app.run("build --check").exits(0);
}

#[test]
fn the_project_is_found_from_below_and_flags_win_over_its_settings() {
    let app = App::empty()
        .with("pubspec.yaml", PUBSPEC)
        .with("menuc.kdl", "menus \"ui/bar\"\nout \"lib/gen\"\nplatforms ios")
        .with("ui/bar/a.kdl", bar(OPEN));
    Run::of(app.command("build").current_dir(app.path("ui")), b"").exits(0);
    assert!(app.read("lib/gen/menus.g.dart").contains("menucProject = 'notes'"));
    app.run("check .").exits(0).says("1 menu, for iPadOS");
    app.run("check --platform macos").exits(0).says("for macOS\n");
    app.run("build --out elsewhere").exits(0).says("in elsewhere");
    assert_eq!(labels(&app.with("other.kdl", bar("slot x")).payload("other.kdl")), ["Notes"]);
}

#[test]
fn mistakes_in_the_settings_are_reported() {
    for settings in
        ["out", "out \"a\" \"b\"", "out=\"a\"", "menu \"m\"", "platforms fuchsia", "out \"a\"; out \"b\"", "out 3"]
    {
        let app = App::with_bar(bar(OPEN)).with("menuc.kdl", settings);
        let found = app.diagnostics();
        assert_eq!(
            (found.len(), &found[0]["file"], &found[0]["severity"]),
            (1, &json!("menuc.kdl"), &json!("error")),
            "{settings}"
        );
    }
}

#[test]
fn wrong_usage_and_unreadable_files_exit_with_2() {
    let app = App::empty();
    app.run("check").exits(2).says("there is no file or folder menus");
    app.run("build --print --check").exits(2);
    app.run("build --platform fuchsia").exits(2).says("use macos, ipados, windows, linux, web or android");
    app.run("explain duplicate-shortcat").exits(2).says("did you mean `duplicate-shortcut`?");
    app.write("menus/a.kdl", bar(OPEN));
    app.link("nowhere", "menus/b.kdl");
    app.run("check").exits(2).says("cannot read menus/b.kdl");
}

#[test]
fn check_has_a_format_for_editors_workflows_and_programs() {
    let app = App::with_bar(bar("item \"É\" id=a")).with("menus/b,c.kdl", "menu \"100%\"; menu M id=a");
    assert_eq!(
        app.run("check --format short").exits(1).stdout.lines().last(),
        Some("menus/bar.kdl:2:17: error[duplicate-id]: the id `a` is already taken")
    );
    assert_eq!(
        app.run("check --format github").stdout.lines().next(),
        Some(
            "::warning file=menus/b%2Cc.kdl,line=1,col=6,title=menuc empty-menu::`100%25` is empty on macOS, so it would open onto nothing%0A\
              help: give it items, or a `slot` for the app to fill, or keep it from this platform with `platform=`"
        )
    );
    let expected = json!({
        "severity": "error", "code": "duplicate-id", "message": "the id `a` is already taken", "help": "give one of the two another `id=`",
        "file": "menus/bar.kdl", "line": 2, "column": 17,
        "related": [{ "message": "first used here", "file": "menus/b,c.kdl", "line": 1, "column": 24 }],
    });
    assert_eq!(app.diagnostics().last(), Some(&expected));
}

#[test]
fn users_text_cannot_drive_the_terminal_or_a_workflow() {
    let app = App::with_bar("menu \"\\u{1b}[2J\\u{9b}\" // \u{1b}[2J\u{9b}\u{202e}\n");
    // Windows allows no colon in a name, and none of ASCII's controls.
    let name = if cfg!(windows) { "a\u{202e}\u{9b}[2J.kdl" } else { "a\n::error::\u{1b}[2J\u{202e}\u{9b}.kdl" };
    app.rename("menus/bar.kdl", &format!("menus/{name}"));
    for arguments in ["check", "check --format short", "check --format github", "check --format json", "build --print"]
    {
        let run = app.run(arguments).exits(0);
        let output = run.stdout + &run.stderr;
        assert!(
            output.contains("[2J")
                && !output.contains(['\u{1b}', '\u{9b}', '\u{202e}'])
                && !output.contains("\n::error"),
            "{arguments}: {output}"
        );
    }
}

#[test]
fn a_closed_pipe_is_not_a_panic() {
    let app = App::with_bar(bar(OPEN));
    for arguments in ["build --print", "explain", "completions zsh", "--help", "check"] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let status = app
            .command(arguments)
            .stdin(Stdio::null())
            .stdout(writer.try_clone().unwrap())
            .stderr(writer)
            .status()
            .unwrap();
        assert_eq!(status.code(), Some(0), "{arguments}");
    }
}

#[test]
fn each_command_has_an_example_and_completions() {
    let app = App::empty();
    assert_eq!(app.run("--version").stdout, concat!("menuc ", env!("CARGO_PKG_VERSION"), "\n"));
    let completions = app.run("completions fish").exits(0).stdout;
    for command in ["build", "check", "serve", "init", "import", "fmt", "explain", "lsp", "completions"] {
        let help = app.run(&format!("{command} --help")).exits(0).stdout;
        assert!(
            help.split_once("Example").is_some_and(|(_, examples)| examples.contains(&format!("menuc {command}"))),
            "{help}"
        );
        assert!(completions.contains(command));
    }
}
