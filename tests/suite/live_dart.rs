//! The Dart that `menuc serve` writes, and the Dart that it leaves alone.

use crate::serving::saying;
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
