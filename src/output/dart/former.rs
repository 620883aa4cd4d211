//! Finding the Dart that stayed behind when `out` changed.
//!
//! An app that still imports it compiles, and shows the old bar. It isn't removed, because that would
//! break such an app, and because it may be a second bar that is built with `--out`.

use std::fs;
use std::path::{Path, PathBuf};

use super::CONSTANTS;
use super::header::Header;
use crate::project::Layout;
use crate::source::{Disk, Files, paths};

/// A note for each other folder of the project that has menuc's Dart. It names folders from `base`.
pub fn former_outputs(base: &Path, layout: &Layout) -> Vec<String> {
    let mut folders = Vec::new();
    if layout.is_project {
        // Dart imports a package's files from nowhere else.
        gather(&layout.root.join("lib"), &mut folders);
    } else if layout.has_config {
        folders.push(layout.root.join("build/menus"));
    }
    folders.sort();
    folders.iter().filter_map(|folder| former_output(base, folder, &layout.out)).collect()
}

/// The note, if `folder` has menuc's Dart and is not `out`.
fn former_output(base: &Path, folder: &Path, out: &Path) -> Option<String> {
    let is_output = Header::read(&Disk, &folder.join(CONSTANTS)).is_ok_and(|header| header.is_marked());
    if !is_output || Disk.real_path(folder) == Disk.real_path(out) {
        return None;
    }
    let (old, new) = (paths::shown(base, folder), paths::shown(base, out));
    Some(format!(
        "{old} has a bar that menuc built earlier, but the Dart now goes to {new}; \
         unless you build that bar with `--out`, import {new}/menus.dart in its place and delete menuc's files in {old}"
    ))
}

/// The folders that have a `menus.g.dart`. Links are not followed, since they may lead to another app.
fn gather(folder: &Path, found: &mut Vec<PathBuf>) {
    for entry in fs::read_dir(folder).into_iter().flatten().flatten() {
        let Ok(kind) = entry.file_type() else { continue };
        if kind.is_dir() && !paths::is_hidden(&entry.path()) {
            gather(&entry.path(), found);
        } else if kind.is_file() && entry.file_name() == CONSTANTS {
            found.push(folder.to_owned());
        }
    }
}
