//! A file that waits beside its place, and the removal of those that a killed menuc left there.
//!
//! Its writer holds such a file open, and on Unix locked, until it is in place. The system lets go
//! when a process ends, however it ends, so a file that nobody holds is a leftover.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

use super::patiently;

const PREFIX: &str = ".menuc-";
const RANDOM_CHARACTERS: usize = 6;

/// How often to begin again after another menuc has removed the file, or its empty folder.
const MOST_RESTARTS: usize = 5;

pub struct Staged<'a> {
    file: NamedTempFile,
    target: PathBuf,
    bytes: &'a [u8],
}

impl<'a> Staged<'a> {
    pub fn new(target: PathBuf, bytes: &'a [u8]) -> io::Result<Self> {
        for _ in 0..MOST_RESTARTS {
            match write_beside(&target, bytes) {
                Err(cause) if cause.kind() == io::ErrorKind::NotFound => {}
                file => return Ok(Self { file: file?, target, bytes }),
            }
        }
        Ok(Self { file: write_beside(&target, bytes)?, target, bytes })
    }

    pub fn file(&self) -> &File {
        self.file.as_file()
    }

    /// Another menuc can take the file for a leftover in the instant before it is locked. It is then written again.
    pub fn move_in(mut self) -> io::Result<()> {
        for _ in 0..MOST_RESTARTS {
            match self.rename() {
                Err(cause) if cause.kind() == io::ErrorKind::NotFound => {
                    self = Self::new(self.target, self.bytes)?;
                }
                result => return result,
            }
        }
        self.rename()
    }

    fn rename(&mut self) -> io::Result<()> {
        patiently(|| fs::rename(self.file.path(), &self.target))?;
        self.file.disable_cleanup(true);
        Ok(())
    }
}

fn write_beside(target: &Path, bytes: &[u8]) -> io::Result<NamedTempFile> {
    let old = fs::metadata(target).ok();
    if old.as_ref().is_some_and(fs::Metadata::is_dir) {
        return Err(io::ErrorKind::IsADirectory.into());
    }
    let folder = target.parent().ok_or(io::ErrorKind::InvalidInput)?;
    fs::create_dir_all(folder)?;
    let mut file = tempfile::Builder::new().prefix(PREFIX).rand_bytes(RANDOM_CHARACTERS).make_in(folder, create)?;
    file.write_all(bytes)?;
    if let Some(old) = old {
        file.as_file().set_permissions(old.permissions())?;
    }
    Ok(file)
}

/// Opened by hand, because tempfile's own files are private to their owner.
fn create(path: &Path) -> io::Result<File> {
    if !has_staged_name(path) {
        // This makes tempfile draw another name.
        return Err(io::ErrorKind::AlreadyExists.into());
    }
    let file = File::create_new(path)?;
    // A lock on Windows would keep readers out once the file is in place.
    if cfg!(unix) {
        // Some network file systems have no locks, and a build must work there too.
        let _ = file.try_lock();
    }
    Ok(file)
}

/// A name in small letters alone, such as `.menuc-backup`, may be one that a person chose.
fn has_staged_name(path: &Path) -> bool {
    let ending = path.file_name().and_then(|name| name.to_str()?.strip_prefix(PREFIX));
    ending.is_some_and(|ending| {
        ending.len() == RANDOM_CHARACTERS
            && ending.bytes().all(|byte| byte.is_ascii_alphanumeric())
            && !ending.bytes().all(|byte| byte.is_ascii_lowercase())
    })
}

/// Returns those that it removed. One that can't be removed does no harm, and so is no error.
pub fn clear_leftovers(folder: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder).into_iter().flatten().flatten();
    let files = entries.filter(|entry| entry.file_type().is_ok_and(|kind| kind.is_file()));
    let mut paths: Vec<_> = files.map(|entry| entry.path()).filter(|path| has_staged_name(path)).collect();
    paths.sort();
    paths.retain(|path| !is_held(path) && fs::remove_file(path).is_ok());
    paths
}

#[cfg(not(windows))]
fn is_held(path: &Path) -> bool {
    File::open(path).is_ok_and(|file| matches!(file.try_lock_shared(), Err(fs::TryLockError::WouldBlock)))
}

#[cfg(windows)]
fn is_held(path: &Path) -> bool {
    use std::os::windows::fs::OpenOptionsExt;
    File::options().read(true).share_mode(0).open(path).is_err()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_file_that_is_waiting_is_no_leftover() {
        let folder = tempfile::tempdir().unwrap();
        let staged = Staged::new(folder.path().join("a"), b"new").unwrap();
        assert!(clear_leftovers(folder.path()).is_empty());
        assert!(staged.file.path().exists());
    }

    #[test]
    fn a_file_that_was_removed_while_it_waited_still_reaches_its_place() {
        let folder = tempfile::tempdir().unwrap();
        let target = folder.path().join("a");
        let staged = Staged::new(target.clone(), b"new").unwrap();
        fs::remove_file(staged.file.path()).unwrap();
        staged.move_in().unwrap();
        assert_eq!(fs::read(target).unwrap(), b"new");
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
    }
}
