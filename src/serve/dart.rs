//! Keeping the app's Dart fresh while the server runs.

use std::path::{Path, PathBuf};

use super::Settings;
use super::log::Log;
use crate::compiler::Compilation;
use crate::console;
use crate::diagnostic::terminal;
use crate::error::Error;
use crate::output::dart::Update;
use crate::project::Layout;
use crate::source::{Disk, paths};

pub struct DartKeeper {
    working_folder: PathBuf,
    /// The folder that `--out` names.
    out: Option<PathBuf>,
    log: Log,
    /// The user has been told that the bar is not the project's whole one.
    has_declined: bool,
    failure: Option<Error>,
}

impl DartKeeper {
    pub fn new(settings: &Settings, log: Log) -> Self {
        let working_folder = settings.options.working_folder.clone();
        Self { working_folder, out: settings.out.clone(), log, has_declined: false, failure: None }
    }

    /// Brings the Dart up to date with a bar that has no errors.
    pub fn write(&mut self, compilation: &Compilation) {
        let Some(out) = self.folder_for(&compilation.layout) else { return };
        let update = Update::plan(&Disk, &out, compilation.dart().unwrap_or_default());
        let failure = update.apply(&self.working_folder).err();
        if let Some(error) = failure.as_ref().filter(|_| failure != self.failure) {
            self.log.text(terminal::render_error(error, console::has_colour()));
        }
        self.failure = failure;
    }

    /// Where this bar's Dart belongs, if anywhere. The app's code names the ids of its whole bar,
    /// and would stop compiling with those of a part.
    fn folder_for(&mut self, layout: &Layout) -> Option<PathBuf> {
        if self.out.is_some() || !layout.is_project {
            return self.out.clone();
        }
        let is_whole = layout.is_whole_bar(&Disk);
        if !is_whole && !self.has_declined {
            let shown = |path: &Path| paths::shown(&self.working_folder, path);
            self.log.line(&format!(
                "the Dart in {} stays as it is, because {} is not the project's whole bar; \
                 to write Dart, serve {} or give `--out`",
                shown(&layout.out),
                shown(&layout.menus),
                shown(&layout.own_menus),
            ));
        }
        self.has_declined = !is_whole;
        is_whole.then(|| layout.out.clone())
    }
}
