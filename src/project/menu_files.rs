//! Which files make up a bar, and in what order.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use unicode_normalization::UnicodeNormalization;

use super::{Layout, Loader, config, pubspec};
use crate::error::Error;
use crate::source::paths::{has_extension, is_hidden};
use crate::source::{FileKind, Files};

/// Whether a file of this name in a bar's folder is part of the bar.
pub fn is_menu_file(path: &Path) -> bool {
    has_extension(path, "kdl")
        && !is_hidden(path)
        && !path.file_name().is_some_and(|name| name.eq_ignore_ascii_case(config::FILE))
}

impl Layout {
    /// Whether a file of this name marks the folder where a project begins.
    pub fn is_marker(path: &Path) -> bool {
        path.ends_with(pubspec::FILE) || path.ends_with(config::FILE)
    }

    /// Whether the bar is the project's own, by any spelling or link, and not a part of it or
    /// another bar. A project that keeps no menus of its own has only the bar that was named.
    pub fn is_whole_bar(&self, files: &dyn Files) -> bool {
        self.menus == self.own_menus
            || files.kind(&self.own_menus).is_none()
            || files.real_path(&self.menus) == files.real_path(&self.own_menus)
    }

    /// The files of the bar, in path order.
    pub fn menu_files(&self, loader: &Loader) -> Result<Vec<PathBuf>, Error> {
        let mut found = Vec::new();
        match loader.files.kind(&self.menus) {
            Some(FileKind::File) => found.push(self.menus.clone()),
            Some(FileKind::Folder) => gather(loader, &self.menus, &mut HashSet::new(), &mut found)?,
            None if self.is_uncertain => {}
            None => {
                let error = Error::new(format!(
                    "cannot read the menus: there is no file or folder {}",
                    loader.name(&self.menus)
                ));
                return Err(
                    error.with_help("name a KDL file or a folder of them, or run `menuc init` in a Flutter app")
                );
            }
        }
        Ok(found)
    }
}

fn gather(
    loader: &Loader,
    folder: &Path,
    visited: &mut HashSet<PathBuf>,
    found: &mut Vec<PathBuf>,
) -> Result<(), Error> {
    let files: &dyn Files = loader.files;
    if !visited.insert(files.real_path(folder)) {
        return Ok(());
    }
    let mut names = files.list(folder).map_err(|cause| Error::io("list", loader.name(folder), &cause))?;
    // macOS may store an accent as a separate mark, which must not change the order of the menus.
    names.sort_by_cached_key(|name| (name.to_string_lossy().nfc().collect::<String>(), name.clone()));
    for path in names.into_iter().map(|name| folder.join(name)).filter(|path| !is_hidden(path)) {
        if files.kind(&path) == Some(FileKind::Folder) {
            gather(loader, &path, visited, found)?;
        } else if is_menu_file(&path) {
            found.push(path);
        }
    }
    Ok(())
}
