//! From text to KDL nodes.
//!
//! The kdl crate can't be handed a whole file: small inputs overflow its stack or take exponential
//! time, and one slip hides the rest. So `scan` finds the nodes and the bounds of their words, and
//! mends the slips that it recognises; then `literal` has the kdl crate parse each word.

pub mod format;
mod language_match;
pub mod lexer;
mod lexicon;
mod literal;
pub mod quote;
mod scan;
mod tree;
mod version;

use std::sync::Arc;

pub use language_match::LanguageMatch;
pub use lexicon::Lexicon;
pub use literal::Literals;
pub use tree::{Document, Node, Value, Word};
pub use version::Version;

use crate::diagnostic::Diagnostic;
use crate::source::Source;
use lexer::{Kind, Strings};

/// The nodes of a file without the slashdashed ones, as far as they can be made out.
pub fn parse(source: &Arc<Source>, lexicon: Lexicon, literals: &mut Literals) -> (Document, Vec<Diagnostic>) {
    let (document, diagnostics) = read(source, lexicon, Strings::Wary, literals);
    // A string that seems to lack its closing quote may be a valid KDL 1 string that runs over several lines.
    if !diagnostics.is_empty() && lexer::tokens(&source.text).any(|token| token.kind == Kind::Quoted && !token.closed) {
        let (legacy, faults) = read(source, lexicon, Strings::RunOn, literals);
        if faults.is_empty() {
            return (legacy, faults);
        }
    }
    (document, diagnostics)
}

fn read(
    source: &Arc<Source>,
    lexicon: Lexicon,
    strings: Strings,
    literals: &mut Literals,
) -> (Document, Vec<Diagnostic>) {
    let (mut nodes, mut diagnostics) = scan::scan(source, lexicon, strings);
    let version = Version::of(&source.text, &nodes, lexicon);
    literals.read_nodes(source, version, &mut nodes, &mut diagnostics);
    (Document { nodes, version, strings }, diagnostics)
}

#[cfg(test)]
mod tests;
