//! Nodes, and the blocks that hold them.

use std::ops::Range;

use super::slips::WordPosition;
use super::{Context, Scanner};
use crate::source::limits;
use crate::syntax::lexer::{Kind, Token};
use crate::syntax::tree::{Block, Node, Word};

/// The node whose block is being scanned.
pub(super) struct Owner {
    /// Where the node begins.
    pub start: usize,
    /// Empty where the brace was forgotten.
    pub brace: Range<usize>,
}

/// What becomes of a block's nodes.
#[derive(Clone, Copy)]
pub(super) enum Contents {
    Children(Context),
    /// The block is commented out, or belongs to no node.
    Ignored,
}

/// How a block came to its end.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Ending {
    Closed,
    Unclosed,
}

impl Scanner<'_> {
    /// The nodes of the whole file.
    pub(super) fn top_level(&mut self) -> Vec<Node> {
        let mut nodes = Vec::new();
        loop {
            let token = self.begin_node();
            if token.kind == Kind::End {
                return nodes;
            }
            self.next_in_list(token, &mut nodes, Context::Menu);
        }
    }

    /// Scans the block that `brace` opens, and adds it to `node`.
    pub(super) fn block(&mut self, node: &mut Node, brace: Range<usize>, contents: Contents) -> Ending {
        if self.depth == limits::DEPTH {
            let message = format!("blocks are nested more than {} deep", limits::DEPTH);
            self.refuse(brace.start, message, "look for missing closing braces above");
            return Ending::Unclosed;
        }
        let context = match contents {
            Contents::Children(context) => context,
            Contents::Ignored => Context::AnyKdl,
        };
        let owner = Owner { start: node.range.start, brace };
        let mut nodes = Vec::new();
        self.take(owner.brace.end);
        self.depth += 1;
        let ending = self.children(&owner, &mut nodes, context);
        self.depth -= 1;
        node.range.end = match ending {
            Ending::Closed => self.at,
            Ending::Unclosed => nodes.last().map_or(owner.brace.end, |last| last.range.end),
        };
        node.blocks.push(Block { nodes, slashdashed: matches!(contents, Contents::Ignored) });
        ending
    }

    fn children(&mut self, owner: &Owner, nodes: &mut Vec<Node>, context: Context) -> Ending {
        loop {
            let token = self.begin_node();
            if token.kind == Kind::End || self.has_left(owner, nodes, token) {
                self.never_closed(owner, nodes);
                return Ending::Unclosed;
            }
            if self.closes(owner, nodes, token) {
                self.take(token.end);
                return Ending::Closed;
            }
            self.next_in_list(token, nodes, context);
        }
    }

    /// Skips to where a node could begin, and returns the token there.
    fn begin_node(&mut self) -> Token {
        self.earlier = self.diagnostics.len();
        self.skip_lines()
    }

    /// Takes the node that begins with `token`, or whatever stands in the place of one.
    fn next_in_list(&mut self, token: Token, nodes: &mut Vec<Node>, context: Context) {
        match (token.kind, nodes.last_mut()) {
            (Kind::Semicolon, _) => {
                let begins_line_in_block = self.depth > 0 && self.indent(token.start).is_some();
                if !(begins_line_in_block && self.foreign_comment(context)) {
                    self.take(token.end);
                }
            }
            (Kind::CloseBrace, _) => self.closes_nothing(token),
            (Kind::OpenBrace, last) => self.brace_on_its_own(token, last),
            _ if self.foreign_comment(context) => {}
            (Kind::Bare, Some(last)) if last.blocks.is_empty() && self.is_key(token) => {
                self.property_on_its_own(token, last);
            }
            _ => nodes.extend(self.node(context)),
        }
    }

    fn node(&mut self, context: Context) -> Option<Node> {
        let start = self.at;
        let slashdashed = self.slashdash();
        if self.peek().kind.ends_node() {
            return None;
        }
        let mut node = Node::new(Word::unread(start..start));
        node.slashdashed = slashdashed;
        match self.word(&mut node, WordPosition::Name, context) {
            Some(name) => node.name = name,
            None => (node.damaged, node.name.mended) = (true, true),
        }
        node.range.end = self.at;
        let context = if context == Context::Menu { self.context_of(&node) } else { context };
        self.entries(&mut node, context);
        if node.blocks.is_empty() && self.balance.has_spare_closing_brace() {
            self.forgotten_brace(&mut node);
        }
        Some(node)
    }

    fn is_key(&self, word: Token) -> bool {
        self.text[word.end..].starts_with('=') && !(self.lexicon.is_node)(&self.text[word.range()])
    }

    fn name_of<'n>(&'n self, node: &'n Node) -> &'n str {
        node.name.text().unwrap_or(&self.text[node.name.range.clone()])
    }

    pub(super) fn context_of(&self, node: &Node) -> Context {
        let context = if (self.lexicon.is_node)(self.name_of(node)) { Context::Menu } else { Context::AnyKdl };
        context.unless_slashdashed(node.slashdashed)
    }

    pub(super) fn takes_children(&self, node: &Node) -> bool {
        (self.lexicon.is_parent)(self.name_of(node))
    }
}
