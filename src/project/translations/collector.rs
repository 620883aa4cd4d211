//! Putting a system's files together into a catalog.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::catalog::{Catalog, Keys, State};
use super::file::{Layout, MessageFile};
use super::gen_l10n::is_known_language;
use super::locale;
use crate::diagnostic::wording::cited;
use crate::diagnostic::{Code, Diagnostic};
use crate::error::Error;
use crate::project::formats::tree::Tree;
use crate::project::formats::yaml;
use crate::project::loader::Loader;
use crate::source::paths::is_hidden;
use crate::source::{FileKind, Source, Span};

/// How a system's search for its files ended.
pub enum Search {
    Found,
    /// Nothing says that the app uses this system.
    Unused,
    Nothing(Miss),
}

pub struct Miss {
    /// What was looked for, to follow "it looked for".
    pub place: String,
    pub remedy: String,
}

/// How much of each file is wanted.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Depth {
    /// A file is opened only if its path doesn't give its locale, so large files cost a save nothing.
    Locales,
    Messages,
}

pub struct Collector<'a, 'l> {
    pub loader: &'a mut Loader<'l>,
    depth: Depth,
    catalog: Catalog,
    diagnostics: Vec<Diagnostic>,
}

impl<'a, 'l> Collector<'a, 'l> {
    pub fn new(loader: &'a mut Loader<'l>, depth: Depth) -> Self {
        Self { loader, depth, catalog: Catalog::empty(State::Whole), diagnostics: Vec::new() }
    }

    /// A YAML file of settings, if it is there and can be read.
    pub fn settings(&mut self, path: &Path) -> Result<Option<Arc<Tree>>, Error> {
        self.loader.optional(path, &mut self.diagnostics, yaml::parse_settings)
    }

    /// The visible files of a folder whose names are wanted, in order.
    pub fn files_in(&self, folder: &Path, is_wanted: impl Fn(&Path) -> bool) -> Vec<PathBuf> {
        let files = self.loader.files;
        let mut paths: Vec<_> = files.list(folder).unwrap_or_default().iter().map(|name| folder.join(name)).collect();
        paths.retain(|path| !is_hidden(path) && is_wanted(path) && files.kind(path) != Some(FileKind::Folder));
        paths.sort();
        paths
    }

    /// A file of messages, if it is there and can be read.
    pub fn read(&mut self, path: &Path, layout: &Layout) -> Result<Option<Arc<MessageFile>>, Error> {
        let has_locale_in_name = || locale::endings(&stem(path), &['_']).iter().any(|ending| is_known_language(ending));
        if self.depth == Depth::Locales && has_locale_in_name() {
            self.read_named(path, layout)
        } else {
            self.parse(path, layout)
        }
    }

    /// The same, for a file whose path is known to give its locale.
    pub fn read_named(&mut self, path: &Path, layout: &Layout) -> Result<Option<Arc<MessageFile>>, Error> {
        if self.depth == Depth::Messages {
            return self.parse(path, layout);
        }
        let is_there = self.loader.files.kind(path) == Some(FileKind::File);
        Ok(is_there.then(|| Arc::new(MessageFile::empty(&Source::unread(path, &self.loader.name(path)), layout))))
    }

    fn parse(&mut self, path: &Path, layout: &Layout) -> Result<Option<Arc<MessageFile>>, Error> {
        self.loader.optional_with(path, layout, &mut self.diagnostics, |source| MessageFile::parse(source, layout))
    }

    /// Of two files for one locale and namespace, the first stays.
    pub fn add(&mut self, locale: &str, file: Arc<MessageFile>) {
        let files = self.catalog.locales.entry(locale.to_owned()).or_default();
        let Some(other) = files.iter().find(|other| other.namespace == file.namespace) else {
            return files.push(file);
        };
        let message =
            format!("{} is already the file for {}, so this one is left out", other.source.name, cited(locale));
        let warning = Diagnostic::new(Code::BadTranslation, &file.locale_span(), message)
            .with_related(&other.locale_span(), "the other file")
            .with_help("merge the two, or correct the locale of one");
        self.diagnostics.push(warning);
    }

    /// A file whose messages count where the locale's own files have none.
    pub fn add_beneath(&mut self, locale: &str, file: Arc<MessageFile>) {
        self.catalog.locales.entry(locale.to_owned()).or_default().push(file);
    }

    pub fn has(&self, locale: &str) -> bool {
        self.catalog.locales.contains_key(locale)
    }

    /// `place` is where a report says that a message is lacking.
    pub fn set_template(&mut self, locale: &str, keys: Keys, place: String) {
        self.catalog.template = locale.to_owned();
        self.catalog.keys = keys;
        self.catalog.place = place;
    }

    /// Warns that a file's name and its `@@locale` give different languages. `outcome` follows "so".
    pub fn warn_of_two_locales(&mut self, file: &MessageFile, named: &str, declared: &str, outcome: &str) {
        let message = format!(
            "this file's name says {} and its \"@@locale\" says {}, so {outcome}",
            cited(named),
            cited(declared)
        );
        self.warn(&file.locale_span(), message, format!("write \"@@locale\": \"{named}\", or rename the file"));
    }

    pub fn warn(&mut self, span: &Span, message: impl Into<Box<str>>, help: impl Into<Box<str>>) {
        self.report(Diagnostic::new(Code::BadTranslation, span, message).with_help(help));
    }

    pub fn report(&mut self, diagnostic: Diagnostic) {
        self.diagnostics.push(diagnostic);
    }

    pub fn has_errors(&self) -> bool {
        self.diagnostics.iter().any(Diagnostic::is_error)
    }

    pub fn finish(mut self, diagnostics: &mut Vec<Diagnostic>) -> Catalog {
        if self.has_errors() {
            self.catalog.state = State::Broken;
        }
        diagnostics.append(&mut self.diagnostics);
        self.catalog
    }
}

/// A path from a file of settings, which may have been written on Windows.
pub fn setting_path(setting: &str) -> PathBuf {
    setting.replace('\\', "/").into()
}

/// A file's name up to its first dot.
pub fn stem(path: &Path) -> String {
    path.file_prefix().unwrap_or_default().to_string_lossy().into_owned()
}
