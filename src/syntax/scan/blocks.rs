//! Nodes and the braces around them.

use super::Scanner;
use super::slips::Place;
use crate::diagnostic::Code;
use crate::model::Vocabulary;
use crate::model::schema::NodeKind;
use crate::source::limits;
use crate::syntax::lexer::{self, Kind, Token};
use crate::syntax::tree::{Block, Node, Word};

/// The node whose block is being scanned.
#[derive(Clone, Copy)]
pub(super) struct Owner {
    /// Where the node begins.
    start: usize,
    brace: Token,
    in_menu: bool,
}

impl Scanner<'_> {
    /// The nodes up to the end of the owner's block, or of the file, and whether a brace ended them.
    pub(super) fn nodes(&mut self, owner: Option<Owner>) -> (Vec<Node>, bool) {
        let in_menu = owner.is_none_or(|owner| owner.in_menu);
        let mut nodes: Vec<Node> = Vec::new();
        loop {
            self.earlier = self.diagnostics.len();
            let token = self.skip_lines();
            if let Some(owner) = owner {
                if token.kind == Kind::End || self.has_left(owner, &nodes, token) {
                    self.never_closed(owner, nodes.last());
                    return (nodes, false);
                }
                if self.closes(owner, &nodes, token) {
                    self.take(token.end);
                    return (nodes, true);
                }
            }
            match (token.kind, nodes.last_mut()) {
                (Kind::End, _) => return (nodes, false),
                (Kind::Semicolon, _)
                    if owner.is_some() && self.indent(token.start).is_some() && self.foreign_comment(in_menu) => {}
                (Kind::Semicolon, _) => self.take(token.end),
                (Kind::CloseBrace, _) => self.closes_nothing(token),
                (Kind::OpenBrace, last) => self.brace_on_its_own(token, last),
                _ if self.foreign_comment(in_menu) => {}
                (Kind::Bare, Some(last)) if last.blocks.is_empty() && self.is_key(token) => {
                    self.property_on_its_own(token, last);
                }
                _ => nodes.extend(self.node(in_menu)),
            }
        }
    }

    fn node(&mut self, in_menu: bool) -> Option<Node> {
        let start = self.at;
        let slashdashed = self.slashdash();
        if self.peek().kind.ends_node() {
            return None;
        }
        let mut node = Node::new(Word::unread(start..start));
        node.slashdashed = slashdashed;
        match self.word(&mut node, Place::Name, in_menu) {
            Some(name) => node.name = name,
            None => (node.damaged, node.name.mended) = (true, true),
        }
        node.range.end = self.at;
        let in_menu = in_menu && !slashdashed && self.kind_of(&node).is_some();
        self.entries(&mut node, in_menu);
        if node.blocks.is_empty() && self.has_brace_to_spare() {
            self.forgotten_brace(&mut node);
        }
        Some(node)
    }

    fn is_key(&self, word: Token) -> bool {
        self.text[word.end..].starts_with('=') && NodeKind::named(&self.text[word.range()]).is_none()
    }

    pub(super) fn kind_of(&self, node: &Node) -> Option<NodeKind> {
        NodeKind::named(node.name.text().unwrap_or(&self.text[node.name.range.clone()]))
    }

    /// Scans the block that `brace` opens, and says whether it was closed.
    pub(super) fn block(&mut self, node: &mut Node, brace: Token, slashdashed: bool, in_menu: bool) -> bool {
        if self.depth == limits::DEPTH {
            let message = format!("blocks are nested more than {} deep", limits::DEPTH);
            self.refuse(brace.start, message, "look for missing closing braces above");
            return false;
        }
        self.take(brace.end);
        self.depth += 1;
        let (nodes, closed) =
            self.nodes(Some(Owner { start: node.range.start, brace, in_menu: in_menu && !slashdashed }));
        self.depth -= 1;
        node.range.end = if closed { self.at } else { nodes.last().map_or(brace.end, |last| last.range.end) };
        node.blocks.push(Block { nodes, slashdashed });
        closed
    }

    /// The width of the space before `at`, if nothing else is before it on its line.
    fn indent(&self, at: usize) -> Option<usize> {
        let before = self.text[..at].trim_end_matches(lexer::is_space);
        let width = self.text[before.len()..at].chars().map(|space| if space == '\t' { 4 } else { 1 }).sum();
        (before.is_empty() || before.ends_with(lexer::is_newline)).then_some(width)
    }

    /// Whether a closing brace is known to be missing, and the indentation of `next` says here.
    fn has_left(&self, owner: Owner, nodes: &[Node], next: Token) -> bool {
        if self.imbalance <= 0 || self.unclosed >= self.imbalance {
            return false;
        }
        let (Some(outer), Some(indent)) = (self.indent(owner.start), self.indent(next.start)) else { return false };
        match nodes.first() {
            _ if next.kind == Kind::CloseBrace => indent < outer,
            Some(first) => indent <= outer && self.indent(first.range.start).is_none_or(|inner| inner > outer),
            None => indent <= outer && &self.text[next.range()] == "menu",
        }
    }

    fn has_brace_to_spare(&self) -> bool {
        self.imbalance < 0 && self.unclosed > self.imbalance
    }

    fn closes(&mut self, owner: Owner, nodes: &[Node], token: Token) -> bool {
        if &self.text[owner.brace.range()] == "[" && &self.text[token.range()] == "]" {
            let error = self.error(Code::MisplacedBrace, owner.brace.range(), "a block is written with braces");
            let error = error.with_help("write `{` and `}` in place of `[` and `]`");
            self.diagnostics.push(error.with_fix("{").with_edit(token.range(), "}", true));
            return true;
        }
        let too_deep = || match self.indent(token.start) {
            Some(own) => self.indent(owner.start).is_some_and(|outer| own > outer),
            // It trails a node, in a block whose nodes have lines of their own.
            None => nodes.first().is_some_and(|first| self.indent(first.range.start).is_some()),
        };
        token.kind == Kind::CloseBrace && !(self.has_brace_to_spare() && too_deep())
    }

    fn never_closed(&mut self, owner: Owner, last: Option<&Node>) {
        if self.end_swallowed {
            return;
        }
        self.unclosed += 1;
        let end = last.map_or(owner.brace.end, |node| node.range.end);
        let error = self.error(Code::UnclosedBlock, owner.brace.range(), "this block is never closed");
        let rest_of_line = lexer::line(lexer::nearby(&self.text[end..]));
        let indent = &self.text[self.text[..owner.start].trim_end_matches(lexer::is_space).len()..owner.start];
        let (at, brace) = (end + rest_of_line.len(), format!("{}{indent}}}", self.source.newline()));
        let certain = last.is_some_and(|node| self.indent(node.range.start) > self.indent(owner.start));
        self.diagnostics.push(error.with_help("close it with `}` after its last child").with_edit(
            at..at,
            brace,
            certain,
        ));
    }

    fn closes_nothing(&mut self, brace: Token) {
        self.unclosed -= 1;
        let error = self.error(Code::MisplacedBrace, brace.range(), "this `}` closes nothing");
        self.report(error.with_help("remove the brace, or open its block with `{`").with_edit(
            brace.range(),
            "",
            false,
        ));
        self.take(brace.end);
    }

    /// Opens a block if there is a `}` to spare and the next line is indented under a menu.
    fn forgotten_brace(&mut self, node: &mut Node) {
        let next = self.look_ahead(Self::skip_lines);
        let indents = self.indent(node.range.start).zip(self.indent(next.start));
        if indents.is_some_and(|(outer, inner)| inner > outer)
            && next.kind.is_word()
            && self.kind_of(node).is_some_and(NodeKind::has_children)
        {
            self.unclosed -= 1;
            let end = node.range.end;
            let error = self.error(Code::MisplacedBrace, node.range.clone(), "this block is never opened");
            self.report(error.with_help("end the line with an opening brace, `{`").with_edit(
                end..end,
                " {",
                !node.damaged,
            ));
            self.block(node, Token { kind: Kind::OpenBrace, start: self.at, end: self.at, closed: true }, false, true);
        }
    }

    fn brace_on_its_own(&mut self, brace: Token, last: Option<&mut Node>) {
        let error = self.error(Code::MisplacedBrace, brace.range(), "this `{` belongs to no node");
        let Some(node) = last.filter(|node| node.blocks.is_empty()) else {
            self.report(error.with_help("a block follows a node on the same line, as in `menu \"File\" {`"));
            self.block(&mut Node::new(Word::unread(brace.range())), brace, true, false);
            return;
        };
        let error = error.with_help("the line above ends its node, so put the brace on the same line");
        let end = node.range.end;
        self.report(if self.text[end..brace.start].trim_matches(|c: char| c.is_whitespace() || c == ';').is_empty() {
            error.with_edit(end..brace.start, " ", !node.damaged)
        } else {
            error.with_edit(end..end, " {", !node.damaged).with_edit(brace.range(), "", true)
        });
        let in_menu = self.kind_of(node).is_some() && !node.slashdashed;
        self.block(node, brace, false, in_menu);
    }

    fn property_on_its_own(&mut self, key: Token, node: &mut Node) {
        let end = node.range.end;
        let error = self.error(Code::BadProperty, key.range(), "this property belongs to no node");
        let error = error.with_help("keep a node on one line, or end the line above with a backslash, `\\`");
        let is_next_line = self.source.line_of(end) + 1 == self.source.line_of(key.start);
        let certain = is_next_line && !node.damaged && !self.text[end..key.start].contains(';');
        self.report(error.with_edit(end..end, " \\", certain));
        let in_menu = self.kind_of(node).is_some() && !node.slashdashed;
        self.entries(node, in_menu);
    }
}
