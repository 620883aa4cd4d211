//! The pipeline from end to end. Every command is a thin caller of this.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use foldhash::{HashMap, HashMapExt};

use crate::checks::{self, Subject};
use crate::diagnostic::Diagnostic;
use crate::error::Error;
use crate::lower::{Lowered, Lowerer, Piece};
use crate::model::{Bar, Platform, Platforms};
use crate::output::dart::{self, DartFile};
use crate::output::payload::Payload;
use crate::project::{Cache, Layout, Loader, Project, TranslationNeeds, too_large};
use crate::resolve::{Resolved, Translator, resolve, resolve_popups};
use crate::source::{Files, SourceId, limits};

/// Which bar to compile.
#[derive(Debug, Clone)]
pub struct Options {
    pub(crate) working_folder: PathBuf,
    pub(crate) path: Option<PathBuf>,
    pub(crate) platforms: Option<Platforms>,
}

impl Options {
    /// The menus of the project around `working_folder`, which is absolute. Diagnostics name files
    /// from there.
    pub fn new(working_folder: impl Into<PathBuf>) -> Self {
        Self { working_folder: working_folder.into(), path: None, platforms: None }
    }

    /// This file or folder instead.
    #[must_use]
    pub fn path(self, path: impl Into<PathBuf>) -> Self {
        Self { path: Some(path.into()), ..self }
    }

    /// Warns about these platforms, if there are any, rather than the project's. All but macOS and iPadOS
    /// are compiled only when they are named here or in the project.
    #[must_use]
    pub fn platforms(self, platforms: impl IntoIterator<Item = Platform>) -> Self {
        Self { platforms: Some(platforms.into_iter().collect::<Platforms>()).filter(|set| !set.is_empty()), ..self }
    }
}

/// Compiles menu bars. Keep one between compiles, and it parses only what has changed; the result
/// is always the same as a new one's.
#[derive(Debug, Default)]
pub struct Compiler {
    cache: Cache,
    lowerer: Lowerer,
}

/// A bar that has been read and parsed, but not yet checked as a whole.
pub struct Parsed<'a> {
    files: &'a dyn Files,
    compilation: Compilation,
    pieces: HashMap<SourceId, Arc<Lowered>>,
    is_whole: bool,
}

/// A compiled bar, with everything that there is to say about it.
#[derive(Debug)]
pub struct Compilation {
    pub(crate) bar: Bar,
    pub(crate) layout: Layout,
    /// The platforms that have a payload, and that errors are about.
    pub(crate) compiled: Platforms,
    pub(crate) project: Option<Project>,
    diagnostics: Vec<Diagnostic>,
}

impl Compiler {
    /// A compiler that remembers nothing yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// Reads, parses and checks a bar. Mistakes in it are diagnostics, not an `Err`.
    pub fn compile(&mut self, files: &dyn Files, options: &Options) -> Result<Compilation, Error> {
        Ok(self.parse(files, options)?.check())
    }

    /// The first half of [`compile`](Self::compile).
    pub fn parse<'a>(&mut self, files: &'a dyn Files, options: &Options) -> Result<Parsed<'a>, Error> {
        let mut diagnostics = Vec::new();
        let mut loader = Loader::new(files, &options.working_folder, &mut self.cache);
        let mut layout = Layout::find(&mut loader, options.path.as_deref(), &mut diagnostics)?;
        // A flag that narrows the warnings must not take one of the project's platforms out of its Dart.
        let compiled = Platforms::always_compiled() | layout.targets | options.platforms.unwrap_or(Platforms::NONE);
        layout.targets = options.platforms.unwrap_or(layout.targets);

        let search = layout.search(&loader)?;
        diagnostics.extend(search.warnings);
        let paths = search.files;
        let mut bar = Bar::default();
        let mut pieces = HashMap::new();
        let contents = read_within_limit(&loader, &layout, &paths, &mut diagnostics)?;
        for (path, bytes) in paths.iter().zip(contents) {
            let file = loader.parse(path, bytes, |source| Ok(self.lowerer.lower(source)));
            let Ok(file) = file.map_err(|fault| diagnostics.push(fault)) else { continue };
            for Piece { lowered, place } in file.iter() {
                bar.pieces.push(Arc::clone(&lowered.entries));
                bar.popups.extend(lowered.popups.iter().cloned());
                bar.placements.insert(lowered.source.id(), place.clone());
                diagnostics.extend(lowered.diagnostics.iter().cloned());
                pieces.insert(lowered.source.id(), Arc::clone(lowered));
            }
        }
        self.lowerer.sweep(&paths);
        let is_whole = !diagnostics.iter().any(Diagnostic::is_error);

        let needs = if pieces.values().any(|piece| piece.names_messages) {
            TranslationNeeds::Messages
        } else if pieces.values().any(|piece| piece.has_standard_labels) {
            TranslationNeeds::Locales
        } else {
            TranslationNeeds::Nothing
        };
        let project = (layout.is_project || layout.translations.is_some())
            .then(|| Project::load(&mut loader, &layout, needs, &mut diagnostics));
        let compilation = Compilation { project: project.transpose()?, bar, layout, compiled, diagnostics };
        Ok(Parsed { files, compilation, pieces, is_whole })
    }
}

