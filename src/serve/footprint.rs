//! What a compile looked at, which is exactly what can change its result.

use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet};
use std::ffi::OsString;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::io;
use std::path::{Path, PathBuf};

use crate::source::{Disk, FileKind, Files};

#[derive(Debug, Default, PartialEq, Eq)]
pub struct Footprint {
    /// Every path that was read, listed or looked for, and whether it was there.
    pub paths: BTreeMap<PathBuf, bool>,
    pub listed: BTreeSet<PathBuf>,
    /// A hash of each file that was read and was not empty.
    pub contents: BTreeMap<PathBuf, u64>,
}

impl Footprint {
    /// Whether a file that had content before is now gone or empty.
    pub fn has_lost_a_file_of(&self, before: &Self) -> bool {
        before.contents.keys().any(|path| !self.contents.contains_key(path))
    }

    /// The files that were added, changed or removed.
    pub fn changed_since<'a>(&'a self, before: &'a Self) -> BTreeSet<&'a PathBuf> {
        let all = self.contents.keys().chain(before.contents.keys());
        all.filter(|path| self.contents.get(*path) != before.contents.get(*path)).collect()
    }
}

pub fn hash(bytes: &[u8]) -> u64 {
    let mut hasher = DefaultHasher::new();
    bytes.hash(&mut hasher);
    hasher.finish()
}

/// The disk, with a record of what was asked of it.
#[derive(Default)]
pub struct Recorder(RefCell<Footprint>);

impl Recorder {
    pub fn finish(self) -> Footprint {
        self.0.into_inner()
    }

    fn note(&self, path: &Path, exists: bool) {
        *self.0.borrow_mut().paths.entry(path.to_owned()).or_default() |= exists;
    }
}

impl Files for Recorder {
    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        let bytes = Disk.read(path);
        // A link whose target is missing must be followed up all the same.
        self.note(path, bytes.is_ok() || path.is_symlink());
        if let Ok(bytes @ [_, ..]) = bytes.as_deref() {
            self.0.borrow_mut().contents.insert(path.to_owned(), hash(bytes));
        }
        bytes
    }

    fn list(&self, folder: &Path) -> io::Result<Vec<OsString>> {
        let names = Disk.list(folder);
        self.note(folder, names.is_ok());
        self.0.borrow_mut().listed.insert(folder.to_owned());
        names
    }

    fn kind(&self, path: &Path) -> Option<FileKind> {
        let kind = Disk.kind(path);
        // A listing is searched for folders, and that must not make every stray file in it matter.
        if kind == Some(FileKind::Folder)
            || !path.parent().is_some_and(|folder| self.0.borrow().listed.contains(folder))
        {
            self.note(path, kind.is_some());
        }
        kind
    }

    fn real_path(&self, path: &Path) -> PathBuf {
        Disk.real_path(path)
    }
}
