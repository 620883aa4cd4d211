//! New files that are not on the disk yet.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use crate::compiler::{Compilation, Compiler, Options};
use crate::diagnostic::{Edit, fix};
use crate::error::Error;
use crate::invocation::as_typed;
use crate::project::Loader;
use crate::source::{Files, Overlay, Span, paths};
use crate::syntax::lexer::{self, Kind};

#[derive(Clone, Default)]
pub struct Draft(BTreeMap<PathBuf, String>);

/// An edit to one file of a draft.
pub struct Change {
    pub file: PathBuf,
    pub edit: Edit,
}

impl Draft {
    pub fn add(&mut self, path: PathBuf, text: String) {
        self.0.insert(path, text);
    }

    pub fn remove(&mut self, path: &Path) {
        self.0.remove(path);
    }

    pub fn text(&self, path: &Path) -> Option<&str> {
        self.0.get(path).map(String::as_str)
    }

    pub fn has(&self, path: &Path) -> bool {
        self.0.contains_key(path)
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn files(&self) -> impl Iterator<Item = (&Path, &str)> {
        self.0.iter().map(|(path, text)| (path.as_path(), text.as_str()))
    }

    /// Compiles the project as if these files were in it.
    pub fn compile(&self, options: &Options) -> Result<Compilation, Error> {
        let mut files = Overlay::default();
        self.files().for_each(|(path, text)| files.insert(path, text));
        Compiler::new().compile(&files, options)
    }

    pub fn change(&mut self, mut changes: Vec<Change>) {
        changes.sort_by_key(|change| change.edit.range.start);
        for (path, text) in &mut self.0 {
            let own = changes.iter().filter(|change| change.file == *path);
            *text = fix::edited(text, own.map(|change| &change.edit));
        }
    }

    pub fn refuse_to_replace(&self, loader: &Loader) -> Result<(), Error> {
        match self.0.keys().find(|path| is_taken(loader.files, path)) {
            Some(path) => Err(Error::new(format!("cannot write {}: something else has that name", loader.name(path)))
                .with_help(as_typed("move it away, and run `menuc init` again"))),
            None => Ok(()),
        }
    }
}

impl Change {
    /// Adds to the properties of the node that `within` is a part of.
    pub fn appending(within: &Span, properties: String) -> Self {
        let start = within.range.start;
        let tokens = lexer::tokens(&within.source.text[start..]);
        let in_node = tokens.take_while(|token| !token.kind.ends_node() && token.kind != Kind::OpenBrace);
        let end = start + in_node.filter(|token| token.kind.is_word()).last().map_or(0, |word| word.end);
        Self { file: within.source.path.clone(), edit: Edit { range: end..end, text: properties } }
    }
}

/// Whether anything has this name, even a link to nothing.
pub fn is_taken(files: &dyn Files, path: &Path) -> bool {
    files.kind(path).is_some() || paths::is_listed(files, path)
}
