//! Putting files on disk so that nobody ever sees half of one.

use std::fs;
use std::io::{self, Write};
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
