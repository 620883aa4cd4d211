//! Every way of saving ends on the right bar, with no wrong one on the way.

use std::fs::{self, File};
use std::io::Write;
use std::thread::sleep;
use std::time::{Duration, Instant};

use super::frames::saying;
use crate::support::server::{Client, Server};
use crate::support::{App, PUBSPEC, bar, eventually, labels};

pub const FILE: &str = "menus/bar.kdl";

/// How long the server holds bad news back.
const QUIET: Duration = Duration::from_millis(100);

/// Time for the server to see half a save. No test fails if it is too short or too long.
const MID_SAVE: Duration = Duration::from_millis(10);

/// Time for the server to do what it shouldn't. No test fails if it is too short or too long.
pub const SETTLE: Duration = Duration::from_millis(400);

pub fn serving(app: App, arguments: &str) -> (App, Server, Client) {
    let server = Server::start(&app, arguments);
    let client = server.client();
    (app, server, client)
}

/// Saves three times in one way. The next frame must each time be the new bar.
///
/// A busy machine can stretch a save past the quiet time, and the server is then right to show its
/// first half. Such a save must still end on the new bar, but is not one of the three.
pub fn saves_cleanly(app: App, arguments: &str, save: impl Fn(&App, &str)) {
    let (app, server, mut client) = serving(app, arguments);
    let (mut saves, mut quick_saves) = (0, 0);
    eventually("three saves within the quiet time", || {
        saves += 1;
        let label = format!("{saves:03}");
        let started = Instant::now();
        save(&app, &saying(&label));
        if started.elapsed() < QUIET {
            assert_eq!(labels(&client.expect("Menu.Set")["args"]), ["Notes", &label]);
            quick_saves += 1;
        } else {
            client.until(&label);
            client = server.client();
        }
        quick_saves == 3
    });
}

pub fn one() -> App {
    App::with_bar(saying("One"))
}

fn rename_over(app: &App, name: &str, text: &str) {
    app.write(&format!("{name}.tmp"), text);
    app.rename(&format!("{name}.tmp"), name);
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
        app.rename("ui", "old");
        app.rename("next", "ui");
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
fn two_hundred_saves_in_a_burst() {
    let (app, _server, mut client) = serving(one(), "");
    (1..=200).for_each(|number| app.write(FILE, saying(&number.to_string())));
    let bars = client.until("200").into_iter().filter(|frame| frame["method"] == "Menu.Set");
    let numbers = bars.map(|frame| labels(&frame["args"])[1].parse::<u32>().unwrap());
    assert!(numbers.is_sorted());
}

#[test]
fn a_file_added_in_a_new_subfolder_edited_and_removed() {
    let (app, _server, mut client) = serving(one(), "");
    for label in ["Go", "Gone"] {
        app.save("menus/more/deep/go.kdl", format!("menu {label} {{ slot go }}"));
        assert_eq!(labels(&client.expect("Menu.Set")["args"]), ["Notes", "One", label]);
    }
    fs::remove_file(app.path("menus/more/deep/go.kdl")).unwrap();
    assert_eq!(labels(&client.expect("Menu.Set")["args"]), ["Notes", "One"]);
}

#[test]
fn the_projects_own_files_count_too() {
    let app = App::flutter().with(FILE, bar("item \"A\" id=a l10n=menuOpen asset=\"assets/star.png\""));
    let (app, _server, mut client) = serving(app, "");
    fs::remove_file(app.path("assets/star.png")).unwrap();
    client.until_codes(&["missing-asset"]);
    app.save("assets/star.png", "back");
    client.until_codes(&[]);
    app.save("pubspec.yaml", "name: notes\n");
    client.until_codes(&["undeclared-asset"]);

    app.save("lib/l10n/app_de.arb", r#"{"menuOpen": "Auf"}"#);
    assert_eq!(client.expect("Menu.Set")["translations"]["de"]["a"], "Auf");
    app.save("lib/l10n/app_fr.arb", r#"{"menuOpen": "Ouvrir"}"#);
    assert_eq!(client.expect("Menu.Set")["translations"]["fr"]["a"], "Ouvrir");
    app.save("other/a.kdl", saying("Other"));
    app.save("menuc.kdl", "menus other");
    client.until("Other");
}

#[test]
fn translations_in_any_format_count_from_when_their_folder_is_made() {
    let app = App::with_bar(bar("item A id=a l10n=open")).with("pubspec.yaml", PUBSPEC);
    let app = app.with("menuc.kdl", "translations \"assets/words\"");
    let server = Server::start(&app, "");
    let mut client = server.connect("");
    client.expect("Menuc.Diagnostics");
    for (file, text, locale, label) in [
        ("en.json", r#"{"open": "Open"}"#, "en", "Open"),
        ("de.yaml", "open: Auf", "de", "Auf"),
        ("de.yaml", "open: Öffnen", "de", "Öffnen"),
        ("fr.json", r#"{"open": "Ouvrir"}"#, "fr", "Ouvrir"),
    ] {
        app.save(&format!("assets/words/{file}"), text);
        assert_eq!(client.until_method("Menu.Set")["translations"][locale]["a"], label);
    }
    fs::remove_file(app.path("assets/words/de.yaml")).unwrap();
    assert!(client.until_method("Menu.Set")["translations"]["de"].is_null());
}

#[test]
fn a_standing_warning_is_not_shown_again_with_failed_saves_but_a_second_one_is() {
    let warned = |more: &str| bar(&format!("item \"Wait...\" id=wait\n{more}"));
    let (app, server, _client) = serving(App::with_bar(warned("")), "");
    let shown_after = |text: String, words: &str| {
        let before = server.log().matches(words).count();
        app.save(FILE, text);
        eventually(words, || server.log().matches(words).count() > before);
        server.log().matches("three-dots").count()
    };
    assert_eq!(shown_after(warned("item A di=a"), "the last good bar stays"), 1);
    assert_eq!(shown_after(warned("item B id=wait"), "the last good bar stays"), 1);
    assert_eq!(shown_after(bar("item C di=c"), "the last good bar stays"), 1);
    assert_eq!(shown_after(warned("item D id=d"), "added `D`"), 1);
    assert_eq!(shown_after(warned("item \"Wait...\" id=again"), "added `Wait...`"), 2);
    assert_eq!(shown_after(saying("Mended"), "added `Mended`"), 2);
    assert_eq!(shown_after(warned(""), "added `Wait...`"), 3);
}

#[test]
#[cfg(target_os = "linux")]
fn an_idle_server_never_wakes_even_with_a_mistake_on_disk() {
    let (app, server, mut client) = serving(App::flutter().with(FILE, saying("One")), "");
    app.save(FILE, "menu {");
    client.expect("Menuc.Diagnostics");
    let wakings = || -> Vec<String> {
        let threads = fs::read_dir(format!("/proc/{}/task", server.child.id())).unwrap();
        threads.map(|thread| fs::read_to_string(thread.unwrap().path().join("schedstat")).unwrap()).collect()
    };
    eventually("a second without a waking", || {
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
