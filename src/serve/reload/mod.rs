//! From a change on disk to a published snapshot.

mod advice;
mod changes;
mod dart;
mod warnings;

use std::path::PathBuf;
use std::sync::Arc;
use std::sync::mpsc::{self, Receiver, Sender};
use std::time::{Duration, Instant};

use tokio::sync::oneshot;

use super::Settings;
use super::frames::publisher::Publisher;
use super::frames::snapshot::{self, GoodBar, Snapshot};
use super::log::Log;
use super::watch::inputs::{Inputs, Recorder};
use super::watch::{QUIET, Signal, Subject, Wake, Watcher};
use crate::compiler::{Compilation, Compiler, Options};
use crate::console;
use crate::diagnostic::terminal;
use crate::diagnostic::wording::{count, list};
use crate::error::Error;
use crate::source::paths;
use dart::DartKeeper;
use warnings::ShownWarnings;

pub struct Reloader {
    options: Options,
    compiler: Compiler,
    watcher: Watcher,
    publisher: Publisher,
    log: Log,
    /// The last project that was found, or else where one is expected. A checkout can hide it for a while.
    project: Option<PathBuf>,
    /// What the published snapshot was compiled from.
    published: Arc<Inputs>,
    /// What the newest compile looked at, published or not.
    latest: Arc<Inputs>,
    dart: DartKeeper,
    warnings: ShownWarnings,
}

pub struct Running {
    stop: Sender<Signal>,
    /// Disconnects when the thread ends.
    ended: Receiver<()>,
}

struct Attempt {
    result: Result<Compilation, Error>,
    inputs: Arc<Inputs>,
    started: Instant,
}

impl Running {
    /// Lets the Dart that is being written be finished, but doesn't wait for a disk that hangs.
    pub fn stop(self) {
        let _ = self.stop.send(Signal::Stop);
        let _ = self.ended.recv_timeout(Duration::from_secs(2));
    }
}

impl Reloader {
    /// Starts the thread that compiles and watches, and returns when it has published the first bar.
    pub async fn start(settings: &Settings, publisher: Publisher, log: Log) -> Result<Running, Error> {
        let Options { working_folder, path, .. } = &settings.options;
        let (watcher, stop) = Watcher::new(settings.poll, working_folder.clone(), log.clone());
        let mut reloader = Self {
            options: settings.options.clone(),
            compiler: Compiler::new(),
            watcher,
            publisher,
            dart: DartKeeper::new(settings, log.clone()),
            log,
            warnings: ShownWarnings::default(),
            project: path.is_none().then(|| working_folder.clone()),
            published: Arc::default(),
            latest: Arc::default(),
        };
        let (alive, ended) = mpsc::channel();
        let (loaded, first_load) = oneshot::channel();
        // The first compile runs there too, because an allocator keeps freed memory for the thread that freed it.
        std::thread::spawn(move || {
            let result = reloader.load();
            let has_loaded = result.is_ok();
            let _ = loaded.send(result);
            if has_loaded {
                reloader.run();
            }
            drop(alive);
        });
        first_load.await.expect("the first compile doesn't panic")?;
        Ok(Running { stop, ended })
    }

    fn load(&mut self) -> Result<(), Error> {
        let first = self.attempt();
        let compilation = first.result.as_ref().map_err(Error::clone)?;
        self.dart.refuse_newer(&compilation.layout)?;
        let menus = paths::shown(&self.options.working_folder, &compilation.layout.menus);
        self.log.line(&format!("serving {menus}: {}", compilation.bar.summary()));
        advice::for_setup(compilation).iter().for_each(|advice| self.log.line(&format!("warning: {advice}")));
        self.publish(first);
        self.log.flush();
        Ok(())
    }

    fn run(mut self) {
        let mut wake = Wake::Change;
        loop {
            let mut limit = None;
            match wake {
                Wake::Change | Wake::Timeout => limit = self.reload(wake),
                Wake::Dart => self.dart.repair(),
                Wake::Stop => return,
            }
            self.watcher.follow(Subject {
                latest: Arc::clone(&self.latest),
                published: Arc::clone(&self.published),
                dart: self.dart.inputs(),
                project: self.project.clone(),
            });
            wake = self.watcher.wait(limit);
        }
    }

