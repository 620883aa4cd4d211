//! Bringing the output folder up to date, and telling menuc's Dart from the app's own.

use std::path::{Path, PathBuf};

use super::runtime::MARK;
use super::{CONSTANTS, DartFile};
use crate::error::Error;
use crate::output::atomic;
use crate::source::{Disk, Files, paths};

/// What a build would change in the output folder.
pub struct Update {
    out: PathBuf,
    writes: Vec<(PathBuf, String)>,
}

impl Update {
    pub fn plan(files: &dyn Files, out: &Path, build: Vec<DartFile>) -> Self {
        // Git may check files out with CRLF, which is no reason to call them stale.
        let is_fresh = |path: &Path, text: &str| {
            let old = files.read(path).ok().and_then(|bytes| String::from_utf8(bytes).ok());
            old.is_some_and(|old| old == text || old.replace("\r\n", "\n") == text)
        };
        let all = build.into_iter().map(|file| (out.join(file.name), file.text));
        Self { out: out.to_owned(), writes: all.filter(|(path, text)| !is_fresh(path, text)).collect() }
    }

    /// The files that would change.
    pub fn stale(&self) -> impl Iterator<Item = &Path> {
        self.writes.iter().map(|(path, _)| path.as_path())
    }

    pub fn is_empty(&self) -> bool {
        self.writes.is_empty()
    }

    /// Fails if it would replace someone else's work. Errors name files from `base`.
    pub fn refuse_foreign(&self, files: &dyn Files, base: &Path) -> Result<(), Error> {
        let is_foreign =
            |path: &&Path| files.read(path).is_ok_and(|old| !old.is_empty() && !old.starts_with(MARK.as_bytes()));
        let Some(path) = self.stale().find(is_foreign) else { return Ok(()) };
        let error =
            Error::new(format!("{} was not written by menuc, and building would replace it", paths::shown(base, path)));
        Err(error.with_help("move it away, or choose another folder with `--out`, or with `out` in menuc.kdl"))
    }

    pub fn apply(&self, base: &Path) -> Result<(), Error> {
        // Once the folder is ours, a file in it that someone has spoilt is simply stale.
        if !self.out.join(CONSTANTS).exists() {
            self.refuse_foreign(&Disk, base)?;
        }
        atomic::all_or_none(base, &self.writes)
    }
}
