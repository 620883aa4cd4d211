//! The disk, with some files replaced by text that has not been saved.

use std::ffi::OsString;
use std::io;
use std::path::{Path, PathBuf};

use super::{Disk, FileKind, Files, MemoryFiles};

#[derive(Debug, Default)]
pub struct Overlay {
    /// By real path, since an editor may reach a file through other links than the compiler does.
    unsaved: MemoryFiles,
}

impl Overlay {
    pub fn insert(&mut self, path: &Path, text: &str) {
        self.unsaved.insert(self.real_path(path), text);
    }

    pub fn remove(&mut self, path: &Path) {
        self.unsaved.remove(self.real_path(path));
    }
}

impl Files for Overlay {
    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        self.unsaved.read(&self.real_path(path)).or_else(|_| Disk.read(path))
    }

    fn list(&self, folder: &Path) -> io::Result<Vec<OsString>> {
        let Ok(mut names) = self.unsaved.list(&self.real_path(folder)) else { return Disk.list(folder) };
        names.extend(Disk.list(folder).unwrap_or_default());
        names.sort();
        names.dedup();
        Ok(names)
    }

    fn kind(&self, path: &Path) -> Option<FileKind> {
        Disk.kind(path).or_else(|| self.unsaved.kind(&self.real_path(path)))
    }

    /// Resolves as much of the path as exists.
    fn real_path(&self, path: &Path) -> PathBuf {
        dunce::canonicalize(path).unwrap_or_else(|_| match path.parent().zip(path.file_name()) {
            Some((folder, name)) => self.real_path(folder).join(name),
            None => path.to_owned(),
        })
    }
}