    /// Compiles and publishes. If the result may come from an unfinished save, returns how long to wait instead.
    fn reload(&mut self, wake: Wake) -> Option<Duration> {
        let attempt = self.attempt();
        let has_settled = wake == Wake::Timeout && attempt.inputs == self.latest;
        self.latest = Arc::clone(&attempt.inputs);
        if !has_settled && self.may_be_half_a_save(&attempt) {
            return Some(QUIET);
        }
        self.publish(attempt);
        None
    }

    fn attempt(&mut self) -> Attempt {
        let started = Instant::now();
        let recorder = Recorder::default();
        let result = self.compiler.compile(&recorder, &self.options);
        if let Ok(Compilation { layout, .. }) = &result
            && (layout.is_project || layout.has_config)
        {
            self.project = Some(layout.root.clone());
        }
        Attempt { result, inputs: Arc::new(recorder.finish()), started }
    }

    /// Editors empty a file or move it aside before they write it, and Git removes whole folders.
    fn may_be_half_a_save(&self, attempt: &Attempt) -> bool {
        let Some(compilation) = attempt.result.as_ref().ok().filter(|compilation| !compilation.has_errors()) else {
            return true;
        };
        attempt.inputs.has_lost_a_file_of(&self.published)
            || self
                .publisher
                .current()
                .bar
                .as_ref()
                .is_some_and(|shown| changes::has_lost_menus(&shown.compilation.bar, &compilation.bar))
    }

    fn publish(&mut self, Attempt { result, inputs, started }: Attempt) {
        let old = self.publisher.current();
        let (diagnostics, failure) = match &result {
            Ok(compilation) => (compilation.diagnostics(), None),
            Err(error) => (&[][..], Some(error)),
        };
        let problems = (!diagnostics.is_empty() || failure.is_some()).then(|| snapshot::problems(diagnostics, failure));
        let project = result
            .as_ref()
            .ok()
            .and_then(|compilation| compilation.project.as_ref()?.name().map(str::to_owned))
            .or_else(|| old.project.clone());
        let settled = result.as_ref().ok().filter(|compilation| !compilation.layout.is_uncertain);
        let runs_in_browser = settled.map_or(old.runs_in_browser, |compilation| {
            compilation.compiled.iter().any(|platform| platform.host().browser.is_some())
        });
        let (bar, failed) = match result {
            Ok(compilation) if !compilation.has_errors() => {
                (Some(Arc::new(GoodBar::new(compilation, old.bar.as_deref()))), None)
            }
            failed => (old.bar.clone(), Some(failed)),
        };
        let new = Arc::new(Snapshot { bar, problems, project, runs_in_browser });
        let took = started.elapsed();
        self.publisher.publish(Arc::clone(&new));

        if matches!(failed, Some(Err(_))) {
            self.dart.stop_repairing();
        }
        let has_new_problems = new.problems != old.problems;
        match (failed, &new.bar) {
            (Some(failed), _) if has_new_problems => self.report_failure(&failed, old.bar.is_some()),
            (None, Some(bar)) if has_new_problems || inputs != self.published => {
                self.log.text(terminal::render(&self.warnings.take_news(&bar.compilation), console::has_colour()));
                let tally = has_new_problems.then(|| terminal::tally(bar.compilation.diagnostics()));
                if let Some(change) = changes::describe(old.bar.as_deref(), bar).or(tally) {
                    self.report_reload(&inputs, took, &change);
                }
                self.dart.write(&bar.compilation);
            }
            _ => {}
        }
        self.published = inputs;
    }

    fn report_reload(&self, inputs: &Inputs, took: Duration, change: &str) {
        let is_first_load = self.published.paths.is_empty();
        if is_first_load {
            return;
        }
        let changed = inputs.changed_since(&self.published);
        let files = match changed.len() {
            1..=3 => list(changed.iter().map(|path| paths::shown(&self.options.working_folder, path)), "and"),
            0 => "the project".to_owned(),
            many => count(many, "file"),
        };
        self.log.line(&format!("reloaded {files} in {:.1} ms: {change}", took.as_secs_f64() * 1000.0));
    }

    fn report_failure(&mut self, failed: &Result<Compilation, Error>, has_bar: bool) {
        let colour = console::has_colour();
        let (reports, tally) = match failed {
            Ok(compilation) => {
                let news = self.warnings.take_news(compilation);
                (terminal::render(&news, colour), terminal::tally(compilation.diagnostics()))
            }
            Err(error) => (terminal::render_error(error, colour), count(1, "error")),
        };
        self.log.text(reports);
        self.log.line(&format!(
            "{tally}; {}",
            if has_bar { "the last good bar stays" } else { "there is no bar to serve yet" }
        ));
    }
}
