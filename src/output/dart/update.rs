//! Bringing the output folder up to date, without harm to anything that menuc didn't write.

mod mark;
mod obsolete;

use std::path::{Path, PathBuf};
use std::{fs, io};

use mark::is_marked;

use super::DartFile;
use crate::error::Error;
use crate::output::atomic;
use crate::source::{Disk, FileKind, Files, paths};

/// What a build would change in the output folder.
pub struct Update {
    out: PathBuf,
    writes: Vec<(PathBuf, String)>,
    /// What an earlier build wrote and this one doesn't.
    removals: Vec<PathBuf>,
}

impl Update {
    pub fn plan(files: &dyn Files, out: &Path, build: impl AsRef<[DartFile]>) -> Self {
        let build = build.as_ref();
        let removals = obsolete::find(files, out, build);
        let all = build.iter().map(|file| (out.join(file.name), &file.text));
        let stale = all.filter(|(path, text)| !is_fresh(files, path, text));
        let writes = stale.map(|(path, text)| (path, text.clone())).collect();
        Self { out: out.to_owned(), writes, removals }
    }

    /// The files that would be written or removed.
    pub fn stale(&self) -> impl Iterator<Item = &Path> {
        self.writes.iter().map(|(path, _)| path).chain(&self.removals).map(PathBuf::as_path)
    }

    /// Those of the stale files that would be removed.
    pub fn obsolete(&self) -> impl Iterator<Item = &Path> {
        self.removals.iter().map(PathBuf::as_path)
    }

    pub fn is_empty(&self) -> bool {
        self.writes.is_empty() && self.removals.is_empty()
    }

    /// Fails if it would replace someone else's work. Errors name files from `base`.
    pub fn refuse_foreign(&self, files: &dyn Files, base: &Path) -> Result<(), Error> {
        self.writes.iter().try_for_each(|(path, _)| refuse_foreign(files, base, path))
    }

    pub fn apply(&self, base: &Path) -> Result<(), Error> {
        self.refuse_foreign(&Disk, base)?;
        // Writing comes first, so that a failure leaves the old Dart with everything that it imports.
        atomic::all_or_none(base, &self.writes)?;
        for path in &self.removals {
            self.remove(path).map_err(|cause| Error::io("remove", paths::shown(base, path), &cause))?;
        }
        Ok(())
    }

    fn remove(&self, path: &Path) -> io::Result<()> {
        // It may have gone, or been replaced, since the plan was made.
        if !Disk.read(path).is_ok_and(|bytes| is_marked(&bytes)) {
            return Ok(());
        }
        fs::remove_file(path)?;
        for folder in path.ancestors().skip(1).take_while(|folder| *folder != self.out) {
            // This fails for a folder that still holds something.
            if fs::remove_dir(folder).is_err() {
                break;
            }
        }
        Ok(())
    }
}

/// Git may check a file out with CRLF, and an editor may add a byte order mark. Neither makes it stale.
fn is_fresh(files: &dyn Files, path: &Path, text: &str) -> bool {
    let Some(old) = files.read(path).ok().and_then(|bytes| String::from_utf8(bytes).ok()) else { return false };
    let old = old.strip_prefix('\u{feff}').unwrap_or(&old);
    old == text || old.contains('\r') && old.replace("\r\n", "\n") == text
}

fn refuse_foreign(files: &dyn Files, base: &Path, path: &Path) -> Result<(), Error> {
    let name = paths::shown(base, path);
    if files.kind(path) == Some(FileKind::Folder) {
        return Err(Error::io("write", name, &io::ErrorKind::IsADirectory.into()));
    }
    let is_absent = |cause: &io::Error| matches!(cause.kind(), io::ErrorKind::NotFound | io::ErrorKind::NotADirectory);
    let message = match files.read(path) {
        Ok(bytes) if is_marked(&bytes) => return Ok(()),
        Ok(_) => format!("{name} was not written by menuc, and building would replace it"),
        Err(cause) if !is_absent(&cause) => format!("cannot read {name} to see whether menuc wrote it: {cause}"),
        Err(_) if is_listed(files, path) => format!("{name} is a link to nothing, and building would replace it"),
        Err(_) => return Ok(()),
    };
    Err(Error::new(message)
        .with_help("move it away, or choose another folder with `--out`, or with `out` in menuc.kdl"))
}

fn is_listed(files: &dyn Files, path: &Path) -> bool {
    let Some((folder, name)) = path.parent().zip(path.file_name()) else { return false };
    files.list(folder).is_ok_and(|names| names.iter().any(|listed| listed == name))
}
