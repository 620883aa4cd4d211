//! The app's translations, from whichever system it uses. `docs/translations.md` has the rules.
//!
//! Each system's module finds its files and gives them to a `Collector`. `file` reads one file, `text`
//! reads one message, and `catalog` answers for all of them.

mod catalog;
mod collector;
mod file;
mod folder;
mod gen_l10n;
mod intl_utils;
mod linked_files;
pub mod locale;
mod names;
mod slang;
mod text;

use std::path::Path;

pub use catalog::{Catalog, Found, State};
pub use text::Unfit;

use super::loader::Loader;
use super::pubspec::Pubspec;
use crate::diagnostic::Diagnostic;
use crate::diagnostic::wording::list;
use crate::error::Error;
use collector::{Collector, Depth, Search};

/// What tells where an app's translations are.
#[derive(Clone, Copy)]
pub struct App<'a> {
    pub root: &'a Path,
    /// None when the file is missing or broken.
    pub pubspec: Option<&'a Pubspec>,
    /// The `translations` setting.
    pub folder: Option<&'a Path>,
}

type System = fn(&mut Collector, App) -> Result<Search, Error>;

/// The first that finds its files is the app's.
const SYSTEMS: &[System] = &[gen_l10n::collect, intl_utils::collect, slang::collect];

const OTHER_SYSTEMS: &str =
    r#"name a folder with one ARB, JSON or YAML file for each locale in menuc.kdl: `translations "FOLDER"`"#;

pub fn load(loader: &mut Loader, app: App, diagnostics: &mut Vec<Diagnostic>) -> Result<Catalog, Error> {
    collect(loader, app, Depth::Messages, diagnostics)
}

/// The app's locales, for a bar that names no message. No fault in the files is that bar's concern.
pub fn locales(loader: &mut Loader, app: App) -> Vec<String> {
    let catalog = collect(loader, app, Depth::Locales, &mut Vec::new());
    catalog.iter().flat_map(Catalog::locales).map(str::to_owned).collect()
}

fn collect(loader: &mut Loader, app: App, depth: Depth, diagnostics: &mut Vec<Diagnostic>) -> Result<Catalog, Error> {
    let systems = if app.folder.is_some() { &[folder::collect as System] } else { SYSTEMS };
    let mut places = Vec::new();
    let mut remedy = None;
    for system in systems {
        let mut collector = Collector::new(loader, depth);
        let search = system(&mut collector, app)?;
        match search {
            Search::Nothing(miss) if !collector.has_errors() => {
                places.push(miss.place);
                remedy = Some(miss.remedy);
            }
            Search::Unused if !collector.has_errors() => {}
            _ => return Ok(collector.finish(diagnostics)),
        }
    }
    // gen-l10n needs no settings and so is always tried. A later system is one that the app has chosen.
    let mut help = remedy.unwrap_or_default();
    if app.folder.is_none() {
        help = format!("{help}; or else {OTHER_SYSTEMS}");
    }
    // A broken pubspec may hide the settings, and has been reported.
    let is_uncertain = app.pubspec.is_none() && app.folder.is_none();
    Ok(Catalog::empty(if is_uncertain { State::Broken } else { State::Absent { places: list(places, "and"), help } }))
}
