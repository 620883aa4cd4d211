//! Nodes and the braces around them.

use std::ops::Range;

use super::slips::Place;
use super::{Context, Scanner};
use crate::diagnostic::Code;
use crate::source::limits;
use crate::syntax::lexer::{self, Kind, Token};
use crate::syntax::tree::{Block, Node, Word};

/// The node whose block is being scanned.
struct Owner {
    /// Where the node begins.
    start: usize,
    /// Empty where the brace was forgotten.
    brace: Range<usize>,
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
                self.never_closed(owner, nodes.last());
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
        match self.word(&mut node, Place::Name, context) {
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

    fn context_of(&self, node: &Node) -> Context {
        let context = if (self.lexicon.is_node)(self.name_of(node)) { Context::Menu } else { Context::AnyKdl };
        context.unless_slashdashed(node.slashdashed)
    }

    pub(super) fn takes_children(&self, node: &Node) -> bool {
        (self.lexicon.is_parent)(self.name_of(node))
    }

    /// The width of the space before `at`, if nothing else is before it on its line.
    fn indent(&self, at: usize) -> Option<usize> {
        let before = self.text[..at].trim_end_matches(lexer::is_space);
        let width = self.text[before.len()..at].chars().map(|space| if space == '\t' { 4 } else { 1 }).sum();
        (before.is_empty() || before.ends_with(lexer::is_newline)).then_some(width)
    }

    /// Whether both places begin their lines, and the first is further in.
    fn is_indented_under(&self, inner: usize, outer: usize) -> bool {
        self.indent(inner).zip(self.indent(outer)).is_some_and(|(inner, outer)| inner > outer)
    }

    /// Whether a closing brace is known to be missing, and the indentation of `next` says here.
    fn has_left(&self, owner: &Owner, nodes: &[Node], next: Token) -> bool {
        if !self.balance.lacks_closing_brace() {
            return false;
        }
        let (Some(outer), Some(indent)) = (self.indent(owner.start), self.indent(next.start)) else { return false };
        match nodes.first() {
            _ if next.kind == Kind::CloseBrace => indent < outer,
            Some(first) => indent <= outer && self.indent(first.range.start).is_none_or(|inner| inner > outer),
            None => indent <= outer && (self.lexicon.is_top_level)(&self.text[next.range()]),
        }
    }

    fn closes(&mut self, owner: &Owner, nodes: &[Node], token: Token) -> bool {
        if &self.text[owner.brace.clone()] == "[" && &self.text[token.range()] == "]" {
            let error = self.error(Code::MisplacedBrace, owner.brace.clone(), "a block is written with braces");
            let error = error.with_help("write `{` and `}` in place of `[` and `]`");
            self.diagnostics.push(error.with_fix("{").with_edit(token.range(), "}", true));
            return true;
        }
        token.kind == Kind::CloseBrace && !self.is_spare(token, owner, nodes)
    }

    /// Whether a closing brace is known to be spare, and the place of this one says that it is.
    fn is_spare(&self, brace: Token, owner: &Owner, nodes: &[Node]) -> bool {
        if !self.balance.has_spare_closing_brace() {
            return false;
        }
        let trails_node = self.indent(brace.start).is_none();
        let nodes_have_own_lines = nodes.first().is_some_and(|first| self.indent(first.range.start).is_some());
        trails_node && nodes_have_own_lines || self.is_indented_under(brace.start, owner.start)
    }

    fn never_closed(&mut self, owner: &Owner, last: Option<&Node>) {
        if self.end_swallowed {
            return;
        }
        self.balance.count_unclosed();
        let end = last.map_or(owner.brace.end, |node| node.range.end);
        let line_end = end + lexer::line(lexer::nearby(&self.text[end..])).len();
        let line_start = self.text[..owner.start].trim_end_matches(lexer::is_space).len();
        let closing_line = [self.source.newline(), &self.text[line_start..owner.start], "}"].concat();
        let certain = last.is_some_and(|node| self.indent(node.range.start) > self.indent(owner.start));
        let error = self.error(Code::UnclosedBlock, owner.brace.clone(), "this block is never closed");
        let error = error.with_help("close it with `}` after its last child");
        self.diagnostics.push(error.with_edit(line_end..line_end, closing_line, certain));
    }

    fn closes_nothing(&mut self, brace: Token) {
        self.balance.count_unopened();
        let error = self.error(Code::MisplacedBrace, brace.range(), "this `}` closes nothing");
        self.report(error.with_help("remove the brace, or open its block with `{`").with_guess(""));
        self.take(brace.end);
    }

    /// Opens a block if the next line is indented under a node that takes children.
    fn forgotten_brace(&mut self, node: &mut Node) {
        let next = self.look_ahead(Self::skip_lines);
        if !(next.kind.is_word() && self.is_indented_under(next.start, node.range.start) && self.takes_children(node)) {
            return;
        }
        self.balance.count_unopened();
        let end = node.range.end;
        let error = self.error(Code::MisplacedBrace, node.range.clone(), "this block is never opened");
        let error = error.with_help("end the line with an opening brace, `{`");
        self.report(error.with_edit(end..end, " {", !node.damaged));
        self.block(node, self.at..self.at, Contents::Children(Context::Menu));
    }

    fn brace_on_its_own(&mut self, brace: Token, last: Option<&mut Node>) {
        let error = self.error(Code::MisplacedBrace, brace.range(), "this `{` belongs to no node");
        let Some(node) = last.filter(|node| node.blocks.is_empty()) else {
            self.report(error.with_help("a block follows a node on the same line, as in `menu \"File\" {`"));
            self.block(&mut Node::new(Word::unread(brace.range())), brace.range(), Contents::Ignored);
            return;
        };
        let error = error.with_help("the line above ends its node, so put the brace on the same line");
        let end = node.range.end;
        let comment_is_between = self.text[end..brace.start].contains(|c: char| !c.is_whitespace() && c != ';');
        self.report(if comment_is_between {
            error.with_edit(end..end, " {", !node.damaged).with_edit(brace.range(), "", true)
        } else {
            error.with_edit(end..brace.start, " ", !node.damaged)
        });
        self.block(node, brace.range(), Contents::Children(self.context_of(node)));
    }

    fn property_on_its_own(&mut self, key: Token, node: &mut Node) {
        let end = node.range.end;
        let error = self.error(Code::BadProperty, key.range(), "this property belongs to no node");
        let error = error.with_help("keep a node on one line, or end the line above with a backslash, `\\`");
        let is_next_line = self.source.line_of(end) + 1 == self.source.line_of(key.start);
        let certain = is_next_line && !node.damaged && !self.text[end..key.start].contains(';');
        self.report(error.with_edit(end..end, " \\", certain));
        self.entries(node, self.context_of(node));
    }
}
