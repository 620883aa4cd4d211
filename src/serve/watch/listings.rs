//! Names that come and go in the folders that a compile listed.
//!
//! Only a compile can tell a new source from a stray file. So a new name starts a compile if it lasts a moment,
//! which an editor's temporary file doesn't. Such compiles are limited to a few a second.

use std::collections::HashSet;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use super::POLL;
use super::inputs::Inputs;

const MOMENT: Duration = Duration::from_millis(10);

#[derive(Default)]
pub struct Listings {
    touched: HashSet<PathBuf>,
    due: Option<Instant>,
    /// The end of the pause that follows a difference.
    rested: Option<Instant>,
}

impl Listings {
    pub fn touch(&mut self, path: PathBuf) {
        self.touched.insert(path);
        if self.due.is_none() {
            self.due = Some(Instant::now() + MOMENT).max(self.rested);
        }
    }

    /// When to call [`differ_from`](Self::differ_from), if anything has been touched.
    pub fn due(&self) -> Option<Instant> {
        self.due
    }

    /// Whether a name that was touched since the last call is not as `inputs` has it.
    pub fn differ_from(&mut self, inputs: &Inputs) -> bool {
        self.due = None;
        let differ = self.touched.drain().any(|path| differs(&path, inputs));
        if differ {
            self.rested = Some(Instant::now() + POLL);
        }
        differ
    }
}

fn differs(path: &Path, inputs: &Inputs) -> bool {
    match path.symlink_metadata() {
        Ok(found) if found.is_file() => !inputs.has_listed(path),
        // A folder or a link may have taken the name of a stray file.
        Ok(_) => true,
        Err(_) => inputs.has_listed(path),
    }
}

#[cfg(test)]
mod tests {
    use std::fs;

    use super::*;
    use crate::serve::watch::inputs::Recorder;
    use crate::source::Files;

    #[test]
    fn only_a_name_that_has_come_or_gone_is_a_difference_and_the_next_look_waits() {
        let folder = tempfile::tempdir().unwrap();
        let [kept, passing, new] = ["kept.log", "passing.tmp", "new.yaml"].map(|name| folder.path().join(name));
        fs::write(&kept, "").unwrap();
        let recorder = Recorder::default();
        recorder.list(folder.path()).unwrap();
        let inputs = recorder.finish();
        let mut listings = Listings::default();

        fs::write(&passing, "more").and_then(|()| fs::rename(&passing, &kept)).unwrap();
        listings.touch(passing);
        listings.touch(kept.clone());
        assert!(!listings.differ_from(&inputs));
        assert_eq!(listings.due(), None);

        fs::write(&new, "").unwrap();
        listings.touch(new);
        let before = Instant::now();
        assert!(listings.differ_from(&inputs));

        fs::remove_file(&kept).unwrap();
        listings.touch(kept);
        assert!(listings.due() >= Some(before + POLL));
        assert!(listings.differ_from(&inputs));
    }
}
