//! Waiting for a change to anything in a compile's footprint.
//!
//! Editors save by replacing files, so it is their folders that are watched. None is watched
//! recursively: a Flutter project's `build/` is large and busy.

use std::collections::{BTreeSet, HashSet};
use std::path::{Path, PathBuf};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::time::{Duration, Instant};

use notify::event::ModifyKind;
use notify::{Config, Event, EventKind, EventKindMask, RecommendedWatcher, RecursiveMode, Watcher as _};

use super::footprint::Footprint;
use super::log::Log;
use crate::host::image_type;
use crate::project::is_menu_file;
use crate::source::paths::{has_extension, is_hidden};
use crate::source::{Disk, Files};

const POLL: Duration = Duration::from_millis(200);

/// As many links as the system itself would follow.
const MOST_LINKS: usize = 40;

pub enum Signal {
    Event(notify::Result<Event>),
    Stop,
}

#[derive(Debug, PartialEq, Eq)]
pub enum Wake {
    Change,
    /// The time passed with no change, or with none that polling has seen yet.
    Timeout,
    Stop,
}

pub struct Watcher {
    /// None when polling.
    system: Option<RecommendedWatcher>,
    signals: Receiver<Signal>,
    watched: BTreeSet<PathBuf>,
    /// Watched folders that were moved or deleted. One made in the same place needs a new watch.
    replaced: BTreeSet<PathBuf>,
    interest: Interest,
    /// Something was created, removed or renamed since the watches were last laid.
    has_moved: bool,
    log: Log,
}

/// Real paths, since that is what macOS reports: its `/tmp` is a link.
#[derive(Default)]
struct Interest {
    paths: HashSet<PathBuf>,
    listed: HashSet<PathBuf>,
    folders: BTreeSet<PathBuf>,
}

impl Watcher {
    /// Also returns the way to stop it.
    pub fn new(poll: bool, log: Log) -> (Self, Sender<Signal>) {
        let (sender, signals) = mpsc::channel();
        let mut watcher = Self {
            system: None,
            signals,
            watched: BTreeSet::new(),
            replaced: BTreeSet::new(),
            interest: Interest::default(),
            has_moved: true,
            log,
        };
        if !poll {
            let events = sender.clone();
            // Without access events, which our own reading would raise.
            let config = Config::default().with_event_kinds(EventKindMask::CORE);
            match RecommendedWatcher::new(move |event| drop(events.send(Signal::Event(event))), config) {
                Ok(system) => watcher.system = Some(system),
                Err(cause) => watcher.poll_instead(&cause),
            }
        }
        (watcher, sender)
    }

    fn poll_instead(&mut self, cause: &notify::Error) {
        self.system = None;
        self.log.line(&format!(
            "the system's file watcher failed ({cause}), so menuc will poll every {} ms",
            POLL.as_millis()
        ));
    }

    /// Blocks until there is a change, or for `limit`.
    pub fn wait(&mut self, limit: Option<Duration>) -> Wake {
        let deadline = limit.or(self.system.is_none().then_some(POLL)).map(|limit| Instant::now() + limit);
        let mut changed = false;
        loop {
            // Once there is a change, take whatever else has queued up, and wait no more.
            let signal = match deadline {
                _ if changed => self.signals.try_recv().map_err(|_| RecvTimeoutError::Timeout),
                Some(deadline) => self.signals.recv_timeout(deadline.saturating_duration_since(Instant::now())),
                None => self.signals.recv().map_err(RecvTimeoutError::from),
            };
            match signal {
                Ok(Signal::Event(event)) => changed |= self.matters(event),
                Ok(Signal::Stop) | Err(RecvTimeoutError::Disconnected) => return Wake::Stop,
                Err(RecvTimeoutError::Timeout) => return if changed { Wake::Change } else { Wake::Timeout },
            }
        }
    }

    fn matters(&mut self, event: notify::Result<Event>) -> bool {
        let Some(event) = event.ok().filter(|event| !event.need_rescan()) else {
            // Events were lost, so anything may have happened.
            (self.has_moved, self.replaced) = (true, self.watched.clone());
            return true;
        };
        if event.kind.is_access() || !event.paths.iter().any(|path| self.interest.includes(path)) {
            return false;
        }
        if !matches!(event.kind, EventKind::Modify(ModifyKind::Data(_) | ModifyKind::Metadata(_))) {
            self.has_moved = true;
            self.replaced.extend(
                self.watched.iter().filter(|folder| event.paths.iter().any(|path| folder.starts_with(path))).cloned(),
            );
        }
        true
    }

