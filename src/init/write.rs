//! Carrying a plan out, wholly or not at all.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use super::Plan;
use crate::error::Error;
use crate::output::atomic;

impl Plan {
    /// Errors name files from `base`.
    pub fn apply(&self, base: &Path) -> Result<(), Error> {
        let paths = self.draft.files().map(|(path, _)| path).chain(self.dart.stale());
        let is_absent = |path: &&Path| fs::symlink_metadata(path).is_err();
        let created: BTreeSet<_> = paths.flat_map(|path| path.ancestors().take_while(is_absent)).collect();
        self.write(base).inspect_err(|_| self.undo(base, &created))
    }

    /// The generated Dart comes last, since it alone replaces files whose old text the plan doesn't keep.
    fn write(&self, base: &Path) -> Result<(), Error> {
        let new: Vec<_> = self.draft.files().map(|(path, text)| (path.to_owned(), text)).collect();
        atomic::all_or_none(base, &new)?;
        for grant in &self.grants {
            atomic::rewrite(base, &grant.path, &grant.new)?;
        }
        self.dart.apply(base)
    }

    /// The error that led here is the one to report, so any others are let go.
    fn undo(&self, base: &Path, created: &BTreeSet<&Path>) {
        for grant in self.grants.iter().filter(|grant| fs::read(&grant.path).is_ok_and(|bytes| bytes == grant.new)) {
            let _ = atomic::rewrite(base, &grant.path, &grant.old);
        }
        // Backwards, so that a folder is empty when its turn comes.
        for path in created.iter().rev() {
            let _ = fs::remove_file(path).or_else(|_| fs::remove_dir(path));
        }
    }
}
