//! Waiting for a change to anything that a compile read, or to the Dart.
//!
//! `inputs` records those files, `route` finds every folder and link on the way to them, and `event_filter` says
//! which events matter. `roots` chooses the folders to watch on this system, and `watches` registers them.

mod event_filter;
pub mod inputs;
mod listings;
mod roots;
mod route;
mod watches;

use std::path::PathBuf;
use std::sync::Arc;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::time::{Duration, Instant};

use notify::Event;

use super::log::Log;
use crate::source::{Disk, Files};
use event_filter::{Effect, EventFilter};
use inputs::Inputs;
use listings::Listings;
use roots::{Needs, System};
use watches::{WatchUpdate, Watches};

/// How long files must be left alone before whoever changes them is taken to have finished.
pub const QUIET: Duration = Duration::from_millis(100);

const POLL: Duration = Duration::from_millis(200);

pub enum Signal {
    Event(notify::Result<Event>),
    Stop,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Wake {
    /// A source may have changed.
    Change,
    /// The Dart may have changed, and has been quiet since.
    Dart,
    /// The time passed with no change, or with none that polling has seen yet.
    Timeout,
    Stop,
}

/// What to watch.
#[derive(Default)]
pub struct Subject {
    /// What the newest compile looked at.
    pub latest: Arc<Inputs>,
    /// What the published one looked at. A file that a save has moved aside is only here.
    pub published: Arc<Inputs>,
    pub dart: Arc<Inputs>,
    pub project: Option<PathBuf>,
}

pub struct Watcher {
    /// None when the system's watcher is not used.
    watches: Option<Watches>,
    is_polling: bool,
    signals: Receiver<Signal>,
    working_folder: PathBuf,
    subject: Subject,
    sources: EventFilter,
    dart: EventFilter,
    listings: Listings,
    has_change: bool,
    /// When to report that the Dart was touched.
    dart_due: Option<Instant>,
    /// A path may lead elsewhere than when the watches were set.
    has_moved: bool,
    log: Log,
}

impl Watcher {
    /// Also returns the way to stop it.
    pub fn new(poll: bool, working_folder: PathBuf, log: Log) -> (Self, Sender<Signal>) {
        let (sender, signals) = mpsc::channel();
        let mut watcher = Self {
            watches: None,
            is_polling: poll,
            signals,
            working_folder,
            subject: Subject::default(),
            sources: EventFilter::default(),
            dart: EventFilter::default(),
            listings: Listings::default(),
            has_change: false,
            dart_due: None,
            has_moved: true,
            log,
        };
        if !poll {
            let events = sender.clone();
            match Watches::new(move |event| drop(events.send(Signal::Event(event)))) {
                Ok(watches) => watcher.watches = Some(watches),
                Err(cause) => watcher.poll_instead(&cause),
            }
        }
        (watcher, sender)
    }

    fn poll_instead(&mut self, cause: &notify::Error) {
        self.watches = None;
        self.is_polling = true;
        self.log.line(&format!(
            "the system's file watcher failed ({cause}), so menuc will poll every {} ms",
            POLL.as_millis()
        ));
    }

    /// Sets the watches for `subject`, unless they are right already.
    pub fn follow(&mut self, subject: Subject) {
        let is_same = !self.has_moved && subject.has_same_paths(&self.subject);
        self.subject = subject;
        let Some(watches) = self.watches.as_mut().filter(|_| !is_same) else { return };

        let Subject { latest, published, dart, project } = &self.subject;
        self.sources = EventFilter::of(&[latest, published], project.as_deref());
        self.dart = EventFilter::of(&[dart], project.as_deref());
        let mut needs = Needs::default();
        self.sources.add_to(&mut needs);
        self.dart.add_to(&mut needs);
        let home = Disk.real_path(project.as_ref().unwrap_or(&self.working_folder));
        let plan = roots::choose(System::THIS, &needs, &home);

        self.is_polling = plan.must_poll;
        self.has_moved = false;
        match watches.update(plan.roots) {
            // A change may have slipped in before a new watch.
            Ok(WatchUpdate::NewWatches) => self.assume_all_changed(),
            Ok(WatchUpdate::NothingNew) => {}
            Err(cause) => self.poll_instead(&cause),
        }
    }

    /// Blocks until there is a change, or for `limit`. A caller that gives a limit is waiting for a
    /// save to end, and hears of the Dart only afterwards.
    pub fn wait(&mut self, limit: Option<Duration>) -> Wake {
        let timeout = limit.or(self.is_polling.then_some(POLL)).map(|limit| Instant::now() + limit);
        loop {
            let now = Instant::now();
            let has_passed = |due: Option<Instant>| due.is_some_and(|due| due <= now);
            let dart_due = self.dart_due.filter(|_| limit.is_none());
            if has_passed(self.listings.due()) {
                self.has_change |= self.listings.differ_from(&self.subject.latest);
            }
            if self.has_change {
                return self.take_change();
            }
            if has_passed(dart_due) {
                self.dart_due = None;
                return Wake::Dart;
            }
            if has_passed(timeout) {
                if self.is_polling {
                    self.has_moved = true;
                    self.dart_due.get_or_insert(now);
                }
                return Wake::Timeout;
            }

            let signal = match [timeout, dart_due, self.listings.due()].into_iter().flatten().min() {
                Some(next) => self.signals.recv_timeout(next.saturating_duration_since(now)),
                None => self.signals.recv().map_err(RecvTimeoutError::from),
            };
            match signal {
                Ok(Signal::Event(event)) => self.note(event),
                Ok(Signal::Stop) | Err(RecvTimeoutError::Disconnected) => return Wake::Stop,
                Err(RecvTimeoutError::Timeout) => {}
            }
        }
    }

    /// Also takes the events that have queued up, since one compile answers them all.
    fn take_change(&mut self) -> Wake {
        while let Ok(signal) = self.signals.try_recv() {
            match signal {
                Signal::Event(event) => self.note(event),
                Signal::Stop => return Wake::Stop,
            }
        }
        self.has_change = false;
        Wake::Change
    }

    fn note(&mut self, event: notify::Result<Event>) {
        let Some(event) = event.ok().filter(|event| !event.need_rescan()) else {
            // Events were lost, so anything may have happened.
            self.watches.iter_mut().for_each(Watches::mark_all_stale);
            self.assume_all_changed();
            return;
        };
        for path in &event.paths {
            let on_sources = self.sources.effect(event.kind, path);
            let on_dart = self.dart.effect(event.kind, path);
            if on_sources.is_some() {
                self.has_change = true;
            } else if let Some(path) = self.sources.as_listed(event.kind, path) {
                self.listings.touch(path);
            }
            if on_dart.is_some() {
                self.dart_due = Some(Instant::now() + QUIET);
            }
            if [on_sources, on_dart].contains(&Some(Effect::Moved)) {
                self.has_moved = true;
                self.watches.iter_mut().for_each(|watches| watches.mark_stale(path));
            }
        }
    }

    fn assume_all_changed(&mut self) {
        self.has_change = true;
        self.has_moved = true;
        self.dart_due = Some(Instant::now() + QUIET);
    }
}

impl Subject {
    fn has_same_paths(&self, other: &Self) -> bool {
        self.project == other.project
            && self.latest.has_same_paths(&other.latest)
            && self.published.has_same_paths(&other.published)
            && self.dart.has_same_paths(&other.dart)
    }
}
