//! Bringing the output folder up to date, without harm to anything that menuc didn't write.

mod obsolete;
mod refusal;
#[cfg(test)]
mod tests;

use std::io::{BufRead, BufReader, Read};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::{fs, io};

pub use refusal::refuse_newer;

use super::DartFile;
use super::header::Header;
use crate::error::Error;
use crate::output::atomic;
use crate::output::removed::{Removed, clear_leftovers_beside};
use crate::source::{Disk, Files, paths};

/// What a build would change in the output folder.
pub struct Update {
    out: PathBuf,
    /// Shared and not copied, because a large bar's constants are a good part of the server's memory.
    build: Arc<[DartFile]>,
    writes: Vec<Write>,
    /// What an earlier menuc wrote and this one doesn't.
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

    /// How many files would be written.
    pub fn write_count(&self) -> usize {
        self.writes.len()
    }

    pub fn is_empty(&self) -> bool {
        self.writes.is_empty() && self.removals.is_empty()
    }

    /// Fails if it would replace someone else's work, or a newer menuc's. Errors name files from `base`.
    pub fn refuse_harm(&self, files: &dyn Files, base: &Path) -> Result<(), Error> {
        refuse_newer(files, base, &self.out)?;
        self.writes.iter().try_for_each(|write| refusal::refuse_foreign(files, base, &write.path))
    }

    /// `report` hears of each removal as it happens, so that none goes unnamed if a later one fails.
    /// Even an empty update has work to do, since a killed menuc may have left files.
    pub fn apply(&self, base: &Path, mut report: impl FnMut(Removed)) -> Result<(), Error> {
        self.refuse_harm(&Disk, base)?;
        let writes: Vec<_> =
            self.writes.iter().map(|write| (write.path.clone(), &self.build[write.index].text)).collect();
        // Writing comes first, so that a failure leaves the old Dart with everything that it imports.
        atomic::all_or_none(base, &writes)?;

        let names = self.build.iter().map(|file| file.name).chain(obsolete::RELEASED.iter().copied());
        clear_leftovers_beside(names.map(|name| self.out.join(name))).into_iter().for_each(&mut report);
        for path in &self.removals {
            // It may have gone, or been replaced, since the plan was made.
            if !Header::read(&Disk, path).is_ok_and(|header| header.is_marked()) {
                continue;
            }
            match atomic::patiently(|| fs::remove_file(path)) {
                Ok(()) => report(Removed::Obsolete(path.clone())),
                // Another menuc was quicker.
                Err(cause) if cause.kind() == io::ErrorKind::NotFound => {}
                Err(cause) => return Err(Error::io("remove", paths::shown(base, path), &cause)),
            }
            self.remove_empty_folders_above(path);
        }
        Ok(())
    }

    fn remove_empty_folders_above(&self, path: &Path) {
        for folder in path.ancestors().skip(1).take_while(|folder| *folder != self.out) {
            // This fails for a folder that still holds something.
            let _ = fs::remove_dir(folder);
        }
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
