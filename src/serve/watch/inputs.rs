//! What a compile looked at, which is exactly what can change its result.

use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet};
use std::ffi::OsString;
use std::hash::BuildHasher;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use crate::host;
use crate::source::{Disk, FileKind, Files};

#[derive(Debug, Default)]
pub struct Inputs {
    /// Every path that was read, listed or looked for, and whether it was there.
    pub paths: BTreeMap<PathBuf, bool>,
    /// The names in each folder that was listed.
    pub listings: BTreeMap<PathBuf, Vec<OsString>>,
    /// Each file that was to be read, with a hash of its bytes if it had any and was read whole.
    pub contents: BTreeMap<PathBuf, Option<u64>>,
}

/// The names in listings are not compared, or a stray file that keeps changing would hold a reload back for ever.
impl PartialEq for Inputs {
    fn eq(&self, other: &Self) -> bool {
        self.paths == other.paths && self.contents == other.contents
    }
}

impl Inputs {
    /// Whether the same things were asked of the same paths, whatever the files held.
    pub fn has_same_paths(&self, other: &Self) -> bool {
        self.paths == other.paths
            && self.listings.keys().eq(other.listings.keys())
            && self.contents.keys().eq(other.contents.keys())
    }

    /// Whether `path` was in the listing of its folder.
    pub fn has_listed(&self, path: &Path) -> bool {
        let names = path.parent().and_then(|folder| self.listings.get(folder));
        names.zip(path.file_name()).is_some_and(|(names, name)| names.iter().any(|listed| listed == name))
    }

    /// Whether a file that had content before is now gone or empty.
    pub fn has_lost_a_file_of(&self, before: &Self) -> bool {
        before.contents.iter().any(|(path, hash)| hash.is_some() && self.content(path).is_none())
    }

    /// The files that were added, changed or removed.
    pub fn changed_since<'a>(&'a self, before: &'a Self) -> BTreeSet<&'a PathBuf> {
        let all = self.contents.keys().chain(before.contents.keys());
        all.filter(|path| self.content(path) != before.content(path)).collect()
    }

    fn content(&self, path: &Path) -> Option<u64> {
        self.contents.get(path).copied().flatten()
    }
}

/// A compile only looks for an asset, but its content matters all the same, because the preview shows it.
pub fn may_be_an_asset(path: &Path) -> bool {
    path.to_str().and_then(host::image_type).is_some()
}

pub fn hash(bytes: &[u8]) -> u64 {
    foldhash::quality::FixedState::default().hash_one(bytes)
}

/// The disk, with a record of what was asked of it.
#[derive(Default)]
pub struct Recorder(RefCell<Inputs>);

impl Recorder {
    pub fn finish(self) -> Inputs {
        self.0.into_inner()
    }

    fn note(&self, path: &Path, exists: bool) {
        *self.0.borrow_mut().paths.entry(path.to_owned()).or_default() |= exists;
    }
}

impl Files for Recorder {
    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        let bytes = Disk.read(path);
        self.note(path, bytes.is_ok());
        let content = bytes.as_deref().ok().filter(|bytes| !bytes.is_empty());
        self.0.borrow_mut().contents.insert(path.to_owned(), content.map(hash));
        bytes
    }

    fn open(&self, path: &Path) -> io::Result<Box<dyn Read>> {
        let file = Disk.open(path);
        self.note(path, file.is_ok());
        self.0.borrow_mut().contents.entry(path.to_owned()).or_default();
        file
    }

    fn list(&self, folder: &Path) -> io::Result<Vec<OsString>> {
        let names = Disk.list(folder);
        self.note(folder, names.is_ok());
        self.0.borrow_mut().listings.insert(folder.to_owned(), names.as_deref().unwrap_or_default().to_vec());
        names
    }

    fn kind(&self, path: &Path) -> Option<FileKind> {
        // A listing is searched for folders, and that must not make every stray file in it matter.
        // A link does matter, since it can come to lead to a folder with no event in its own.
        let is_in_listing = path.parent().is_some_and(|folder| self.0.borrow().listings.contains_key(folder));
        if is_in_listing && !may_be_an_asset(path) && path.symlink_metadata().is_ok_and(|found| found.is_file()) {
            return Some(FileKind::File);
        }
        let kind = Disk.kind(path);
        self.note(path, kind.is_some());
        kind
    }

    fn real_path(&self, path: &Path) -> PathBuf {
        self.note(path, path.exists());
        Disk.real_path(path)
    }
}
