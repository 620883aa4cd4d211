//! Keeping the app's Dart fresh while the server runs.

use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::{Duration, Instant};

use crate::compiler::Compilation;
use crate::console;
use crate::diagnostic::terminal;
use crate::error::Error;
use crate::output::dart::{DartFile, Update, former_outputs, refuse_newer};
use crate::output::removed::{Removed, clear_leftovers_in_project};
use crate::project::Layout;
use crate::serve::Settings;
use crate::serve::log::Log;
use crate::serve::watch::inputs::{Inputs, Recorder};
use crate::source::{Disk, paths};

/// This many rewrites in a row, each soon after a repair, mean that another program is changing the Dart.
const MOST_REWRITES: usize = 10;
const SOON: Duration = Duration::from_secs(2);

pub struct DartKeeper {
    working_folder: PathBuf,
    /// The folder that `--out` names.
    out: Option<PathBuf>,
    log: Log,
    /// The user has been told that the bar is not the project's whole one.
    has_declined: bool,
    /// Where the last build went.
    last_out: Option<PathBuf>,
    build: Option<Build>,
    /// What was looked at to tell whether the Dart is fresh.
    inputs: Arc<Inputs>,
    failure: Option<Error>,
}

/// The Dart of the last good bar.
struct Build {
    out: PathBuf,
    files: Arc<[DartFile]>,
    /// How often in a row something else has rewritten it soon after menuc.
    rewrites: usize,
    written: Instant,
}

impl DartKeeper {
    pub fn new(settings: &Settings, log: Log) -> Self {
        Self {
            working_folder: settings.options.working_folder.clone(),
            out: settings.out.clone(),
            log,
            has_declined: false,
            last_out: None,
            build: None,
            inputs: Arc::default(),
            failure: None,
        }
    }

    pub fn inputs(&self) -> Arc<Inputs> {
        Arc::clone(&self.inputs)
    }

    /// Fails if a newer menuc wrote the Dart that this server would keep.
    pub fn refuse_newer(&self, layout: &Layout) -> Result<(), Error> {
        self.folder_for(layout).map_or(Ok(()), |out| refuse_newer(&Disk, &self.working_folder, &out))
    }

    /// Brings the Dart up to date with a bar that has no errors.
    pub fn write(&mut self, compilation: &Compilation) {
        self.explain_declining(&compilation.layout);
        // Dropped first, because holding two builds of a large bar would raise the server's peak memory.
        self.build = None;
        self.build = self.folder_for(&compilation.layout).map(|out| {
            let files = compilation.dart().unwrap_or_default().into();
            Build { out, files, rewrites: 0, written: Instant::now() }
        });
        if let Some(update) = self.plan() {
            self.apply(&update);
            self.look_around(compilation);
        }
    }

    /// Once for each output folder, since it searches the app and a save must stay cheap.
    fn look_around(&mut self, compilation: &Compilation) {
        let out = self.build.as_ref().map(|build| build.out.clone());
        if out == self.last_out {
            return;
        }
        self.last_out = out;
        let layout = &compilation.layout;
        clear_leftovers_in_project(layout, &compilation.bar).iter().for_each(|removed| self.name(removed));
        if self.out.is_none() {
            for note in former_outputs(&self.working_folder, layout) {
                self.log.line(&format!("note: {note}"));
            }
        }
    }

    fn name(&self, removed: &Removed) {
        self.log.line(&removed.describe(&self.working_folder));
    }

    /// Repairs nothing until the next `write`. Menus that can't be read may have gone with the whole
    /// project, or with a branch, and their Dart must not come back in its place.
    pub fn stop_repairing(&mut self) {
        self.build = None;
        self.inputs = Arc::default();
    }

    /// Puts the Dart back if something else has removed or changed it. Fresh Dart is not written
    /// again, so the events of menuc's own writing end here.
    pub fn repair(&mut self) {
        let Some(update) = self.plan().filter(|update| !update.is_empty()) else { return };
        let was_rewritten = update.stale().any(Path::exists);
        let has_given_way = self.build.as_ref().is_some_and(|build| build.rewrites >= MOST_REWRITES);
        if (was_rewritten && has_given_way) || !self.apply(&update) {
            return;
        }

        let Some(build) = &mut self.build else { return };
        build.rewrites = if was_rewritten && build.written.elapsed() < SOON { build.rewrites + 1 } else { 0 };
        build.written = Instant::now();
        let out = paths::shown(&self.working_folder, &build.out);
        self.log.line(&format!("restored the Dart in {out}"));
        if build.rewrites == MOST_REWRITES {
            self.log.line(&format!(
                "warning: another program keeps rewriting the Dart in {out}, perhaps another `menuc serve`; \
                 menuc leaves it alone until the menus change"
            ));
        }
    }

    fn plan(&mut self) -> Option<Update> {
        let recorder = Recorder::default();
        let update = self.build.as_ref().map(|build| Update::plan(&recorder, &build.out, Arc::clone(&build.files)));
        self.inputs = Arc::new(recorder.finish());
        update
    }

    /// Returns whether it worked. A failure is reported once, however long it lasts.
    fn apply(&mut self, update: &Update) -> bool {
        let failure = update.apply(&self.working_folder, |removed| self.name(&removed)).err();
        if let Some(error) = failure.as_ref().filter(|_| failure != self.failure) {
            self.log.text(terminal::render_error(error, console::has_colour()));
        }
        self.failure = failure;
        self.failure.is_none()
    }

    /// Where this bar's Dart belongs, if anywhere. The app's code names the ids of its whole bar,
    /// and would stop compiling with those of a part.
    fn folder_for(&self, layout: &Layout) -> Option<PathBuf> {
        if self.out.is_some() || !layout.is_project {
            return self.out.clone();
        }
        layout.is_whole_bar(&Disk).then(|| layout.out.clone())
    }

    fn explain_declining(&mut self, layout: &Layout) {
        let declines = layout.is_project && self.folder_for(layout).is_none();
        if declines && !self.has_declined {
            let shown = |path: &Path| paths::shown(&self.working_folder, path);
            self.log.line(&format!(
                "the Dart in {} stays as it is, because {} is not the project's whole bar; \
                 to write Dart, serve {} or give `--out`",
                shown(&layout.out),
                shown(&layout.menus),
                shown(&layout.own_menus),
            ));
        }
        self.has_declined = declines;
    }
}
