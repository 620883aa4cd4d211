//! Every way of saving ends on the right bar, with no wrong one on the way.

use std::fs::{self, File};
use std::io::Write;
use std::os::unix::fs::symlink;
use std::thread::sleep;
use std::time::Duration;

use serde_json::json;

use crate::serving::saying;
use crate::support::server::{Client, Server};
use crate::support::{App, PUBSPEC, bar, labels};

const FILE: &str = "menus/bar.kdl";

/// Long enough for the server to see half a save, and well short of its quiet time.
const MID_SAVE: Duration = Duration::from_millis(10);

/// Long enough for it to believe what it sees.
const SETTLE: Duration = Duration::from_millis(300);

fn serving(app: App, arguments: &str) -> (App, Server, Client) {
    let server = Server::start(&app, arguments);
    let client = server.client();
    (app, server, client)
}

/// Saves three times in one way. The next frame must each time be the new bar.
fn saves_cleanly(app: App, arguments: &str, save: impl Fn(&App, &str)) {
    let (app, _server, mut client) = serving(app, arguments);
    for label in ["Two", "Six", "Ten"] {
        save(&app, &saying(label));
        assert_eq!(labels(&client.expect("Menu.Set")["args"]), ["Notes", label]);
    }
}

fn one() -> App {
    App::with_bar(saying("One"))
}

fn rename_over(app: &App, name: &str, text: &str) {
    app.write(&format!("{name}.tmp"), text);
    fs::rename(app.path(&format!("{name}.tmp")), app.path(name)).unwrap();
}

#[test]
fn in_place_with_the_same_size_and_time_stamp() {
    saves_cleanly(one(), "", |app, text| {
        let mut file = File::options().write(true).open(app.path(FILE)).unwrap();
        let stamp = file.metadata().unwrap().modified().unwrap();
        file.write_all(text.as_bytes()).unwrap();
        file.set_modified(stamp).unwrap();
    });
}

#[test]
fn truncate_then_write_in_pieces() {
    saves_cleanly(one(), "", |app, text| {
        let mut file = File::create(app.path(FILE)).unwrap();
        for piece in text.split_inclusive(['{', '\n']) {
            sleep(MID_SAVE);
            file.write_all(piece.as_bytes()).unwrap();
        }
    });
}

#[test]
fn rename_over_in_a_folder_and_as_the_only_file() {
    saves_cleanly(one(), "", |app, text| rename_over(app, FILE, text));
    saves_cleanly(one(), FILE, |app, text| rename_over(app, FILE, text));
}

#[test]
fn a_backup_moved_aside() {
    saves_cleanly(one(), "", |app, text| {
        fs::rename(app.path(FILE), app.path("menus/bar.kdl~")).unwrap();
        sleep(MID_SAVE);
        app.write(FILE, text);
        fs::remove_file(app.path("menus/bar.kdl~")).unwrap();
    });
}

#[test]
fn the_folder_deleted_and_made_again() {
    saves_cleanly(one(), "", |app, text| {
        fs::remove_dir_all(app.path("menus")).unwrap();
        app.write(FILE, text);
    });
}

#[test]
fn a_folder_above_the_menus_swapped_for_another() {
    let app = App::empty()
        .with("pubspec.yaml", PUBSPEC)
        .with("menuc.kdl", "menus \"ui/bar\"")
        .with("ui/bar/a.kdl", saying("One"));
    saves_cleanly(app, "", |app, text| {
        app.write("next/bar/a.kdl", text);
        let _ = fs::remove_dir_all(app.path("old"));
        fs::rename(app.path("ui"), app.path("old"))
            .and_then(|()| fs::rename(app.path("next"), app.path("ui")))
            .unwrap();
    });
}

#[test]
fn a_folder_that_stays_away_is_reported_and_is_watched_when_it_returns() {
    let (app, server, mut client) = serving(one(), "");
    fs::remove_dir_all(app.path("menus")).unwrap();
    assert!(
        client.expect("Menuc.Diagnostics")["args"]["failure"].as_str().unwrap().contains("no file or folder menus")
    );
    server.wait_for_log("the last good bar stays");
    for label in ["Two", "Six"] {
        app.write(FILE, saying(label));
        client.until(label);
    }
}

#[test]
fn a_symlinked_file_saved_at_its_target_or_pointed_elsewhere() {
    let linked = || {
        let app = App::empty().with("shared/bar.kdl", saying("One")).with("menus/.keep", "");
        symlink("../shared/bar.kdl", app.path(FILE)).unwrap();
        app
    };
    saves_cleanly(linked(), "", |app, text| app.write("shared/bar.kdl", text));
    saves_cleanly(linked(), "", |app, text| {
        fs::remove_file(app.path("shared/bar.kdl")).unwrap();
        sleep(MID_SAVE);
        rename_over(app, "shared/bar.kdl", text);
    });
    saves_cleanly(linked(), "", |app, text| {
        let target = tempfile::tempdir_in(app.path("")).unwrap().keep().join("bar.kdl");
        fs::write(&target, text).and_then(|()| symlink(target, app.path("link"))).unwrap();
        fs::rename(app.path("link"), app.path(FILE)).unwrap();
    });
}

