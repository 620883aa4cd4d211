//! Bringing the output folder up to date, without harm to anything that menuc didn't write.

mod mark;
mod obsolete;

use std::io::{BufRead, BufReader, Read};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::{fs, io};

use mark::is_marked;

use super::DartFile;
use crate::error::Error;
use crate::output::atomic;
use crate::source::{Disk, FileKind, Files, paths};

/// What a build would change in the output folder.
pub struct Update {
    out: PathBuf,
    /// Shared and not copied, because a large bar's constants are a good part of the server's memory.
    build: Arc<[DartFile]>,
    writes: Vec<Write>,
    /// What an earlier build wrote and this one doesn't.
    removals: Vec<PathBuf>,
}

/// A file that is missing or stale.
struct Write {
    path: PathBuf,
    /// Its place in the build.
    index: usize,
}

impl Update {
    pub fn plan(files: &dyn Files, out: &Path, build: impl Into<Arc<[DartFile]>>) -> Self {
        let build = build.into();
        let removals = obsolete::find(files, out, &build);
        let all = build.iter().enumerate().map(|(index, file)| Write { path: out.join(file.name), index });
        let writes = all.filter(|write| !is_fresh(files, &write.path, &build[write.index].text)).collect();
        Self { out: out.to_owned(), build, writes, removals }
    }

    /// The files that would be written or removed.
    pub fn stale(&self) -> impl Iterator<Item = &Path> {
        self.writes.iter().map(|write| &write.path).chain(&self.removals).map(PathBuf::as_path)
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
        self.writes.iter().try_for_each(|write| refuse_foreign(files, base, &write.path))
    }

    pub fn apply(&self, base: &Path) -> Result<(), Error> {
        self.refuse_foreign(&Disk, base)?;
        let writes: Vec<_> =
            self.writes.iter().map(|write| (write.path.clone(), &self.build[write.index].text)).collect();
        // Writing comes first, so that a failure leaves the old Dart with everything that it imports.
        atomic::all_or_none(base, &writes)?;
        for path in &self.removals {
            self.remove(path).map_err(|cause| Error::io("remove", paths::shown(base, path), &cause))?;
        }
        Ok(())
    }

    fn remove(&self, path: &Path) -> io::Result<()> {
        // It may have gone, or been replaced, since the plan was made.
        if !is_marked(&Disk, path).unwrap_or(false) {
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
    let Ok(file) = files.open(path) else { return false };
    // No fresh file is this long, even with CRLF.
    let mut old = BufReader::new(file.take(2 * text.len() as u64));
    let mut line = String::new();
    for (number, expected) in text.lines().enumerate() {
        line.clear();
        let Some(found) = old.read_line(&mut line).ok().and_then(|_| line.strip_suffix('\n')) else { return false };
        let found = found.strip_suffix('\r').unwrap_or(found);
        let found = if number == 0 { found.strip_prefix('\u{feff}').unwrap_or(found) } else { found };
        if found != expected {
            return false;
        }
    }
    old.fill_buf().is_ok_and(<[u8]>::is_empty)
}

fn refuse_foreign(files: &dyn Files, base: &Path, path: &Path) -> Result<(), Error> {
    let name = paths::shown(base, path);
    if files.kind(path) == Some(FileKind::Folder) {
        return Err(Error::io("write", name, &io::ErrorKind::IsADirectory.into()));
    }
    let is_absent = |cause: &io::Error| matches!(cause.kind(), io::ErrorKind::NotFound | io::ErrorKind::NotADirectory);
    let message = match is_marked(files, path) {
        Ok(true) => return Ok(()),
        Ok(false) => format!("{name} was not written by menuc, and building would replace it"),
        Err(cause) if !is_absent(&cause) => format!("cannot read {name} to see whether menuc wrote it: {cause}"),
        Err(_) if paths::is_listed(files, path) => {
            format!("{name} is a link to nothing, and building would replace it")
        }
        Err(_) => return Ok(()),
    };
    Err(Error::new(message)
        .with_help("move it away, or choose another folder with `--out`, or with `out` in menuc.kdl"))
}
