//! The words of one node.

use super::blocks::{Contents, Ending};
use super::quotes;
use super::slips::{self, WordPosition, WrongSign};
use super::{Context, Scanner};
use crate::diagnostic::wording::cited;
use crate::diagnostic::{Certainty, Code};
use crate::source::limits;
use crate::syntax::lexer::{Kind, Token};
use crate::syntax::quote::quoted;
use crate::syntax::tree::{Node, NodeEntry, Word};

const NODE_SHAPE: &str = "a node is a name, then its values, as in `item \"Open…\" id=\"file.open\"`";
const PROPERTY_SHAPE: &str = "a property is written name=value; a value with punctuation in it needs quotes";

impl Scanner<'_> {
    /// Everything after a node's name.
    pub(super) fn entries(&mut self, node: &mut Node, context: Context) {
        let mut has_children = false;
        loop {
            self.skip_space();
            let slashdashed = self.slashdash();
            let token = self.peek();
            let context = context.unless_slashdashed(slashdashed);

            if token.kind.ends_node() {
                return;
            } else if token.kind == Kind::OpenBrace || context == Context::Menu && self.is_square_block(node, token) {
                if has_children && !slashdashed {
                    self.unexpected("a node has one block");
                }
                let contents =
                    if slashdashed || has_children { Contents::Ignored } else { Contents::Children(context) };
                if self.block(node, token.range(), contents) == Ending::Unclosed {
                    return;
                }
                has_children |= !slashdashed;
            } else if self.rest().starts_with(',') && (context == Context::Menu || token.start == node.range.end) {
                if self.comma() {
                    return;
                }
            } else if self.foreign_comment(context) {
                return;
            } else if !node.blocks.is_empty() {
                let error = self.error(Code::Syntax, token.range(), "a node ends at its closing brace");
                let error = error.with_help("begin a new line here; properties go before the `{`");
                self.report(error);
                if (self.lexicon.is_node)(&self.text[token.range()]) {
                    return;
                }
                self.skip_node();
                node.damaged = true;
            } else {
                if token.start == node.range.end {
                    self.missing_space(node, token);
                }
                if !self.peek().kind.ends_node() && self.peek().kind != Kind::OpenBrace {
                    let entry = self.entry(node, slashdashed, context);
                    node.damaged |= entry.is_none();
                    node.entries.extend(entry);
                }
                node.range.end = self.at;
            }
        }
    }

    fn is_square_block(&self, node: &Node, token: Token) -> bool {
        &self.text[token.range()] == "[" && self.takes_children(node)
    }

    fn missing_space(&mut self, node: &mut Node, next: Token) {
        node.damaged = true;
        if !self.rest().starts_with(|first: char| first.is_alphanumeric() || first == '"') {
            return self.unexpected(if next.kind == Kind::Equals { PROPERTY_SHAPE } else { NODE_SHAPE });
        }
        let error = self.error(Code::Syntax, next.range(), "a space is missing before this");
        // Between two values, it may be a quote or an `=` that is wrong.
        let follows_name = next.start == node.name.range.end;
        let key = &self.text[next.range()];
        let begins_property = (self.lexicon.is_property)(key) && slips::begins_property(self.rest());
        let certainty = Certainty::certain_if(follows_name || begins_property);
        let error = error.with_help("separate names and values with spaces");
        self.report(error.with_edit(next.start..next.start, " ", certainty));
    }

    fn entry(&mut self, node: &mut Node, slashdashed: bool, context: Context) -> Option<NodeEntry> {
        let key = if let Some(key) = self.key_with_wrong_sign(context) {
            key
        } else {
            let annotations = node.annotations.len();
            let place = if node.entries.is_empty() { WordPosition::FirstArgument } else { WordPosition::Argument };
            let word = self.word(node, place, context)?;
            let next = self.look_ahead(Self::skip_space);
            if next.kind != Kind::Equals {
                return Some(NodeEntry { key: None, value: word, slashdashed });
            }
            if node.annotations.len() > annotations {
                self.unexpected("a type goes before the value, not before the name");
                return None;
            }
            self.at = next.end;
            word
        };

        let after_sign = self.at;
        let next = self.look_ahead(Self::skip_space);
        let is_next_property = next.start > after_sign && self.text[next.end..].starts_with('=');
        if next.kind.ends_node() || next.kind == Kind::OpenBrace || is_next_property {
            let name = &self.text[key.range.clone()];
            let error =
                self.error(Code::BadProperty, key.range.start..after_sign, format!("{} has no value", cited(name)));
            self.report(error.with_help(PROPERTY_SHAPE));
            return None;
        }
        self.at = next.start;
        let value = self.word(node, WordPosition::Value, context)?;
        Some(NodeEntry { key: Some(key), value, slashdashed })
    }

    /// Takes `id:` or `id==` as though it were `id=`.
    fn key_with_wrong_sign(&mut self, context: Context) -> Option<Word> {
        let WrongSign { name, sign, length } =
            slips::wrong_sign(self.rest(), self.lexicon).filter(|_| context == Context::Menu)?;
        let range = self.at..self.at + length;
        let error =
            self.error(Code::BadProperty, range.clone(), format!("a property is written with `=`, not `{sign}`"));
        self.report(error.with_help(format!("write `{name}=` and then its value")).with_fix(format!("{name}=")));
        self.take(range.end);
        Some(Word::mended(range, name))
    }

    /// A name or value with any type before it. None if there is none, which is reported.
    pub(super) fn word(&mut self, node: &mut Node, place: WordPosition, context: Context) -> Option<Word> {
        let mut token = self.peek();
        if token.kind == Kind::OpenParen {
            node.annotations.push(self.annotation()?);
            token = self.skip_space();
        }
        if !token.kind.is_word() {
            self.unexpected(if place == WordPosition::Value { PROPERTY_SHAPE } else { NODE_SHAPE });
            return None;
        }
        if token.range().len() > limits::WORD_BYTES && token.closed {
            let message = format!("a name or value is longer than {} KiB", limits::WORD_BYTES / 1024);
            self.refuse(token.start, message, "look for a missing quote, or check that this is a menu file");
            return None;
        }
        if let Some(slip) = quotes::misquoted(self.text, token, place, context, self.lexicon) {
            let range = token.start..token.start + slip.length;
            let error = self.error(slip.code, range.clone(), slip.message).with_help(slip.help);
            self.report(error.with_edit(range.clone(), quoted(&slip.meant), slip.certainty));
            self.take(range.end);
            node.damaged |= slip.certainty == Certainty::Guess;
            return Some(Word::mended(range, &slip.meant));
        }
        if !token.closed {
            let error = self.error(Code::Syntax, token.start..token.start + 1, "this string is never closed");
            self.report(error.with_help("end it with the same quotes and hashes that begin it"));
            self.take(token.end);
            self.end_swallowed |= token.end == self.text.len();
            return None;
        }
        if token.kind == Kind::Bare && context == Context::Menu {
            token.end = token.start + slips::before_comma(&self.text[token.range()], &self.text[token.end..], place);
        }
        self.take(token.end);
        Some(Word::unread(token.range()))
    }

    fn annotation(&mut self) -> Option<Word> {
        let start = self.at;
        self.at += 1;
        let name = self.skip_space();
        if name.kind.is_word() && name.closed && name.range().len() <= limits::WORD_BYTES {
            self.at = name.end;
            let close = self.skip_space();
            if close.kind == Kind::CloseParen {
                self.take(close.end);
                return Some(Word::unread(name.range()));
            }
        }
        self.at = start;
        self.unexpected("text with parentheses needs quotes");
        None
    }
}
