//! The open documents, and the bars that they belong to.

use std::cell::RefCell;
use std::collections::{BTreeMap, HashMap};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use gen_lsp_types::{self as lsp, TextDocumentContentChangeEvent as Change, Uri};

use super::{positions, uri};
use crate::compiler::{Compilation, Compiler, Options};
use crate::error::Error;
use crate::model::schema::LEXICON;
use crate::project::{Cache, Layout, Loader, Project, is_menu_file};
use crate::source::paths::{has_extension, is_hidden};
use crate::source::{Files, Overlay, Source, Span, limits};
use crate::syntax::{self, Literals};

#[derive(Default)]
pub struct Workspace {
    pub files: Overlay,
    documents: HashMap<Uri, Document>,
    bars: BTreeMap<Origin, Bar>,
    literals: RefCell<Literals>,
}

/// The folder and path that identify a bar.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
struct Origin {
    working_folder: PathBuf,
    /// None for the folder's own menus.
    path: Option<PathBuf>,
}

struct Document {
    source: Arc<Source>,
    real_path: PathBuf,
    version: i32,
    /// None for a file that belongs to no bar.
    bar: Option<Origin>,
}

#[derive(Default)]
struct Bar {
    compiler: Compiler,
    result: Option<Result<Compilation, Error>>,
}

/// How the last compile of a bar ended.
pub struct Outcome<'a> {
    pub result: &'a Result<Compilation, Error>,
    pub open_files: Vec<&'a Uri>,
}

/// An open file of a bar.
pub struct Open<'a> {
    pub source: &'a Arc<Source>,
    pub compilation: Option<&'a Compilation>,
    workspace: &'a Workspace,
}

impl Workspace {
    pub fn set(&mut self, uri: &Uri, text: String, version: i32) {
        let Some(path) = uri::to_path(uri) else { return };
        self.files.insert(&path, &text);
        let bar = self.documents.remove(uri).and_then(|document| document.bar);
        let real_path = self.files.real_path(&path);
        let source = Source::new(path, String::new(), text, Default::default());
        self.documents.insert(uri.clone(), Document { source, real_path, version, bar });
    }

    pub fn edit(&mut self, uri: &Uri, changes: Vec<Change>, version: i32) {
        for change in changes {
            let Some(Document { source, .. }) = self.documents.get(uri) else { return };
            let text = match change {
                Change::TextDocumentContentChangeWholeDocument(whole) => whole.text,
                Change::TextDocumentContentChangePartial(part) => {
                    let [start, end] =
                        [part.range.start, part.range.end].map(|position| positions::offset(source, position));
                    [&source.text[..start], &part.text, &source.text[end.max(start)..]].concat()
                }
            };
            self.set(uri, text, version);
        }
    }

    pub fn close(&mut self, uri: &Uri) {
        if let Some(document) = self.documents.remove(uri) {
            self.files.remove(&document.source.path);
        }
    }

    /// Compiles every bar that has an open file. After an edit, only the `edited` file can have changed bars.
    pub fn compile(&mut self, edited: Option<&Uri>) {
        self.literals.get_mut().sweep();
        for (uri, document) in &mut self.documents {
            if edited.is_none_or(|edited| edited == uri) {
                document.bar = bar_of(&self.files, document, self.literals.get_mut());
            }
        }
        self.bars.retain(|origin, _| self.documents.values().any(|document| document.bar.as_ref() == Some(origin)));
        for origin in self.documents.values().filter_map(|document| document.bar.as_ref()) {
            self.bars.entry(origin.clone()).or_default();
        }
        for (origin, bar) in &mut self.bars {
            let options = Options { path: origin.path.clone(), ..Options::new(&origin.working_folder) };
            bar.result = Some(bar.compiler.compile(&self.files, &options));
        }
    }

    pub fn outcomes(&self) -> impl Iterator<Item = Outcome<'_>> {
        self.bars.iter().filter_map(|(origin, bar)| {
            let open = self.documents.iter().filter(|(_, document)| document.bar.as_ref() == Some(origin));
            Some(Outcome { result: bar.result.as_ref()?, open_files: open.map(|(uri, _)| uri).collect() })
        })
    }

    /// The editor's number for the text of an open file.
    pub fn version(&self, uri: &Uri) -> Option<i32> {
        self.documents.get(uri).map(|document| document.version)
    }

    /// A menu file, or the `menuc.kdl` of a bar.
    pub fn open(&self, uri: &Uri) -> Option<Open<'_>> {
        let document = self.documents.get(uri)?;
        let compilation = self.bars.get(document.bar.as_ref()?)?.result.as_ref()?.as_ref().ok();
        Some(Open { source: &document.source, compilation, workspace: self })
    }

    pub fn open_menus(&self, uri: &Uri) -> Option<Open<'_>> {
        self.open(uri).filter(|open| is_menu_file(&open.source.path) && open.source.text.len() <= limits::BYTES)
    }

    /// Spelt as the editor spelt it, if the file is open.
    pub fn uri(&self, path: &Path) -> Option<Uri> {
        let real_path = self.files.real_path(path);
        let open = self.documents.iter().find(|(_, document)| document.real_path == real_path);
        open.map(|(uri, _)| uri.clone()).or_else(|| uri::from_path(path))
    }

    pub fn location(&self, span: &Span) -> Option<lsp::Location> {
        Some(lsp::Location { uri: self.uri(&span.source.path)?, range: positions::range(&span.source, &span.range) })
    }
}

impl Open<'_> {
    pub fn parse(&self) -> syntax::Document {
        syntax::parse(self.source, LEXICON, &mut self.workspace.literals.borrow_mut()).0
    }

    pub fn project(&self) -> Option<&Project> {
        self.compilation?.project.as_ref()
    }
}

/// In a project, its menus are its only bar. Elsewhere a bar is a folder named `menus`, or a file
/// that has had a menu or a pop-up in it.
fn bar_of(files: &Overlay, document: &Document, literals: &mut Literals) -> Option<Origin> {
    let path = &document.source.path;
    let folder = path.parent().filter(|_| has_extension(path, "kdl") && !is_hidden(path))?;
    let mut cache = Cache::default();
    let layout = Layout::find(&mut Loader::new(files, folder, &mut cache), None, &mut Vec::new()).ok()?;
    if layout.is_project || layout.has_config {
        let is_visible = |below: &Path| !below.ancestors().any(is_hidden);
        let is_in_menus = path
            .strip_prefix(&layout.menus)
            .or_else(|_| document.real_path.strip_prefix(files.real_path(&layout.menus)))
            .is_ok_and(is_visible);
        let is_ours = if is_menu_file(path) { is_in_menus } else { folder == layout.root };
        return is_ours.then_some(Origin { working_folder: layout.root, path: None });
    }
    if let Some(menus) = folder.ancestors().find(|folder| folder.ends_with("menus")) {
        return Some(Origin { working_folder: menus.parent()?.to_owned(), path: None });
    }
    let is_menu =
        |node: &syntax::Node| node.name.text().is_some_and(LEXICON.is_top_level) && node.arguments().next().is_some();
    let mut has_menu = || {
        document.source.text.len() <= limits::BYTES
            && syntax::parse(&document.source, LEXICON, literals).0.nodes.iter().any(is_menu)
    };
    (document.bar.is_some() || has_menu())
        .then(|| Origin { working_folder: folder.to_owned(), path: Some(path.clone()) })
}
