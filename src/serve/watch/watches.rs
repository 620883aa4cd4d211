//! The watches that the system holds for us.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use notify::{Config, ErrorKind, EventHandler, EventKindMask, PathOp, RecommendedWatcher, Watcher};

use super::roots::{Reach, Roots};

pub struct Watches {
    system: RecommendedWatcher,
    active: Roots,
    /// A watch stays with a folder that is moved or deleted, so one made in its place needs a new watch.
    stale: BTreeSet<PathBuf>,
}

pub enum WatchUpdate {
    NewWatches,
    NothingNew,
}

impl Watches {
    pub fn new(handler: impl EventHandler) -> notify::Result<Self> {
        // Without access events, which our own reading would raise.
        let config = Config::default().with_event_kinds(EventKindMask::CORE);
        Ok(Self { system: RecommendedWatcher::new(handler, config)?, active: Roots::new(), stale: BTreeSet::new() })
    }

    /// Makes the next update renew the watches on `path` and below it.
    pub fn mark_stale(&mut self, path: &Path) {
        self.stale.extend(self.active.keys().filter(|root| root.starts_with(path)).cloned());
    }

    pub fn mark_all_stale(&mut self) {
        self.stale.extend(self.active.keys().cloned());
    }

    /// Changes the watches to `roots` in one update, since macOS restarts its stream of events for each.
    pub fn update(&mut self, roots: Roots) -> notify::Result<WatchUpdate> {
        let stays = |root: &Path| !self.stale.contains(root) && self.active.get(root) == roots.get(root);
        let mut steps: Vec<_> = self.active.keys().filter(|root| !stays(root)).map(PathOp::unwatch).collect();
        let removals = steps.len();
        steps.extend(roots.iter().filter(|(root, _)| !stays(root)).map(|(root, reach)| match reach {
            Reach::Folder => PathOp::watch_non_recursive(root),
            Reach::Tree => PathOp::watch_recursive(root),
        }));
        let update = if steps.len() > removals { WatchUpdate::NewWatches } else { WatchUpdate::NothingNew };
        self.active = roots;
        self.stale.clear();

        // An update stops at its first failure. If that is only a folder that has just gone, the rest is tried again.
        while !steps.is_empty() {
            let Err(failure) = self.system.update_paths(steps) else { break };
            match failure.origin {
                Some(PathOp::Unwatch(_)) => {}
                Some(PathOp::Watch(root, _)) if is_gone(&failure.source) || !root.is_dir() => {
                    self.active.remove(&root);
                }
                _ => return Err(failure.source),
            }
            steps = failure.remaining;
        }
        Ok(update)
    }
}

fn is_gone(cause: &notify::Error) -> bool {
    match &cause.kind {
        ErrorKind::Io(cause) => cause.kind() == std::io::ErrorKind::NotFound,
        kind => matches!(kind, ErrorKind::PathNotFound),
    }
}
