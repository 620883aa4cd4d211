//! Lowering a file one top-level menu at a time, so that an edit costs only the menus that it touches.
//!
//! A file is cut after each line that is a lone `}`. If every piece is KDL 2 without an error, then
//! the file means what its pieces mean. Otherwise a cut may have been wrong, and it is lowered whole.

use std::path::PathBuf;
use std::sync::Arc;

use foldhash::{HashMap, HashSet};

use super::{Lowered, lower};
use crate::diagnostic::Diagnostic;
use crate::source::{Source, Span, limits};
use crate::syntax::{Literals, Version};

/// Some top-level menus. Their spans are in a text of their own, so they stay right when the piece moves.
#[derive(Debug)]
pub struct Piece {
    pub lowered: Arc<Lowered>,
    /// Where that text now lies in its file.
    pub place: Span,
}

/// What is remembered between compiles.
#[derive(Debug, Default)]
pub struct Lowerer {
    literals: Literals,
    /// Each file's pieces when it last had no errors. They are kept while the file is broken or half written.
    pieces: HashMap<PathBuf, Vec<Arc<Lowered>>>,
}

impl Lowerer {
    /// Marks the end of a compile of these files.
    pub fn sweep(&mut self, files: &[PathBuf]) {
        self.literals.sweep();
        let files: HashSet<_> = files.iter().map(|path| path.as_os_str()).collect();
        self.pieces.retain(|path, _| files.contains(path.as_os_str()));
    }

    pub fn lower(&mut self, file: &Arc<Source>) -> Vec<Piece> {
        self.in_pieces(file).unwrap_or_else(|| {
            vec![Piece { lowered: Arc::new(lower(file, &mut self.literals)), place: file.span(0..file.text.len()) }]
        })
    }

    fn in_pieces(&mut self, file: &Arc<Source>) -> Option<Vec<Piece>> {
        // Only a pass over the whole file can hold it to the limit on words.
        let may_have_too_many_words = file.text.len() > limits::WORDS;
        let places = Some(file).filter(|_| !may_have_too_many_words).map(cut).filter(|places| places.len() > 1)?;

        let remembered = self.pieces.get(&file.path).into_iter().flatten().filter(|old| old.source.name == file.name);
        let mut unused: HashMap<&str, &Arc<Lowered>> = remembered.map(|old| (old.source.text.as_str(), old)).collect();
        let mut pieces = Vec::with_capacity(places.len());
        for place in places {
            // Each is used once, because a piece can lie in only one place.
            let lowered = unused.remove(place.text()).cloned().unwrap_or_else(|| {
                let text = Source::new(file.path.clone(), file.name.clone(), place.text().to_owned(), file.encoding);
                Arc::new(lower(&text, &mut self.literals))
            });
            if lowered.version != Version::Two || lowered.diagnostics.iter().any(Diagnostic::is_error) {
                return None;
            }
            pieces.push(Piece { lowered, place });
        }
        self.pieces.insert(file.path.clone(), pieces.iter().map(|piece| Arc::clone(&piece.lowered)).collect());
        Some(pieces)
    }
}

fn cut(file: &Arc<Source>) -> Vec<Span> {
    let mut places = Vec::new();
    let mut start = 0;
    for (at, _) in file.text.match_indices('}') {
        let line_end = ["\n", "\r\n"].into_iter().find(|ending| file.text[at + 1..].starts_with(ending));
        if let Some(ending) = line_end.filter(|_| file.text[..at].ends_with('\n')) {
            let end = at + 1 + ending.len();
            places.push(file.span(start..end));
            start = end;
        }
    }
    if start < file.text.len() {
        places.push(file.span(start..file.text.len()));
    }
    places
}
