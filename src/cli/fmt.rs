//! `menuc fmt`.

use std::io::Read;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::arguments::Fmt;
use super::{Outcome, options};
use crate::console;
use crate::diagnostic::{Diagnostic, terminal};
use crate::error::Error;
use crate::invocation::as_typed;
use crate::model::schema::LEXICON;
use crate::output::atomic;
use crate::project::{Cache, Layout, Loader, decode};
use crate::source::paths::has_extension;
use crate::source::{Disk, Files, Source, limits, special};
use crate::syntax::LanguageMatch;
use crate::syntax::format::format;

const STANDARD_INPUT: &str = "<stdin>";

pub fn run(arguments: &Fmt) -> Result<Outcome, Error> {
    let mut job = Job { only_checks: arguments.check, ..Job::default() };
    if arguments.paths.is_empty() {
        job.bar(None)?;
    }
    for path in &arguments.paths {
        if path == Path::new("-") {
            job.standard_input()?;
        } else {
            job.bar(Some(path.clone()))?;
        }
    }
    console::report(&job.errors);
    fail_with(job.refusals)?;
    let has_failed = !job.errors.is_empty() || job.only_checks && job.has_found_unformatted;
    Ok(if has_failed { Outcome::Failed } else { Outcome::Passed })
}

/// Whether a file's content shows it to be a menu file. One that isn't named as KDL must leave no doubt.
pub(super) fn is_menu_file(source: &Arc<Source>) -> bool {
    match LanguageMatch::of(source, LEXICON) {
        LanguageMatch::Evident => true,
        LanguageMatch::Probable | LanguageMatch::Unknown => is_named_as_kdl(&source.path),
        LanguageMatch::Foreign => false,
    }
}

/// A link is judged by the file that it leads to, since that is the one that would change.
fn is_named_as_kdl(path: &Path) -> bool {
    has_extension(&Disk.real_path(path), "kdl")
}

/// Ends a command that went on past files that it could not change, with the reason for each.
pub(super) fn fail_with(mut refusals: Vec<Error>) -> Result<(), Error> {
    let last = refusals.pop();
    for refusal in &refusals {
        console::show(&terminal::render_error(refusal, console::has_colour()));
    }
    last.map_or(Ok(()), Err)
}

#[derive(Default)]
struct Job {
    only_checks: bool,
    has_found_unformatted: bool,
    errors: Vec<Diagnostic>,
    /// Why each file that menuc may not change was left.
    refusals: Vec<Error>,
}

impl Job {
    fn standard_input(&mut self) -> Result<(), Error> {
        let mut bytes = Vec::new();
        let mut input = std::io::stdin().take(limits::BYTES as u64 + 1);
        input.read_to_end(&mut bytes).map_err(|cause| Error::io("read", "standard input", &cause))?;
        let source = self.decode(Path::new(STANDARD_INPUT), STANDARD_INPUT, &bytes);
        let Some(new) = source.and_then(|source| self.format(&source)) else { return Ok(()) };
        self.has_found_unformatted |= new != bytes;
        if !self.only_checks {
            console::print(&new)?;
        } else if new != bytes {
            console::say("standard input is not formatted");
        }
        Ok(())
    }

    /// The file or folder at `path`, or else the project's menus.
    fn bar(&mut self, path: Option<PathBuf>) -> Result<(), Error> {
        let options = options(path)?;
        let mut cache = Cache::default();
        let mut loader = Loader::new(&Disk, &options.working_folder, &mut cache);
        let layout = Layout::find(&mut loader, options.path.as_deref(), &mut self.errors)?;
        for path in layout.menu_files(&loader)? {
            let (name, bytes) = (loader.name(&path), layout.read_menu_file(&loader, &path)?);
            let Some(source) = self.decode(&path, &name, &bytes) else { continue };
            let is_asked_for = path == layout.menus;
            // Formatting never changes what KDL means, so any KDL file that the user names may be formatted.
            if is_asked_for && is_named_as_kdl(&path) || is_menu_file(&source) {
                self.file(&options.working_folder, &source, &bytes);
            } else if is_asked_for {
                let error = Error::new(format!("{name} is not a menu file, and was left as it is"));
                self.refusals.push(error.with_help("name a .kdl file, or a folder of them"));
            } else {
                console::say(&format!("left {name} as it is, because it doesn't look like a menu file"));
            }
        }
        Ok(())
    }

    fn file(&mut self, base: &Path, source: &Arc<Source>, old: &[u8]) {
        let Some(new) = self.format(source).filter(|new| new != old) else { return };
        self.has_found_unformatted = true;
        if self.only_checks {
            return console::say(&format!("{} is not formatted", source.name));
        }
        if let Err(cause) = special::refuse(&source.path) {
            let error = Error::io("write", &source.name, &cause);
            return self.refusals.push(error.with_help(as_typed("to format a stream, send it to `menuc fmt -`")));
        }
        match atomic::rewrite(base, &source.path, &new) {
            Ok(()) => console::say(&format!("formatted {}", source.name)),
            Err(refusal) => self.refusals.push(refusal),
        }
    }

    fn decode(&mut self, path: &Path, name: &str, bytes: &[u8]) -> Option<Arc<Source>> {
        decode(path, name, bytes).map_err(|fault| self.errors.push(fault)).ok()
    }

    fn format(&mut self, source: &Arc<Source>) -> Option<Vec<u8>> {
        let text = format(source, LEXICON).map_err(|faults| self.errors.extend(faults)).ok()?;
        Some(source.encoding.encode(&text))
    }
}
