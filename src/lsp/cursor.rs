//! What is being typed at an offset. It reads tokens alone, since the line is seldom whole yet.

use std::ops::Range;

use crate::model::Vocabulary;
use crate::model::schema::{NodeKind, Property};
use crate::syntax::lexer::{self, Kind, Token};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Spot {
    TopLevelName,
    Name,
    /// Where the node's argument or a property can begin.
    Entry {
        node: NodeKind,
        has_argument: bool,
    },
    Value(Property),
}

#[derive(Debug)]
pub struct Cursor {
    pub spot: Spot,
    /// The word under the cursor, without its quotes. Empty if there is none yet.
    pub word: Range<usize>,
    pub is_quoted: bool,
    /// The properties that the node has elsewhere.
    pub used: Vec<Property>,
}

impl Cursor {
    /// None in a comment, and wherever nothing of ours can stand.
    pub fn at(text: &str, offset: usize) -> Option<Self> {
        let (depth, tokens) = node_around(text, offset)?;
        let is_under = |token: &Token| match token.kind {
            Kind::Bare => (token.start..=token.end).contains(&offset),
            _ => token.start < offset && (offset < token.end || offset == token.end && !token.closed),
        };
        let index = tokens.iter().position(|token| is_under(token) || token.start >= offset).unwrap_or(tokens.len());
        let under = tokens.get(index).filter(|token| is_under(token));
        let word = match under {
            None => offset..offset,
            Some(token) if token.kind == Kind::Bare => token.range(),
            Some(token) if token.kind == Kind::Quoted => {
                token.start + 1..if token.closed { token.end - 1 } else { offset }
            }
            Some(_) => return None,
        };

        let spelling = |token: &Token| text[token.range()].trim_matches('"');
        let is_equals = |index: usize| tokens.get(index).is_some_and(|token| token.kind == Kind::Equals);
        let spot = match &tokens[..index] {
            [] if depth == 0 => Spot::TopLevelName,
            [] => Spot::Name,
            [.., key, _] if is_equals(index - 1) => Spot::Value(Property::named(spelling(key))?),
            [.., last] if last.end == offset => return None,
            [name, ..] => {
                let has_argument = (1..tokens.len())
                    .any(|each| (each != index || under.is_none()) && !(each - 1..=each + 1).any(is_equals));
                Spot::Entry { node: NodeKind::named(spelling(name))?, has_argument }
            }
        };
        let keys = (1..tokens.len()).filter(|&each| is_equals(each + 1) && (each != index || under.is_none()));
        let used = keys.filter_map(|key| Property::named(spelling(&tokens[key]))).collect();
        Some(Self { spot, word, is_quoted: under.is_some_and(|token| token.kind == Kind::Quoted), used })
    }
}

/// The depth of the node at `offset`, and its words and equals signs.
fn node_around(text: &str, offset: usize) -> Option<(usize, Vec<Token>)> {
    let (mut depth, mut tokens, mut continued) = (0_usize, Vec::new(), false);
    for token in lexer::tokens(text) {
        match token.kind {
            Kind::LineComment if token.start < offset && offset <= token.end => return None,
            Kind::BlockComment if token.start < offset && (offset < token.end || !token.closed) => return None,
            Kind::Backslash => continued = true,
            Kind::Newline if continued => continued = false,
            Kind::Newline | Kind::Semicolon | Kind::OpenBrace | Kind::CloseBrace => {
                if token.start >= offset {
                    break;
                }
                tokens.clear();
                depth = (depth + usize::from(token.kind == Kind::OpenBrace))
                    .saturating_sub(usize::from(token.kind == Kind::CloseBrace));
            }
            kind if kind.is_word() || kind == Kind::Equals => tokens.push(token),
            _ => {}
        }
    }
    Some((depth, tokens))
}
