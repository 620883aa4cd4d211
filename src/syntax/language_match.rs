//! Whether a file is written in the lexicon's language at all.

use std::sync::Arc;

use super::lexer::{self, Kind};
use super::tree::{Node, Word};
use super::{Lexicon, Literals, parse};
use crate::source::Source;

/// How much a file looks like the language, slips apart.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum LanguageMatch {
    /// It has no nodes to go by.
    Unknown,
    /// Another program's KDL, or no KDL.
    Foreign,
    /// Most of its names are the language's.
    Probable,
    /// It begins with one of the language's top-level nodes, and has no other kind there.
    Evident,
}

impl LanguageMatch {
    pub fn of(source: &Arc<Source>, lexicon: Lexicon) -> Self {
        let (document, _) = parse(source, lexicon, &mut Literals::default());
        let nodes = &document.nodes;
        if nodes.is_empty() {
            return Self::Unknown;
        }
        let is_top_level = |node: &Node| (lexicon.is_top_level)(&plain(&node.name)) && !node.entries.is_empty();
        let (mut outermost, mut all) = (Tally::default(), Tally::default());
        nodes.iter().for_each(|node| outermost.count((lexicon.is_node)(&plain(&node.name))));
        all.count_names(nodes, lexicon);

        if !(nodes.iter().any(is_top_level) && outermost.is_mostly_known() && all.is_mostly_known()) {
            Self::Foreign
        } else if nodes.iter().all(is_top_level) && (lexicon.is_top_level)(first_word(&source.text)) {
            Self::Evident
        } else {
            Self::Probable
        }
    }
}

#[derive(Default)]
struct Tally {
    known: usize,
    unknown: usize,
}

impl Tally {
    fn count(&mut self, is_known: bool) {
        if is_known {
            self.known += 1;
        } else {
            self.unknown += 1;
        }
    }

    fn count_names(&mut self, nodes: &[Node], lexicon: Lexicon) {
        for node in nodes {
            self.count((lexicon.is_node)(&plain(&node.name)));
            for key in node.entries.iter().filter_map(|entry| entry.key.as_ref()) {
                self.count((lexicon.is_property)(&plain(key)));
            }
            self.count_names(node.children(), lexicon);
        }
    }

    fn is_mostly_known(&self) -> bool {
        self.known > self.unknown
    }
}

/// A name without the capitals, or the punctuation after it, that a slip may have given it.
fn plain(name: &Word) -> String {
    name.text().unwrap_or_default().trim_end_matches([':', ',']).to_ascii_lowercase()
}

/// The first word after any comments and version marker.
fn first_word(text: &str) -> &str {
    let mut words = lexer::tokens(text).filter(|token| token.kind == Kind::Bare).map(|token| &text[token.range()]);
    words.find(|word| !matches!(*word, "kdl-version" | "1" | "2")).unwrap_or_default()
}
