//! Carrying a plan out, wholly or not at all.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use super::Plan;
use crate::error::Error;
use crate::output::atomic;
use crate::output::removed::{Removed, clear_leftovers_beside, clear_leftovers_in_project};

impl Plan {
    /// Errors name files from `base`. `report` hears of each file that is removed.
    pub fn apply(&self, base: &Path, mut report: impl FnMut(Removed)) -> Result<(), Error> {
        let paths = self.draft.files().map(|(path, _)| path).chain(self.dart.stale());
        let is_absent = |path: &&Path| fs::symlink_metadata(path).is_err();
        let created: BTreeSet<_> = paths.flat_map(|path| path.ancestors().take_while(is_absent)).collect();
        self.write(base, &mut report).inspect_err(|_| self.undo(base, &created))?;

        let mut leftovers = clear_leftovers_in_project(&self.compilation.layout, &self.compilation.bar);
        leftovers.extend(clear_leftovers_beside(self.grants.iter().map(|grant| grant.path.clone())));
        leftovers.into_iter().for_each(report);
        Ok(())
    }

    /// The generated Dart comes last, since it alone replaces files whose old text the plan doesn't keep.
    /// While it is missing, the next `init` also knows that this one may not have ended.
    fn write(&self, base: &Path, report: impl FnMut(Removed)) -> Result<(), Error> {
        let mut new: Vec<_> = self.draft.files().map(|(path, text)| (path.to_owned(), text)).collect();
        // The menus go first. With a `menuc.kdl` there already, the next `init` might plan other ones.
        new.sort_by_key(|(path, _)| !path.starts_with(&self.compilation.layout.menus));
        atomic::all_or_none(base, &new)?;
        for grant in &self.grants {
            atomic::rewrite(base, &grant.path, &grant.new)?;
        }
        self.dart.apply(base, report)
    }

    /// Errors here are ignored, since the one that made the undo necessary is the one to report.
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
