//! The files that a command has deleted, each of which it names.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use super::atomic;
use crate::model::Bar;
use crate::project::{Layout, config};
use crate::source::paths;

pub enum Removed {
    /// Dart that an earlier release wrote.
    Obsolete(PathBuf),
    /// A temporary file of a menuc that was killed.
    Leftover(PathBuf),
}

impl Removed {
    /// A line for the user, with the file named from `base`.
    pub fn describe(&self, base: &Path) -> String {
        let (path, reason) = match self {
            Self::Obsolete(path) => (path, "menuc no longer writes"),
            Self::Leftover(path) => (path, "an interrupted menuc left behind"),
        };
        format!("removed {}, which {reason}", paths::shown(base, path))
    }
}

/// Removes what a killed `init`, `fmt` or `check --fix` left among the user's own files.
pub fn clear_leftovers_in_project(layout: &Layout, bar: &Bar) -> Vec<Removed> {
    let mut files: BTreeSet<_> = bar.outermost().map(|entry| entry.span.source.path.clone()).collect();
    if layout.is_project || layout.has_config {
        files.extend([config::FILE, "lib/menu_bindings.dart"].map(|name| layout.root.join(name)));
    }
    clear_leftovers_beside(files)
}

/// Removes the leftovers from the folders where these files are written, which for a link is where it leads.
pub fn clear_leftovers_beside(files: impl IntoIterator<Item = PathBuf>) -> Vec<Removed> {
    let mut folders = BTreeSet::new();
    for file in files {
        let target = if file.is_symlink() { dunce::canonicalize(&file).unwrap_or(file) } else { file };
        folders.extend(target.parent().map(Path::to_owned));
    }
    folders.iter().flat_map(|folder| atomic::clear_leftovers(folder)).map(Removed::Leftover).collect()
}
