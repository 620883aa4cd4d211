//! Braces that are missing, spare or misplaced, and lines that have lost their node.

use super::blocks::{Contents, Owner};
use super::{Context, Scanner};
use crate::diagnostic::{Certainty, Code};
use crate::syntax::lexer::{self, Kind, Token};
use crate::syntax::tree::{Node, Word};

impl Scanner<'_> {
    /// The width of the space before `at`, if nothing else is before it on its line.
    pub(super) fn indent(&self, at: usize) -> Option<usize> {
        let before = self.text[..at].trim_end_matches(lexer::is_space);
        let width = self.text[before.len()..at].chars().map(|space| if space == '\t' { 4 } else { 1 }).sum();
        (before.is_empty() || before.ends_with(lexer::is_newline)).then_some(width)
    }

    /// Whether both places begin their lines, and the first is further in.
    fn is_indented_under(&self, inner: usize, outer: usize) -> bool {
        self.indent(inner).zip(self.indent(outer)).is_some_and(|(inner, outer)| inner > outer)
    }

    /// Whether a closing brace is known to be missing, and the indentation of `next` says here.
    pub(super) fn has_left(&self, owner: &Owner, nodes: &[Node], next: Token) -> bool {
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

    pub(super) fn closes(&mut self, owner: &Owner, nodes: &[Node], token: Token) -> bool {
        if &self.text[owner.brace.clone()] == "[" && &self.text[token.range()] == "]" {
            let error = self.error(Code::MisplacedBrace, owner.brace.clone(), "a block is written with braces");
            let error = error.with_help("write `{` and `}` in place of `[` and `]`");
            self.diagnostics.push(error.with_fix("{").with_edit(token.range(), "}", Certainty::Certain));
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

    pub(super) fn never_closed(&mut self, owner: &Owner, nodes: &[Node]) {
        if self.end_swallowed {
            return;
        }
        self.balance.count_unclosed();
        let line_end = self.line_end(nodes.last().map_or(owner.brace.end, |node| node.range.end));
        let line_start = self.text[..owner.start].trim_end_matches(lexer::is_space).len();
        let closing_line = [self.source.newline(), &self.text[line_start..owner.start], "}"].concat();
        let certainty = Certainty::certain_if(self.is_laid_out_as_block(owner, nodes));
        let error = self.error(Code::UnclosedBlock, owner.brace.clone(), "this block is never closed");
        let error = error.with_help("close it with `}` after its last child");
        self.diagnostics.push(error.with_edit(line_end..line_end, closing_line, certainty));
    }

    /// The first line end from `at` that is in no comment.
    fn line_end(&self, mut at: usize) -> usize {
        loop {
            let token = self.strings.token(self.text, at);
            if matches!(token.kind, Kind::Newline | Kind::End) {
                return at;
            }
            at = token.end;
        }
    }

    /// Whether the indentation leaves no doubt that these nodes, and no fewer, are the owner's.
    fn is_laid_out_as_block(&self, owner: &Owner, nodes: &[Node]) -> bool {
        let is_inside = |at: usize| self.indent(at).is_none() || self.is_indented_under(at, owner.start);
        // A brace as far out as the owner is the owner's, and then it is the child's that is missing.
        let is_child = |node: &Node| {
            let closing_brace = self.text[..node.range.end].strip_suffix('}').map(str::len);
            is_inside(node.range.start) && closing_brace.is_none_or(is_inside) && !node.damaged
        };
        nodes.last().is_some_and(|last| self.is_indented_under(last.range.start, owner.start))
            && nodes.iter().all(is_child)
    }

    pub(super) fn closes_nothing(&mut self, brace: Token) {
        self.balance.count_unopened();
        let error = self.error(Code::MisplacedBrace, brace.range(), "this `}` closes nothing");
        self.report(error.with_help("remove the brace, or open its block with `{`").with_guess(""));
        self.take(brace.end);
    }

    /// Opens a block if the next line is indented under a node that takes children.
    pub(super) fn forgotten_brace(&mut self, node: &mut Node) {
        let next = self.look_ahead(Self::skip_lines);
        if !(next.kind.is_word() && self.is_indented_under(next.start, node.range.start) && self.takes_children(node)) {
            return;
        }
        self.balance.count_unopened();
        let end = node.range.end;
        let certainty = Certainty::certain_if(!node.damaged && (self.lexicon.is_node)(&self.text[next.range()]));
        let error = self.error(Code::MisplacedBrace, node.range.clone(), "this block is never opened");
        let error = error.with_help("end the line with an opening brace, `{`");
        self.report(error.with_edit(end..end, " {", certainty));
        self.block(node, self.at..self.at, Contents::Children(Context::Menu));
    }

    pub(super) fn brace_on_its_own(&mut self, brace: Token, last: Option<&mut Node>) {
        let error = self.error(Code::MisplacedBrace, brace.range(), "this `{` belongs to no node");
        let Some(node) = last.filter(|node| node.blocks.is_empty()) else {
            self.report(error.with_help("a block follows a node on the same line, as in `menu \"File\" {`"));
            self.block(&mut Node::new(Word::unread(brace.range())), brace.range(), Contents::Ignored);
            return;
        };
        let error = error.with_help("the line above ends its node, so put the brace on the same line");
        let end = node.range.end;
        let certainty = Certainty::certain_if(self.takes_children(node) && self.may_go_on_at(node, brace.start));
        let comment_is_between = self.text[end..brace.start].contains(|c: char| !c.is_whitespace() && c != ';');
        self.report(if comment_is_between {
            error.with_edit(end..end, " {", certainty).with_replacement("", certainty)
        } else {
            error.with_edit(end..brace.start, " ", certainty)
        });
        self.block(node, brace.range(), Contents::Children(self.context_of(node)));
    }

    pub(super) fn property_on_its_own(&mut self, key: Token, node: &mut Node) {
        let end = node.range.end;
        let error = self.error(Code::BadProperty, key.range(), "this property belongs to no node");
        let error = error.with_help("keep a node on one line, or end the line above with a backslash, `\\`");
        // Level with the node, it may be a node of its own that lacks only its name, as `role=copy` would.
        let hangs = self.is_indented_under(key.start, node.range.start);
        self.report(error.with_edit(
            end..end,
            " \\",
            Certainty::certain_if(hangs && self.may_go_on_at(node, key.start)),
        ));
        self.entries(node, self.context_of(node));
    }

    /// Whether `at` is on the line after a sound node that its author has not ended.
    fn may_go_on_at(&self, node: &Node, at: usize) -> bool {
        let end = node.range.end;
        let is_next_line = self.source.line_of(end) + 1 == self.source.line_of(at);
        is_next_line && !node.damaged && !node.slashdashed && !self.text[end..at].trim_start().starts_with(';')
    }
}
