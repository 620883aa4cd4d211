//! menuc waits for a pipe that the user names, and for no other.

use std::fs;
use std::os::unix::fs::FileTypeExt;
use std::process::Command;

use crate::serve::frames::saying;
use crate::support::editor::Editor;
use crate::support::server::Server;
use crate::support::{App, Run, bar, labels};

const REFUSAL: &str = "it is a named pipe, not a file";

fn app() -> App {
    App::flutter().with("menus/bar.kdl", bar("item Open id=open l10n=menuOpen asset=\"assets/star.png\""))
}

/// Puts a named pipe at `name` in one step, in place of any file there.
pub fn pipe(app: &App, name: &str) {
    fs::create_dir_all(app.path(name).parent().unwrap()).unwrap();
    Run::of(Command::new("mkfifo").arg(app.path(".pipe")), b"").exits(0);
    app.rename(".pipe", name);
}

fn is_pipe(app: &App, name: &str) -> bool {
    app.path(name).metadata().unwrap().file_type().is_fifo()
}

/// Runs a command while something writes `content` to the pipe `piped.kdl`.
fn run_with_writer(arguments: &str, content: &str) -> Run {
    let app = App::empty();
    pipe(&app, "piped.kdl");
    let (path, content) = (app.path("piped.kdl"), content.to_owned());
    std::thread::spawn(move || fs::write(path, content));
    let run = app.run(&format!("{arguments} piped.kdl"));
    assert!(is_pipe(&app, "piped.kdl"));
    run
}

#[test]
fn a_pipe_in_place_of_a_file_that_is_needed_is_an_error_that_names_it() {
    for name in ["menus/b.kdl", "menuc.kdl", "pubspec.yaml", "l10n.yaml", "lib/l10n/app_en.arb", "lib/l10n/app_fr.arb"]
    {
        let app = app();
        pipe(&app, name);
        let formats: &[_] = if name.ends_with(".kdl") { &["fmt", "fmt --check"] } else { &[] };
        for command in ["check", "check --fix", "check .", "build", "serve --port 0", "init"].iter().chain(formats) {
            app.run(command).exits(2).says(&format!("cannot read {name}: {REFUSAL}"));
        }
    }
}

#[test]
fn a_pipe_that_only_the_settings_name_is_not_waited_for() {
    let app = app().with("menuc.kdl", "menus \"bar.kdl\"");
    pipe(&app, "bar.kdl");
    for command in ["check", "check .", "fmt"] {
        app.run(command).exits(2).says(REFUSAL);
    }
}

#[test]
fn a_pipe_in_place_of_a_file_that_menuc_can_do_without_stops_nothing() {
    let app = app();
    let xcode = ["macos/Runner/Base.lproj/MainMenu.xib", "macos/Runner.xcodeproj/project.pbxproj"];
    let others = ["pubspec.lock", "assets/star.png", "lib/menus/old.dart", "lib/menus/runtime/old.dart"];
    xcode.iter().chain(&others).for_each(|name| pipe(&app, name));
    app.run("build").exits(0);
    assert!(others.iter().all(|name| is_pipe(&app, name)));

    let server = Server::start(&app, "");
    server.connect("client=preview").until_method("Menuc.Preview");
    assert_eq!(server.get("/asset?name=assets/star.png").0, 404);
}

#[test]
fn init_passes_over_pipes_among_the_apps_code() {
    let app = App::flutter();
    let names = ["lib/main.dart", "macos/Runner/App.swift", "macos/Runner/Configs/AppInfo.xcconfig"];
    names.iter().for_each(|name| pipe(&app, name));
    app.run("init").exits(0);
    assert!(names.iter().all(|name| is_pipe(&app, name)));
}

#[test]
fn a_pipe_in_place_of_generated_dart_is_left() {
    let app = app();
    pipe(&app, "lib/menus/menus.g.dart");
    app.run("build").exits(2).says("lib/menus/menus.g.dart").says(REFUSAL);
    assert_ne!(app.run("build --check").code, 0);
    Server::start(&app, "").wait_for_log(REFUSAL);
    assert!(is_pipe(&app, "lib/menus/menus.g.dart"));
}

#[test]
fn serve_reports_a_pipe_and_goes_on_when_it_is_gone() {
    for name in ["menus/b.kdl", "menuc.kdl"] {
        let app = App::flutter().with("menus/bar.kdl", saying("One"));
        let server = Server::start(&app, "");
        let mut client = server.client();
        pipe(&app, name);
        let problems = client.until_method("Menuc.Diagnostics");
        assert_eq!(problems["args"]["failure"], format!("cannot read {name}: {REFUSAL}"));
        fs::remove_file(app.path(name)).unwrap();
        client.until_method("Menuc.Diagnostics");
        app.save("menus/bar.kdl", saying("Two"));
        client.until("Two");
    }
}

#[test]
fn the_language_server_goes_on_answering() {
    let app = app();
    pipe(&app, "menus/b.kdl");
    let mut editor = Editor::start();
    editor.open(&app.path("menus/bar.kdl"), &saying("One"));
    let report = editor.receive();
    assert!(report.to_string().contains(REFUSAL), "{report}");
    assert!(editor.request("shutdown", serde_json::Value::Null)["error"].is_null());
}

#[test]
fn sockets_and_devices_are_refused_but_the_null_device_is_an_empty_file() {
    let app = app();
    app.link("/dev/null", "menus/b.kdl");
    app.run("check").exits(0);
    app.relink("/dev/zero", "menus/b.kdl");
    app.run("check").exits(2).says("cannot read menus/b.kdl: it is a device, not a file");
    let _socket = std::os::unix::net::UnixListener::bind(app.path("s")).unwrap();
    app.relink("../s", "menus/b.kdl");
    app.run("check").exits(2).says("cannot read menus/b.kdl: it is a socket, not a file");
}

#[test]
fn a_pipe_that_the_user_names_is_read_once_and_never_replaced() {
    let printed = run_with_writer("build --print", &saying("One")).exits(0).stdout;
    assert_eq!(labels(&serde_json::from_str(&printed).unwrap()), ["Notes", "One"]);
    run_with_writer("check", &bar("item A")).exits(1).says("this item has no id");
    run_with_writer("fmt --check", "menu   A").exits(1).says("is not formatted");
    run_with_writer("fmt", "menu   A").exits(2).says("cannot write piped.kdl").says("menuc fmt -");
    assert!(
        run_with_writer("import", &crate::commands::import::storyboard()).exits(0).stdout.contains("provided quit")
    );

    let app = App::empty();
    pipe(&app, "piped.kdl");
    for command in ["check --fix piped.kdl", "serve --port 0 piped.kdl"] {
        app.run(command).exits(2).says(REFUSAL);
    }
}

#[test]
fn standard_input_can_be_named_as_the_bar() {
    let mut shell = Command::new("sh");
    shell.args(["-c", "cat | \"$0\" build --print /dev/stdin", crate::support::MENUC]);
    let app = App::empty();
    let printed = Run::of(shell.current_dir(app.path("")), saying("One").as_bytes()).exits(0).stdout;
    assert_eq!(labels(&serde_json::from_str(&printed).unwrap()), ["Notes", "One"]);
}
