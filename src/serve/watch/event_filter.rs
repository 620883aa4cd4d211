//! Which file system events can change what a compile read.

use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};

use notify::EventKind;
use notify::event::ModifyKind;

use super::inputs::{Inputs, may_be_an_asset};
use super::roots::Needs;
use super::route::{Routes, Step};
use crate::project::Layout;
use crate::source::{Disk, Files};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Effect {
    /// Every path leads where it did.
    Edited,
    /// A path may now lead elsewhere.
    Moved,
}

/// Its paths have their links resolved, as the paths in events do.
#[derive(Default)]
pub struct EventFilter {
    routes: Routes,
    /// The files whose content matters.
    read: HashSet<PathBuf>,
    /// Each folder that was listed, with the path by which it was asked for.
    listed: HashMap<PathBuf, PathBuf>,
    /// Where a project would begin if there were one. These count, but get no watch of their own,
    /// because the search for a project asks in every folder up to `/`.
    markers: HashSet<PathBuf>,
}

impl EventFilter {
    pub fn of(all_inputs: &[&Inputs], project: Option<&Path>) -> Self {
        let mut filter = Self::default();
        for inputs in all_inputs {
            for (path, &exists) in &inputs.paths {
                let is_in_project = project.is_some_and(|project| path.starts_with(project));
                if exists || is_in_project || !Layout::is_marker(path) {
                    filter.add(path, inputs);
                } else if let Some((folder, name)) = path.parent().zip(path.file_name()) {
                    filter.markers.insert(Disk.real_path(folder).join(name));
                }
            }
        }
        filter
    }

    fn add(&mut self, path: &Path, inputs: &Inputs) {
        let Some(real) = self.routes.trace(path) else { return };
        if inputs.contents.contains_key(path) || (may_be_an_asset(path) && real.is_file()) {
            self.read.insert(real);
        } else if inputs.listings.contains_key(path) && real.is_dir() {
            self.listed.entry(real).or_insert_with(|| path.to_owned());
        }
    }

    /// Adds the folders whose events this takes.
    pub fn add_to(&self, needs: &mut Needs) {
        needs.sources.extend(self.listed.keys().cloned());
        for (path, step) in &self.routes.steps {
            let folder = path.parent().map(Path::to_owned);
            match step {
                Step::Folder => drop(needs.passed.insert(path.clone())),
                Step::File => needs.sources.extend(folder),
                Step::Link(_) | Step::Missing => needs.lookup_folders.extend(folder),
            }
        }
    }

    pub fn effect(&self, kind: EventKind, path: &Path) -> Option<Effect> {
        let Some(step) = self.routes.steps.get(path) else {
            return self.markers.contains(path).then_some(Effect::Moved);
        };
        if may_change_names(kind) {
            // Many editors save by putting a new file in the old one's place.
            let is_still_a_file = *step == Step::File && path.symlink_metadata().is_ok_and(|found| found.is_file());
            return Some(if is_still_a_file { Effect::Edited } else { Effect::Moved });
        }
        // A change to a folder's permissions can make the files in it readable or unreadable.
        let is_about_a_folder = *step == Step::Folder && matches!(kind, EventKind::Modify(ModifyKind::Metadata(_)));
        (is_about_a_folder || self.read.contains(path)).then_some(Effect::Edited)
    }

    /// If a name may have come or gone in a folder that was listed, its path as the compiler would have it.
    pub fn as_listed(&self, kind: EventKind, path: &Path) -> Option<PathBuf> {
        let folder = self.listed.get(path.parent()?).filter(|_| may_change_names(kind))?;
        Some(folder.join(path.file_name()?))
    }
}

fn may_change_names(kind: EventKind) -> bool {
    // Windows says `Any` for content and attributes alike.
    !matches!(kind, EventKind::Modify(ModifyKind::Data(_) | ModifyKind::Metadata(_) | ModifyKind::Any))
}
