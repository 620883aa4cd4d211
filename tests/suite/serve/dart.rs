//! The Dart that `menuc serve` writes, and the Dart that it leaves alone.

use std::fs;
use std::thread::sleep;

use super::frames::saying;
use super::watching::SETTLE;
use crate::support::server::Server;
use crate::support::{App, eventually};

const CONSTANTS: &str = "lib/menus/menus.g.dart";
const DECLINED: &str = "is not the project's whole bar";

fn go(label: &str) -> String {
    format!("menu Go {{ item {label} id=go }}")
}

/// An app whose bar is in two files, and has been built.
fn built() -> App {
    let app = App::flutter().with("menus/bar.kdl", saying("One")).with("menus/more/go.kdl", go("Back"));
    app.run("build").exits(0);
    app
}

#[test]
fn serving_a_part_of_the_bar_or_another_bar_leaves_the_dart_alone_and_says_so_once() {
    for (path, file) in
        [("menus/more/go.kdl", "menus/more/go.kdl"), ("menus/more", "menus/more/go.kdl"), ("draft", "draft/go.kdl")]
    {
        let app = built().with("draft/go.kdl", go("Back"));
        let before = app.read(CONSTANTS);
        let server = Server::start(&app, path);
        for label in ["Two", "Six"] {
            app.save(file, go(label));
            server.wait_for_log(&format!("changed `{label}`"));
        }
        assert_eq!(app.read(CONSTANTS), before, "{path}");
        let notice = format!("the Dart in lib/menus stays as it is, because {path} {DECLINED}");
        assert_eq!(server.log().matches(&notice).count(), 1, "{}", server.log());
    }
}

#[test]
fn a_part_of_the_bar_gets_its_dart_where_out_says() {
    let app = built();
    let before = app.read(CONSTANTS);
    let server = Server::start(&app, "menus/more --out gen");
    assert!(app.read("gen/menus.g.dart").contains("'Back'"));
    assert_eq!(app.read(CONSTANTS), before);
    assert!(!server.log().contains(DECLINED));
}

#[test]
fn the_whole_bar_by_any_name_keeps_the_dart_fresh() {
    for path in [".", "menus/", "./lib/../menus", "alias"] {
        let app = built();
        app.link("menus", "alias");
        let server = Server::start(&app, path);
        app.save("menus/bar.kdl", saying("Two"));
        eventually("fresh Dart", || app.read(CONSTANTS).contains("'Two'"));
        assert!(!server.log().contains(DECLINED), "{path}");
    }
}

#[test]
fn a_project_with_no_menus_of_its_own_gets_the_dart_of_the_bar_that_is_named() {
    let app = App::flutter().with("ui/bar.kdl", saying("One"));
    let _server = Server::start(&app, "ui");
    assert!(app.read(CONSTANTS).contains("'One'"));
}

#[test]
fn dart_that_is_removed_or_checked_out_is_put_back_and_then_left_alone() {
    let spoilers: [fn(&App, &str); 5] = [
        |app, _| app.rename("lib/menus", "menus removed"),
        |app, old| app.save(CONSTANTS, old),
        |app, _| fs::remove_file(app.path("lib/menus/menus.dart")).unwrap(),
        |app, _| app.rename("lib/menus/runtime", "runtime removed"),
        |app, _| app.rename("lib", "lib removed"),
    ];
    for arguments in ["", "--poll"] {
        let app = built();
        let old = app.read(CONSTANTS);
        app.write("menus/bar.kdl", saying("Two"));
        let server = Server::start(&app, arguments);
        for (repairs, spoil) in (1..).zip(spoilers) {
            spoil(&app, &old);
            eventually("a repair", || server.log().matches("restored the Dart in lib/menus").count() == repairs);
            app.run("build --check").exits(0);
        }
        let repaired = app.state();
        sleep(SETTLE);
        assert!(app.state() == repaired, "{}", server.log());
    }
}

#[test]
fn the_last_good_dart_is_put_back_while_the_menus_have_a_mistake() {
    let app = built();
    let server = Server::start(&app, "");
    app.save("menus/bar.kdl", "menu {");
    server.wait_for_log("the last good bar stays");
    // On a busy machine the repair can begin before the removal has ended.
    let _ = fs::remove_dir_all(app.path("lib/menus"));
    server.wait_for_log("restored the Dart");
    eventually("the last good Dart", || app.read(CONSTANTS).contains("'One'"));
}

#[test]
fn dart_that_goes_with_its_menus_stays_away_until_they_return() {
    let app = built();
    let server = Server::start(&app, "");
    app.rename("menus", "menus on another branch");
    server.wait_for_log("there is no file or folder menus");
    fs::remove_dir_all(app.path("lib/menus")).unwrap();
    sleep(SETTLE);
    assert!(!app.path("lib/menus").exists());
    app.rename("menus on another branch", "menus");
    eventually("the Dart", || app.read(CONSTANTS).contains("'One'"));
}

#[test]
fn dart_that_could_not_be_written_is_written_once_the_way_is_clear() {
    let app = App::with_bar(saying("One")).with("gen", "a file");
    let server = Server::start(&app, "--out gen");
    server.wait_for_log("cannot write gen/");
    fs::remove_file(app.path("gen")).unwrap();
    eventually("the Dart", || app.read("gen/menus.g.dart").contains("'One'"));
}

#[test]
fn two_servers_with_one_output_folder_do_not_take_turns_for_ever() {
    let app = built().with("draft/go.kdl", go("Draft"));
    let servers = [Server::start(&app, ""), Server::start(&app, "draft --out lib/menus")];
    eventually("one of them to give way", || {
        servers.iter().any(|server| server.log().contains("another program keeps rewriting the Dart in lib/menus"))
    });
    eventually("an end to the writing", || {
        let logs = || servers.each_ref().map(Server::log);
        let before = logs();
        sleep(SETTLE);
        logs() == before
    });
}
