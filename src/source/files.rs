//! The one interface through which the compiler sees files.

use std::collections::{BTreeMap, BTreeSet};
use std::ffi::OsString;
use std::fs;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use super::{limits, special};

/// What a path leads to, after symbolic links.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum FileKind {
    /// Something to read.
    File,
    /// Something to list.
    Folder,
}

/// Where the compiler reads from. Every path that it asks for is absolute.
pub trait Files {
    /// The bytes of a file. The compiler refuses more than 8 MiB, so a reader may stop just past that.
    fn read(&self, path: &Path) -> io::Result<Vec<u8>>;

    /// The names in a folder, in any order.
    fn list(&self, folder: &Path) -> io::Result<Vec<OsString>>;

    /// What is at `path`, if anything.
    fn kind(&self, path: &Path) -> Option<FileKind>;

    /// `path` with its symbolic links resolved, or unchanged if that fails.
    fn real_path(&self, path: &Path) -> PathBuf {
        path.to_owned()
    }

    /// For the path that the user has named, which may be a pipe. It is not part of the public interface.
    #[doc(hidden)]
    fn read_named(&self, path: &Path) -> io::Result<Vec<u8>> {
        self.read(path)
    }

    /// For generated files, which may be of any size. It is not part of the public interface.
    #[doc(hidden)]
    fn open(&self, path: &Path) -> io::Result<Box<dyn Read>> {
        Ok(Box::new(io::Cursor::new(self.read(path)?)))
    }
}

/// The real file system. It reads a named pipe or a device only as the [path](crate::Options::path) of the bar.
#[derive(Debug, Clone, Copy)]
pub struct Disk;

impl Files for Disk {
    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        special::refuse(path)?;
        self.read_named(path)
    }

    fn read_named(&self, path: &Path) -> io::Result<Vec<u8>> {
        let file = fs::File::open(path)?;
        let most = limits::BYTES as u64 + 1;
        let mut bytes = Vec::with_capacity(file.metadata()?.len().min(most) as usize + 1);
        file.take(most).read_to_end(&mut bytes)?;
        Ok(bytes)
    }

    fn list(&self, folder: &Path) -> io::Result<Vec<OsString>> {
        fs::read_dir(folder)?.map(|entry| Ok(entry?.file_name())).collect()
    }

    fn kind(&self, path: &Path) -> Option<FileKind> {
        let is_folder = fs::metadata(path).ok()?.is_dir();
        Some(if is_folder { FileKind::Folder } else { FileKind::File })
    }

    fn real_path(&self, path: &Path) -> PathBuf {
        dunce::canonicalize(path).unwrap_or_else(|_| path.to_owned())
    }

    fn open(&self, path: &Path) -> io::Result<Box<dyn Read>> {
        special::refuse(path)?;
        Ok(Box::new(fs::File::open(path)?))
    }
}

/// Files held in memory. A folder exists when a file is below it.
#[derive(Debug, Clone, Default)]
pub struct MemoryFiles {
    files: BTreeMap<PathBuf, Vec<u8>>,
}

impl MemoryFiles {
    /// No files.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds or replaces the file at an absolute path.
    pub fn insert(&mut self, path: impl Into<PathBuf>, content: impl Into<Vec<u8>>) {
        self.files.insert(path.into(), content.into());
    }

    /// Removes a file, if it is there.
    pub fn remove(&mut self, path: impl AsRef<Path>) {
        self.files.remove(path.as_ref());
    }

    fn below<'a>(&'a self, folder: &'a Path) -> impl Iterator<Item = &'a Path> {
        let from_folder = self.files.range(folder.to_owned()..);
        from_folder.map_while(move |(path, _)| path.strip_prefix(folder).ok())
    }
}

impl Files for MemoryFiles {
    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        self.files.get(path).cloned().ok_or_else(|| io::ErrorKind::NotFound.into())
    }

    fn list(&self, folder: &Path) -> io::Result<Vec<OsString>> {
        let names: BTreeSet<_> = self.below(folder).filter_map(|rest| rest.iter().next()).collect();
        if names.is_empty() {
            return Err(io::ErrorKind::NotFound.into());
        }
        Ok(names.into_iter().map(OsString::from).collect())
    }

    fn kind(&self, path: &Path) -> Option<FileKind> {
        if self.files.contains_key(path) {
            return Some(FileKind::File);
        }
        self.below(path).next().map(|_| FileKind::Folder)
    }
}
