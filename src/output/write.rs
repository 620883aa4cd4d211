//! Putting files on disk so that nobody ever sees half of one.

use std::fs;
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

use super::dart::{CONSTANTS, DartFile, MARK};
use crate::Error;
use crate::source::{Disk, Files, paths};

/// The files of a build that differ from those in `out`, with their paths.
pub fn stale<'a>(out: &Path, files: &'a [DartFile]) -> Vec<(PathBuf, &'a [u8])> {
    // Git may check files out with CRLF, which is no reason to call them stale.
    let is_fresh = |path: &Path, text: &str| {
        fs::read_to_string(path).is_ok_and(|old| old == text || old.replace("\r\n", "\n") == text)
    };
    let all = files.iter().map(|file| (out.join(file.name), file.text.as_str()));
    all.filter(|(path, text)| !is_fresh(path, text)).map(|(path, text)| (path, text.as_bytes())).collect()
}

/// Brings `out` up to date, and returns the files that changed. Errors name files from `base`.
pub fn dart(base: &Path, out: &Path, files: &[DartFile]) -> Result<Vec<PathBuf>, Error> {
    let stale = stale(out, files);
    // Once the folder is ours, a file in it that someone has spoilt is simply stale.
    if !out.join(CONSTANTS).exists() {
        refuse_foreign(base, &stale)?;
    }
    all_or_none(base, &stale)?;
    Ok(stale.into_iter().map(|(path, _)| path).collect())
}

/// Fails if any of these files is there and is someone else's work.
pub fn refuse_foreign(base: &Path, files: &[(PathBuf, &[u8])]) -> Result<(), Error> {
    let is_foreign = |path: &Path| fs::read(path).is_ok_and(|old| !old.is_empty() && !old.starts_with(MARK.as_bytes()));
    let Some((path, _)) = files.iter().find(|(path, _)| is_foreign(path)) else { return Ok(()) };
    let error =
        Error::new(format!("{} was not written by menuc, and building would replace it", paths::shown(base, path)));
    Err(error.with_help("move it away, or choose another folder with `--out`, or with `out` in menuc.kdl"))
}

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
