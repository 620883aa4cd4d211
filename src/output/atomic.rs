//! Putting files on disk so that nobody ever sees half of one.

mod patience;
mod staged;

use std::fs;
use std::io::{self, Read, Seek, Write};
use std::path::{Path, PathBuf};

pub use patience::patiently;
use staged::Staged;
pub use staged::clear_leftovers;

use crate::error::Error;
use crate::source::{Disk, Files, paths};

/// Writes each file beside its place, and only then moves them all in, in the order given.
pub fn all_or_none(base: &Path, files: &[(PathBuf, impl AsRef<[u8]>)]) -> Result<(), Error> {
    let failed = |path: &Path, cause: &io::Error| Error::io("write", paths::shown(base, path), cause);
    let mut waiting = Vec::new();
    for (path, bytes) in files {
        // Through a link, so that the link stays one.
        let target = if path.is_symlink() { Disk.real_path(path) } else { path.clone() };
        waiting.push(Staged::new(target, bytes.as_ref()).map_err(|cause| failed(path, &cause))?);
    }
    for (staged, (path, _)) in waiting.into_iter().zip(files) {
        staged.move_in().map_err(|cause| failed(path, &cause))?;
    }
    Ok(())
}

/// Changes the content of a user's file, and nothing else about it.
pub fn rewrite(base: &Path, path: &Path, bytes: &[u8]) -> Result<(), Error> {
    let name = paths::shown(base, path);
    let failed = |cause: io::Error| Error::io("write", &name, &cause);
    let target = Disk.real_path(path);
    let old = fs::metadata(&target).map_err(failed)?;
    // The system would let root write it, and let anyone who may write the folder replace it.
    if old.permissions().readonly() {
        return Err(Error::new(format!("cannot write {name}: it is read-only")).with_help("make it writable first"));
    }
    let mut file = patiently(|| fs::File::options().read(true).write(true).open(&target)).map_err(failed)?;
    let staged = Staged::new(target, bytes).map_err(failed)?;
    if can_stand_in(staged.file(), &old) {
        staged.move_in().map_err(failed)
    } else {
        drop(staged);
        overwrite(&mut file, bytes).map_err(failed)
    }
}

/// Whether a new file can take an old one's place. It can't if the old one has other names, which
/// would keep the old content, or an owner whom the new one can't be given.
#[cfg(unix)]
fn can_stand_in(new: &fs::File, old: &fs::Metadata) -> bool {
    use std::os::unix::fs::{MetadataExt, fchown};
    old.nlink() == 1 && fchown(new, Some(old.uid()), Some(old.gid())).is_ok()
}

/// The standard library can't count a file's hard links here, so any file may have some.
#[cfg(not(unix))]
fn can_stand_in(_new: &fs::File, _old: &fs::Metadata) -> bool {
    false
}

/// Writes into the file itself, and puts the old content back if that fails.
fn overwrite(file: &mut fs::File, bytes: &[u8]) -> io::Result<()> {
    let mut old = Vec::new();
    file.read_to_end(&mut old)?;
    let mut fill = |content: &[u8]| {
        file.rewind()?;
        file.write_all(content)?;
        file.set_len(content.len() as u64)
    };
    fill(bytes).inspect_err(|_| drop(fill(&old)))
}
