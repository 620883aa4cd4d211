//! Following paths as the system does, one name at a time. A change to any name on the way changes
//! what the path leads to, and no event comes from the file at the end.

use std::collections::HashMap;
use std::path::{Component, Path, PathBuf};

use crate::source::{Disk, Files};

/// What a name in a folder turned out to be.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Step {
    Folder,
    File,
    /// With the real path that it leads to, if it leads anywhere.
    Link(Option<PathBuf>),
    Missing,
}

/// Every step that has been taken, by its folder's real path and its name. That is how events name it.
#[derive(Default)]
pub struct Routes {
    pub steps: HashMap<PathBuf, Step>,
    /// The disk's own spelling of a step, where a system that ignores letter case has another.
    spellings: HashMap<PathBuf, PathBuf>,
}

impl Routes {
    /// Records the way to an absolute path, and returns its real path if it is there.
    pub fn trace(&mut self, path: &Path) -> Option<PathBuf> {
        let mut real = PathBuf::new();
        for part in dunce::simplified(path).components() {
            match part {
                _ if self.steps.get(&real) == Some(&Step::File) => return None,
                Component::Prefix(_) | Component::RootDir => real.push(part),
                Component::CurDir => {}
                Component::ParentDir => drop(real.pop()),
                Component::Normal(name) => real = self.enter(real.join(name))?,
            }
        }
        Some(real)
    }

    fn enter(&mut self, entry: PathBuf) -> Option<PathBuf> {
        if !self.steps.contains_key(&entry) && !self.spellings.contains_key(&entry) {
            self.discover(&entry);
        }
        let entry = self.spellings.get(&entry).cloned().unwrap_or(entry);
        match self.steps.get(&entry)? {
            Step::Folder | Step::File => Some(entry),
            Step::Link(real) => real.clone(),
            Step::Missing => None,
        }
    }

    fn discover(&mut self, entry: &Path) {
        let Ok(found) = entry.symlink_metadata() else {
            self.steps.insert(entry.to_owned(), Step::Missing);
            return;
        };
        if found.is_symlink() {
            // Recorded as leading nowhere before it is followed, so that a circle of links comes to an end.
            self.steps.insert(entry.to_owned(), Step::Link(None));
            let real = entry.read_link().ok().and_then(|target| self.trace(&entry.with_file_name(target)));
            self.steps.insert(entry.to_owned(), Step::Link(real));
            return;
        }
        let spelt = if cfg!(target_os = "linux") { entry.to_owned() } else { Disk.real_path(entry) };
        if spelt != entry {
            self.spellings.insert(entry.to_owned(), spelt.clone());
        }
        self.steps.insert(spelt, if found.is_dir() { Step::Folder } else { Step::File });
    }
}
