//! Removal, which only a build with fewer files than a release had can show.

use super::*;
use crate::output::dart::{CONSTANTS, header, runtime};

const ROW: &str = "runtime/window/menu_row.dart";

fn build(names: &[&'static str]) -> Vec<DartFile> {
    names.iter().map(|name| DartFile { name, text: header::write(name) + "class A {}\n" }).collect()
}

/// An output folder that has every released file.
fn released() -> tempfile::TempDir {
    let out = tempfile::tempdir().unwrap();
    Update::plan(&Disk, out.path(), build(obsolete::RELEASED)).apply(out.path(), |_| {}).unwrap();
    out
}

fn shrinking(out: &Path) -> Update {
    Update::plan(&Disk, out, build(&[CONSTANTS]))
}

fn apply(update: &Update) -> Vec<String> {
    let mut lines = Vec::new();
    update.apply(&update.out, |removed| lines.push(removed.describe(&update.out))).unwrap();
    lines
}

#[test]
fn every_file_of_this_version_is_on_the_list_for_later_ones_to_remove() {
    for file in runtime::files(None, "") {
        assert!(obsolete::RELEASED.contains(&file.name), "add {} to RELEASED", file.name);
    }
}

#[test]
fn released_files_are_stale_and_go_by_name_with_their_empty_folders() {
    let out = released();
    fs::write(out.path().join("runtime/window/.menuc-a1B2c3"), "").unwrap();
    let update = shrinking(out.path());
    assert_eq!(update.stale().count(), obsolete::RELEASED.len() - 1);
    let lines = apply(&update);
    assert_eq!(lines.len(), obsolete::RELEASED.len());
    assert!(lines.contains(&format!("removed {ROW}, which menuc no longer writes")));
    assert_eq!(Disk.list(out.path()).unwrap(), [CONSTANTS]);
}

#[test]
fn a_file_stays_unless_it_has_both_a_released_path_and_the_mark() {
    let out = released();
    let path = |name| out.path().join(name);
    fs::copy(path(ROW), path("runtime/window/row.dart")).unwrap();
    fs::write(path(ROW), "class Mine {}").unwrap();
    let update = shrinking(out.path());
    fs::write(path("runtime/bar.dart"), "class MineSinceThePlan {}").unwrap();
    apply(&update);
    assert!([ROW, "runtime/window/row.dart", "runtime/bar.dart"].into_iter().all(|name| path(name).exists()));
    assert!(!path("runtime/live.dart").exists());
}

#[test]
fn a_build_that_is_refused_or_has_no_files_removes_nothing() {
    let out = released();
    assert!(Update::plan(&Disk, out.path(), build(&[])).is_empty());
    fs::write(out.path().join(CONSTANTS), "mine").unwrap();
    assert!(shrinking(out.path()).apply(out.path(), |_| {}).is_err());
    assert!(obsolete::RELEASED.iter().all(|name| out.path().join(name).exists()));
}

#[test]
fn builds_that_remove_at_the_same_time_all_succeed() {
    for _ in 0..20 {
        let out = released();
        let updates = [(); 3].map(|()| shrinking(out.path()));
        std::thread::scope(|scope| {
            for update in &updates {
                scope.spawn(|| apply(update));
            }
        });
        assert_eq!(Disk.list(out.path()).unwrap(), [CONSTANTS]);
    }
}

#[cfg(unix)]
#[test]
fn links_are_neither_removed_nor_followed() {
    let (out, elsewhere) = (released(), tempfile::tempdir().unwrap());
    for (name, moved) in [("runtime/window", "window"), ("menus.dart", "menus.dart")] {
        fs::rename(out.path().join(name), elsewhere.path().join(moved)).unwrap();
        std::os::unix::fs::symlink(elsewhere.path().join(moved), out.path().join(name)).unwrap();
    }
    apply(&shrinking(out.path()));
    assert!(out.path().join(ROW).exists() && out.path().join("menus.dart").exists());
    assert!(!out.path().join("runtime/bar.dart").exists());
}
