//! Which files make up a bar, and in what order.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use unicode_normalization::UnicodeNormalization;

use super::{Layout, Loader, config, pubspec};
use crate::diagnostic::wording::cited;
use crate::diagnostic::{Code, Diagnostic};
use crate::error::Error;
use crate::invocation::as_typed;
use crate::source::paths::{has_extension, is_hidden, is_listed};
use crate::source::{FileKind, Files, Source};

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
        Ok(self.search(loader)?.files)
    }

    /// The files of the bar, and warnings about any that may be out of reach.
    pub fn search(&self, loader: &Loader) -> Result<Search, Error> {
        let mut search = Search::default();
        match loader.files.kind(&self.menus) {
            Some(FileKind::File) => search.files.push(self.menus.clone()),
            Some(FileKind::Folder) => search.gather(loader, &self.menus)?,
            None if self.is_uncertain => {}
            None => {
                let error = Error::new(format!(
                    "cannot read the menus: there is no file or folder {}",
                    loader.name(&self.menus)
                ));
                return Err(error
                    .with_help(as_typed("name a KDL file or a folder of them, or run `menuc init` in a Flutter app")));
            }
        }
        Ok(search)
    }
}

#[derive(Default)]
pub struct Search {
    /// In path order.
    pub files: Vec<PathBuf>,
    pub warnings: Vec<Diagnostic>,
    visited: HashSet<PathBuf>,
}

impl Search {
    fn gather(&mut self, loader: &Loader, folder: &Path) -> Result<(), Error> {
        let files: &dyn Files = loader.files;
        if !self.visited.insert(files.real_path(folder)) {
            return Ok(());
        }
        let mut names = files.list(folder).map_err(|cause| Error::io("list", loader.name(folder), &cause))?;
        // macOS may store an accent as a separate mark, which must not change the order of the menus.
        names.sort_by_cached_key(|name| (name.to_string_lossy().nfc().collect::<String>(), name.clone()));
        for name in names {
            let path = folder.join(&name);
            if is_hidden(&path) {
                continue;
            }
            match files.kind(&path) {
                Some(FileKind::Folder) => self.gather(loader, &path)?,
                _ if is_menu_file(&path) => self.files.push(path),
                // A name that leads nowhere is a link, unless it is a temporary file that has just gone.
                None if !is_named_like_a_file(&path) && is_listed(files, &path) => {
                    self.warnings.push(dangling_link(loader, &path));
                }
                _ => {}
            }
        }
        Ok(())
    }
}

/// True for `notes.txt` and `bar.kdl.lock`, and false for `shared` and `v1.2`.
fn is_named_like_a_file(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension.to_string_lossy().starts_with(char::is_alphabetic))
}

/// Only a warning, since nothing tells a lost folder of menus from a stray link.
fn dangling_link(loader: &Loader, path: &Path) -> Diagnostic {
    let name = loader.name(path);
    let message = format!("{} is a link that leads nowhere, so any menus behind it are missing", cited(&name));
    let span = Source::unread(path, &name).span(0..0);
    Diagnostic::new(Code::DanglingLink, &span, message)
        .with_help("restore the folder that it points to, or remove the link")
}