#[test]
fn a_folder_reached_through_a_link_as_macos_reaches_tmp() {
    let app = App::empty().with("private/tmp/menus/bar.kdl", saying("One"));
    symlink("private/tmp", app.path("tmp")).unwrap();
    saves_cleanly(app, "tmp/menus", |app, text| app.write("private/tmp/menus/bar.kdl", text));
}

#[test]
fn two_hundred_saves_in_a_burst() {
    let (app, _server, mut client) = serving(one(), "");
    (1..=200).for_each(|number| app.write(FILE, saying(&number.to_string())));
    let numbers = client.until("200").into_iter().map(|frame| labels(&frame["args"])[1].parse::<u32>().unwrap());
    assert!(numbers.is_sorted());
}

#[test]
fn a_file_added_in_a_new_subfolder_edited_and_removed() {
    let (app, _server, mut client) = serving(one(), "");
    for label in ["Go", "Gone"] {
        app.write("menus/more/deep/go.kdl", format!("menu {label} {{ slot go }}"));
        assert_eq!(labels(&client.expect("Menu.Set")["args"]), ["Notes", "One", label]);
    }
    fs::remove_file(app.path("menus/more/deep/go.kdl")).unwrap();
    assert_eq!(labels(&client.expect("Menu.Set")["args"]), ["Notes", "One"]);
}

#[test]
fn the_projects_own_files_count_too() {
    let app = App::flutter().with(FILE, bar("item \"A\" id=a l10n=menuOpen asset=\"assets/star.png\""));
    let (app, _server, mut client) = serving(app, "");
    let mut finding = || client.expect("Menuc.Diagnostics")["args"]["diagnostics"][0]["code"].clone();
    fs::remove_file(app.path("assets/star.png")).unwrap();
    assert_eq!(finding(), "missing-asset");
    app.write("assets/star.png", "back");
    assert_eq!(finding(), json!(null));
    app.write("pubspec.yaml", "name: notes\n");
    assert_eq!(finding(), "undeclared-asset");

    app.write("lib/l10n/app_de.arb", r#"{"menuOpen": "Auf"}"#);
    assert_eq!(client.expect("Menu.Set")["translations"]["de"]["a"], "Auf");
    app.write("lib/l10n/app_fr.arb", r#"{"menuOpen": "Ouvrir"}"#);
    assert_eq!(client.expect("Menu.Set")["translations"]["fr"]["a"], "Ouvrir");
    app.write("other/a.kdl", saying("Other"));
    app.write("menuc.kdl", "menus other");
    client.until("Other");
}

#[test]
fn temporary_files_our_own_output_and_an_unchanged_bar_send_nothing() {
    let (app, server, mut client) = serving(one(), "--out menus/generated");
    for name in [".bar.kdl.swp", "bar.kdl~", "#bar.kdl#", ".#bar.kdl", "4913", "bar.kdl___jb_tmp___"] {
        app.write(&format!("menus/{name}"), "menu {");
    }
    app.write(FILE, saying("One") + "// a comment\n");
    sleep(SETTLE);
    app.write(FILE, saying("Two"));
    assert_eq!(client.until("Two"), Vec::<serde_json::Value>::new());
    server.wait_for_log("reloaded");
    sleep(SETTLE);
    assert_eq!(server.log().matches("reloaded").count(), 1, "{}", server.log());
}

#[test]
#[cfg(target_os = "linux")]
fn an_idle_server_never_wakes_even_with_a_mistake_on_disk() {
    let (app, server, mut client) = serving(App::flutter().with(FILE, saying("One")), "");
    app.write(FILE, "menu {");
    client.expect("Menuc.Diagnostics");
    let wakings = || -> Vec<String> {
        let threads = fs::read_dir(format!("/proc/{}/task", server.child.id())).unwrap();
        threads.map(|thread| fs::read_to_string(thread.unwrap().path().join("schedstat")).unwrap()).collect()
    };
    crate::support::eventually("a second without a waking", || {
        let before = wakings();
        sleep(Duration::from_secs(1));
        wakings() == before
    });
}

#[test]
fn polling_sees_the_same_saves() {
    saves_cleanly(one(), "--poll", |app, text| app.write(FILE, text));
}

#[test]
#[cfg(target_os = "linux")]
fn without_a_system_watcher_it_says_why_and_polls() {
    // The watcher needs several descriptors, and a compile only one at a time.
    let app = one();
    let limited = |descriptors: u32| {
        let mut shell = std::process::Command::new("sh");
        shell
            .args(["-c", &format!("ulimit -S -n {descriptors}; exec \"$0\" serve --port 0"), crate::support::MENUC])
            .current_dir(app.path(""));
        shell
    };
    let polling = Server::start(&app, "--poll");
    let open_now = |_| {
        sleep(MID_SAVE);
        fs::read_dir(format!("/proc/{}/fd", polling.child.id())).unwrap().count()
    };
    let in_use = (0..10).map(open_now).min().unwrap();
    let server = Server::spawn(&mut limited(in_use as u32 + 1));
    server.wait_for_log("Too many open files");
    server.wait_for_log("will poll");
    let mut lift = std::process::Command::new("prlimit");
    assert!(lift.args(["--nofile=256:", "--pid", &server.child.id().to_string()]).status().unwrap().success());
    let mut client = server.client();
    app.write(FILE, saying("Two"));
    client.until("Two");
}
