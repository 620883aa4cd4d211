//! What is being typed at an offset. It reads tokens alone, since the line is seldom whole yet.

use std::ops::Range;

use crate::model::Vocabulary;
use crate::model::schema::{NodeKind, Property};
use crate::syntax::lexer::{self, Kind, Token};

const QUOTE: usize = '"'.len_utf8();

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Spot {
    TopLevelName,
    Name,
    /// Where the node's argument or a property can begin.
    Entry(NodeKind),
    Value(Property),
}

#[derive(Debug)]
pub struct Cursor {
    pub spot: Spot,
    /// The word under the cursor, without its quotes. Empty if there is none yet, and always on one line.
    pub word: Range<usize>,
    pub is_quoted: bool,
    pub is_in_popup: bool,
    /// The node's argument, if it has one elsewhere.
    pub argument: Option<String>,
    /// The properties that the node has elsewhere.
    pub used: Vec<Property>,
}

impl Cursor {
    /// None in a comment, and wherever nothing of ours can stand.
    pub fn at(text: &str, offset: usize) -> Option<Self> {
        let node = TypedNode::around(text, offset)?;
        let under = node.tokens.iter().copied().find(|token| is_under(token, offset));
        let word = match under {
            None => offset..offset,
            Some(token) if token.kind == Kind::Bare => token.range(),
            Some(token) if token.kind == Kind::Quoted => {
                let start = token.start + QUOTE;
                if text[start..offset].contains(lexer::is_newline) {
                    return None;
                }
                // A quote on a later line belongs to something else, and this string is still open.
                let is_closed = token.closed && !text[offset..token.end].contains(lexer::is_newline);
                start..if is_closed { token.end - QUOTE } else { offset }
            }
            Some(_) => return None,
        };

        let spelling = |token: &Token| text[token.range()].trim_matches('"');
        let mut others = node.entries();
        others.retain(|entry| under.is_none_or(|under| under.start != entry.token.start));

        let word_start = under.map_or(offset, |token| token.start);
        let before = &node.tokens[..node.tokens.partition_point(|token| token.start < word_start)];
        let spot = match before {
            [] if node.depth == 0 => Spot::TopLevelName,
            [] => Spot::Name,
            [.., key, last] if last.kind == Kind::Equals => Spot::Value(Property::named(spelling(key))?),
            [.., last] if last.end == offset => return None,
            [name, ..] => Spot::Entry(NodeKind::named(spelling(name))?),
        };
        let argument = others.iter().find(|entry| entry.part == Part::Argument);
        let argument = argument.map(|argument| spelling(&argument.token).to_owned());
        let keys = others.iter().filter(|entry| entry.part == Part::Key);
        let used = keys.filter_map(|key| Property::named(spelling(&key.token))).collect();
        Some(Self {
            spot,
            word,
            is_quoted: under.is_some_and(|token| token.kind == Kind::Quoted),
            is_in_popup: node.is_in_popup,
            argument,
            used,
        })
    }
}

/// A bare word has the cursor at either end too, and a string that is still open has it at its end.
fn is_under(token: &Token, offset: usize) -> bool {
    match token.kind {
        Kind::Bare => (token.start..=token.end).contains(&offset),
        _ => token.start < offset && (offset < token.end || offset == token.end && !token.closed),
    }
}

/// A node as far as it has been typed.
#[derive(Default)]
struct TypedNode {
    depth: usize,
    is_in_popup: bool,
    /// Its words and equals signs.
    tokens: Vec<Token>,
}

/// A token after the node's name.
struct EntryToken {
    token: Token,
    part: Part,
}

#[derive(PartialEq, Eq)]
enum Part {
    Argument,
    Key,
    /// A property's equals sign, or its value.
    Assignment,
}

impl TypedNode {
    fn around(text: &str, offset: usize) -> Option<Self> {
        let mut node = Self::default();
        let mut is_continued = false;
        for token in lexer::tokens(text) {
            match token.kind {
                Kind::LineComment if token.start < offset && offset <= token.end => return None,
                Kind::BlockComment if token.start < offset && (offset < token.end || !token.closed) => return None,
                Kind::Backslash => is_continued = true,
                Kind::Newline if is_continued => is_continued = false,
                Kind::Newline | Kind::Semicolon | Kind::OpenBrace | Kind::CloseBrace => {
                    if token.start >= offset {
                        break;
                    }
                    if node.depth == 0 {
                        let name = node.tokens.first().map(|name| text[name.range()].trim_matches('"'));
                        node.is_in_popup = token.kind == Kind::OpenBrace && name == Some(NodeKind::Popup.name());
                    }
                    node.tokens.clear();
                    node.depth = match token.kind {
                        Kind::OpenBrace => node.depth + 1,
                        Kind::CloseBrace => node.depth.saturating_sub(1),
                        _ => node.depth,
                    };
                }
                kind if kind.is_word() || kind == Kind::Equals => node.tokens.push(token),
                _ => {}
            }
        }
        Some(node)
    }

    fn entries(&self) -> Vec<EntryToken> {
        let mut entries = Vec::new();
        let mut tokens = self.tokens.iter().copied().peekable();
        let Some(mut previous) = tokens.next() else { return entries };
        while let Some(token) = tokens.next() {
            let part = if tokens.peek().is_some_and(|next| next.kind == Kind::Equals) {
                Part::Key
            } else if token.kind == Kind::Equals || previous.kind == Kind::Equals {
                Part::Assignment
            } else {
                Part::Argument
            };
            entries.push(EntryToken { token, part });
            previous = token;
        }
        entries
    }
}