/// All the files, or none, so that a bar past the limit is refused before any of it is parsed.
fn read_within_limit(
    loader: &Loader,
    layout: &Layout,
    paths: &[PathBuf],
    diagnostics: &mut Vec<Diagnostic>,
) -> Result<Vec<Vec<u8>>, Error> {
    let mut total = 0;
    let mut contents = Vec::with_capacity(paths.len());
    for path in paths {
        let bytes = layout.read_menu_file(loader, path)?;
        total += bytes.len();
        if total > limits::BYTES {
            diagnostics.push(too_large(path, &loader.name(path), "with this file, the menus are"));
            return Ok(Vec::new());
        }
        contents.push(bytes);
    }
    Ok(contents)
}

impl Parsed<'_> {
    /// The second half of [`Compiler::compile`].
    pub fn check(self) -> Compilation {
        let Self { files, mut compilation, pieces, is_whole } = self;
        let Compilation { bar, layout, compiled, project, diagnostics } = &mut compilation;
        let bars: Vec<_> =
            compiled.iter().map(|platform| resolve(bar, project.as_ref(), layout.language, platform)).collect();
        let popups: Vec<_> = bars.iter().flat_map(|each| resolve_popups(bar, project.as_ref(), each)).collect();
        let entries = checks::entries(bar, &bars, &popups);
        let subject =
            Subject { bar, bars, popups, entries, targets: layout.targets, project: project.as_ref(), files, is_whole };
        let is_allowed = |diagnostic: &Diagnostic| {
            layout.allowed.contains(&diagnostic.code)
                || pieces.get(&diagnostic.span.source.id()).is_some_and(|piece| piece.allowances.silence(diagnostic))
        };
        checks::run(&subject, is_allowed, diagnostics);
        diagnostics.iter_mut().for_each(|diagnostic| diagnostic.locate(&bar.placements));

        fn place(diagnostic: &Diagnostic) -> (&Path, usize) {
            (&diagnostic.span.source.path, diagnostic.span.range.start)
        }
        diagnostics.sort_by(|one, other| place(one).cmp(&place(other)));
        compilation
    }
}

impl Compilation {
    /// Errors and warnings, by file and then by position.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.diagnostics
    }

    /// Whether any diagnostic is an error, in which case there is no output.
    pub fn has_errors(&self) -> bool {
        self.diagnostics.iter().any(Diagnostic::is_error)
    }

    /// The arguments of `Menu.Set` as JSON, with the labels of a locale such as `pt_BR` if one is given.
    /// None if there are errors, or the platform [was not compiled](Options::platforms).
    pub fn payload(&self, platform: Platform, locale: Option<&str>) -> Option<String> {
        (!self.has_errors() && self.compiled.has(platform))
            .then(|| serde_json::to_string(&self.payload_tree(platform, locale)).expect("a payload serialises"))
    }

    /// Everything that `menuc build` writes.
    pub fn dart(&self) -> Option<Vec<DartFile>> {
        let payload_for = |platform| self.payload_tree(platform, None);
        (!self.has_errors()).then(|| {
            dart::files(&self.bar, self.project.as_ref(), self.compiled, payload_for, |bar| {
                self.popup_payloads(bar, None)
            })
        })
    }

    /// What the plugin would add, if the app doesn't depend on it.
    pub(crate) fn missing_plugin_features(&self) -> Option<checks::plugin::PluginFeatures> {
        // The plugin has no part in a pop-up.
        if self.bar.has_only_popups() {
            return None;
        }
        checks::plugin::PluginFeatures::missing_from(self.project.as_ref()?, self.layout.targets, |platform| {
            self.resolved(platform)
        })
    }

    /// Resolving borrows from the bar and costs little, so each caller gets a tree of its own.
    pub(crate) fn resolved(&self, platform: Platform) -> Resolved<'_> {
        resolve(&self.bar, self.project.as_ref(), self.layout.language, platform)
    }

    pub(crate) fn payload_tree(&self, platform: Platform, locale: Option<&str>) -> Payload<'_> {
        Payload::new(self.resolved(platform), self.translator(platform), locale)
    }

    /// Every pop-up on the platform of `bar`, in the order of the source.
    pub(crate) fn resolved_popups<'a>(&'a self, bar: &Resolved<'a>) -> Vec<Resolved<'a>> {
        resolve_popups(&self.bar, self.project.as_ref(), bar)
    }

    pub(crate) fn popup_payloads<'a>(&'a self, bar: &Resolved<'a>, locale: Option<&str>) -> Vec<Payload<'a>> {
        let translator = self.translator(bar.platform);
        self.resolved_popups(bar).into_iter().map(|popup| Payload::new(popup, translator.clone(), locale)).collect()
    }

    pub(crate) fn translator(&self, platform: Platform) -> Translator<'_> {
        Translator::new(&self.bar, self.project.as_ref(), platform)
    }
}
