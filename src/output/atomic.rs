//! Putting files on disk so that nobody ever sees half of one.

use std::fs;
use std::io::{self, Read, Seek, Write};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

use crate::error::Error;
use crate::source::{Disk, Files, paths};

/// Writes each file beside its place, and only then moves them all in.
pub fn all_or_none(base: &Path, files: &[(PathBuf, impl AsRef<[u8]>)]) -> Result<(), Error> {
    let failed = |path: &Path, cause: &io::Error| Error::io("write", paths::shown(base, path), cause);
    let mut staged = Vec::new();
    for (path, bytes) in files {
        // Through a link, so that the link stays one.
        let target = Disk.real_path(path);
        staged.push((stage(&target, bytes.as_ref()).map_err(|cause| failed(path, &cause))?, target));
    }
    staged
        .into_iter()
        .try_for_each(|(file, target)| file.persist(&target).map(drop).map_err(|fault| failed(&target, &fault.error)))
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
    let mut file = fs::File::options().read(true).write(true).open(&target).map_err(failed)?;
    let staged = stage(&target, bytes).map_err(failed)?;
    if can_stand_in(staged.as_file(), &old) {
        staged.persist(&target).map(drop).map_err(|fault| failed(fault.error))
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

fn stage(target: &Path, bytes: &[u8]) -> io::Result<NamedTempFile> {
    let old = fs::metadata(target).ok();
    if old.as_ref().is_some_and(fs::Metadata::is_dir) {
        return Err(io::ErrorKind::IsADirectory.into());
    }
    let folder = target.parent().ok_or(io::ErrorKind::InvalidInput)?;
    fs::create_dir_all(folder)?;
    // Opened by hand, because tempfile's own files are private to their owner.
    let mut file = tempfile::Builder::new().prefix(".menuc-").make_in(folder, |path| fs::File::create_new(path))?;
    file.write_all(bytes)?;
    if let Some(old) = old {
        file.as_file().set_permissions(old.permissions())?;
    }
    Ok(file)
}
