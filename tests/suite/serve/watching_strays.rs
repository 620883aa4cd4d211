//! Files that are not sources cost the server little, and send nothing.

use std::fs;
use std::thread::sleep;
use std::time::Duration;

use super::frames::saying;
use super::watching::{FILE, SETTLE, one, serving};

#[test]
fn temporary_files_our_own_output_and_an_unchanged_bar_send_nothing() {
    let (app, server, mut client) = serving(one(), "--out menus/generated");
    for name in [".bar.kdl.swp", "bar.kdl~", "#bar.kdl#", ".#bar.kdl", "4913", "bar.kdl___jb_tmp___"] {
        app.write(&format!("menus/{name}"), "menu {");
    }
    app.save(FILE, saying("One") + "// a comment\n");
    sleep(SETTLE);
    app.save(FILE, saying("Two"));
    assert_eq!(client.until("Two"), Vec::<serde_json::Value>::new());
    server.wait_for_log("reloaded");
    sleep(SETTLE);
    assert_eq!(server.log().matches("reloaded").count(), 1, "{}", server.log());
}

#[test]
fn a_stray_file_that_keeps_coming_and_going_holds_back_neither_a_mistake_nor_a_new_file() {
    let (app, server, mut client) = serving(one(), "");
    std::thread::scope(|scope| {
        let user = scope.spawn(|| {
            app.save(FILE, "menu {");
            client.expect("Menuc.Diagnostics");
            app.save(FILE, saying("Two"));
            client.until("Two");
            app.save("menus/go.kdl", "menu Go { slot go }");
            client.until("Go");
        });
        for number in (0..).take_while(|_| !user.is_finished()) {
            app.write(&format!("menus/{}.log", number + 1), "busy");
            let _ = fs::remove_file(app.path(&format!("menus/{number}.log")));
            sleep(Duration::from_millis(1));
        }
    });
    server.wait_for_log("reloaded menus/go.kdl");
    assert_eq!(server.log().matches("reloaded").count(), 2, "{}", server.log());
}

#[test]
#[cfg(target_os = "linux")]
fn writing_to_a_stray_file_or_through_a_stray_link_starts_no_compile() {
    let app = one().with("menus/notes.json", "").with("logs/run.log", "");
    app.link("../logs/run.log", "menus/run.log");
    let (app, server, _client) = serving(app, "");
    // Only the thread that compiles reads files. The one that reads events has notify's name.
    let reads = || -> Vec<String> {
        let threads = fs::read_dir(format!("/proc/{}/task", server.child.id())).unwrap();
        let threads = threads.map(|thread| thread.unwrap().path());
        let ours = threads.filter(|thread| !fs::read_to_string(thread.join("comm")).unwrap().contains("notify"));
        ours.map(|thread| fs::read_to_string(thread.join("io")).unwrap().lines().next().unwrap().to_owned()).collect()
    };
    crate::support::eventually("a burst of writes with no file read", || {
        let before = reads();
        for _ in 0..50 {
            app.write("menus/notes.json", "busy");
            app.write("logs/run.log", "busy");
            sleep(Duration::from_millis(10));
        }
        reads() == before
    });
}