    /// Lays the watches for a footprint. Returns whether any is new, in which case a change may
    /// have slipped in before it and the caller must look again.
    ///
    /// `roots` are the menus and the project: paths in them matter even while they don't exist.
    pub fn follow(&mut self, footprint: &Footprint, is_new: bool, roots: &[PathBuf]) -> bool {
        let Some(system) = self.system.as_mut().filter(|_| is_new || self.has_moved) else { return false };
        let interest = Interest::of(footprint, roots);
        let is_wider = !interest.paths.is_subset(&self.interest.paths);
        (self.interest, self.has_moved) = (interest, false);
        for folder in self
            .watched
            .extract_if(.., |folder| self.replaced.contains(folder) || !self.interest.folders.contains(folder))
        {
            let _ = system.unwatch(&folder);
        }
        self.replaced.clear();

        let new: Vec<_> = self.interest.folders.difference(&self.watched).cloned().collect();
        for folder in &new {
            match system.watch(folder, RecursiveMode::NonRecursive) {
                Ok(()) => drop(self.watched.insert(folder.clone())),
                Err(cause) if is_gone(&cause) || !folder.is_dir() => self.has_moved = true,
                Err(cause) => {
                    self.poll_instead(&cause);
                    break;
                }
            }
        }
        is_wider || !new.is_empty()
    }
}

fn is_gone(cause: &notify::Error) -> bool {
    match &cause.kind {
        notify::ErrorKind::Io(cause) => cause.kind() == std::io::ErrorKind::NotFound,
        kind => matches!(kind, notify::ErrorKind::PathNotFound),
    }
}

impl Interest {
    fn of(footprint: &Footprint, roots: &[PathBuf]) -> Self {
        let mut interest = Self::default();
        let in_roots = |path: &Path| roots.iter().any(|root| path.starts_with(root));
        let mut paths = BTreeSet::new();
        for (path, &exists) in &footprint.paths {
            if exists || in_roots(path) {
                paths.insert(path.as_path());
                // A folder on the way can be renamed without a word from anything inside it.
                paths.extend(path.ancestors().take_while(|folder| folder.parent().is_some_and(in_roots)));
            } else if let Some((folder, name)) = path.parent().zip(path.file_name()) {
                // The search for a project asks in every folder up to `/`, which is too much to watch.
                interest.paths.insert(Disk.real_path(folder).join(name));
            }
        }
        paths.into_iter().for_each(|path| interest.add(path));
        for folder in footprint.listed.iter().filter(|folder| folder.is_dir()).map(|folder| Disk.real_path(folder)) {
            interest.folders.insert(folder.clone());
            interest.listed.insert(folder);
        }
        interest
    }

    /// Watches for `path` from the nearest folder that exists, and likewise for each link that it leads through.
    fn add(&mut self, path: &Path) {
        let mut path = path.to_owned();
        for _ in 0..MOST_LINKS {
            let Some((folder, name)) = path
                .ancestors()
                .filter_map(|step| step.parent().zip(step.file_name()))
                .find(|(folder, _)| folder.is_dir())
            else {
                return;
            };
            let folder = Disk.real_path(folder);
            let entry = folder.join(name);
            let target = entry.read_link().map(|target| folder.join(target));
            // On macOS the name on disk may be in another letter case.
            self.paths.extend([Disk.real_path(&entry), entry]);
            self.folders.insert(folder);
            let Ok(target) = target else { return };
            path = target;
        }
    }

    fn includes(&self, path: &Path) -> bool {
        let could_be_read = || {
            is_menu_file(path)
                || has_extension(path, "arb")
                || path.to_str().and_then(image_type).is_some()
                || path.is_dir()
        };
        let is_new_in_listing =
            || path.parent().is_some_and(|folder| self.listed.contains(folder)) && !is_hidden(path) && could_be_read();
        self.paths.contains(path) || self.folders.contains(path) || is_new_in_listing()
    }
}
