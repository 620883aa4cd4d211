//! The formatter. It works on tokens, so it changes only the space between them.

use std::sync::Arc;

use super::lexer::{Kind, Token};
use super::{Lexicon, Literals, parse};
use crate::diagnostic::Diagnostic;
use crate::source::Source;

const INDENT: &str = "    ";

/// The file in the one style, or its syntax errors.
pub fn format(source: &Arc<Source>, lexicon: Lexicon) -> Result<String, Vec<Diagnostic>> {
    let (document, errors) = parse(source, lexicon, &mut Literals::default());
    if !errors.is_empty() {
        return Err(errors);
    }
    let tokens: Vec<_> = document.strings.tokens(&source.text).filter(|token| token.kind != Kind::Space).collect();
    // The first line ending outside a string or comment, since those are left as they are.
    let newline = tokens
        .iter()
        .filter(|token| token.kind == Kind::Newline)
        .map(|token| &source.text[token.range()])
        .find(|ending| ending.starts_with(['\r', '\n']));
    let mut printer = Printer { text: &source.text, newline: newline.unwrap_or("\n"), ..Printer::default() };
    let layouts = layouts(&tokens);
    for (index, &token) in tokens.iter().enumerate() {
        let next = tokens.get(index + 1).map_or(Kind::End, |next| next.kind);
        match token.kind {
            Kind::Newline => printer.end_line(),
            Kind::Semicolon if !printer.is_continued => printer.semicolon(token, next),
            Kind::OpenBrace => printer.open_block(token, layouts[index]),
            Kind::CloseBrace => printer.close_block(token),
            _ => printer.print(token),
        }
    }
    if !printer.output.is_empty() {
        printer.output.push_str(printer.newline);
    }
    Ok(printer.output)
}

/// How the author laid a block out, which the formatter keeps.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Layout {
    OneLine,
    Spread,
}

/// The layout of each block, at the index of its `{`.
fn layouts(tokens: &[Token]) -> Vec<Layout> {
    let mut layouts = vec![Layout::OneLine; tokens.len()];
    let mut open = Vec::new();
    for (index, token) in tokens.iter().enumerate() {
        match token.kind {
            Kind::OpenBrace => open.push(index),
            Kind::CloseBrace => drop(open.pop()),
            Kind::Newline => open.iter().for_each(|&brace| layouts[brace] = Layout::Spread),
            _ => {}
        }
    }
    layouts
}

/// What the line being printed has come to.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Line {
    /// More may follow on it.
    #[default]
    Open,
    /// Its node has ended, so only a comment may follow on it.
    EndsNode,
    /// It opens a spread block, so only a comment may follow on it, and no blank line after it.
    OpensBlock,
}

#[derive(Default)]
struct Printer<'a> {
    text: &'a str,
    newline: &'a str,
    output: String,
    open_blocks: Vec<Layout>,
    /// The last token printed.
    last: Option<Kind>,
    /// Line ends seen since then.
    breaks: usize,
    line: Line,
    /// The line has a `\`, so its node goes on in the next.
    is_continued: bool,
    /// A node has begun and not yet ended.
    is_in_node: bool,
}

impl Printer<'_> {
    /// The layout of the innermost block. The file itself counts as spread.
    fn layout(&self) -> Layout {
        self.open_blocks.last().copied().unwrap_or(Layout::Spread)
    }

    fn end_line(&mut self) {
        self.breaks += 1;
        self.is_in_node = self.node_goes_on();
    }

    /// Whether the line after the breaks seen so far is more of the same node.
    fn node_goes_on(&self) -> bool {
        self.is_in_node && self.is_continued && self.breaks == 1
    }

    /// Lines separate nodes, so a semicolon stays only between two nodes of a one-line block.
    fn semicolon(&mut self, token: Token, next: Kind) {
        if !self.is_in_node {
            return;
        }
        if self.layout() == Layout::Spread {
            self.line = Line::EndsNode;
            self.is_in_node = false;
        } else if next != Kind::CloseBrace {
            self.print(token);
        }
    }

    fn open_block(&mut self, brace: Token, layout: Layout) {
        self.print(brace);
        self.open_blocks.push(layout);
        if layout == Layout::Spread {
            self.line = Line::OpensBlock;
        }
    }

    fn close_block(&mut self, brace: Token) {
        if self.layout() == Layout::Spread {
            // After a `\`, it is the blank line that ends the node.
            self.breaks = if self.is_continued { self.breaks.clamp(1, 2) } else { 1 };
        }
        self.open_blocks.pop();
        self.print(brace);
    }

    fn print(&mut self, token: Token) {
        self.space_before(token.kind);
        let text = &self.text[token.range()];
        self.output.push_str(if token.kind == Kind::LineComment { text.trim_end() } else { text });
        self.last = Some(token.kind);
        self.breaks = 0;
        match token.kind {
            Kind::LineComment | Kind::BlockComment => {}
            Kind::Backslash => self.is_continued = true,
            Kind::OpenBrace | Kind::Semicolon => self.is_in_node = false,
            _ => self.is_in_node = true,
        }
    }

    fn space_before(&mut self, next: Kind) {
        let Some(last) = self.last else { return };
        let is_comment = matches!(next, Kind::LineComment | Kind::BlockComment);
        if self.line != Line::Open && !is_comment {
            self.breaks = self.breaks.max(1);
        }
        if self.breaks > 0 {
            self.begin_line(next);
        } else if is_comment || has_space_between(last, next) {
            self.output.push(' ');
        }
    }

    fn begin_line(&mut self, first: Kind) {
        let most_breaks = if self.line == Line::OpensBlock { 1 } else { 2 };
        self.output.push_str(&self.newline.repeat(self.breaks.min(most_breaks)));
        let hangs = self.node_goes_on() && first != Kind::CloseBrace;
        self.output.push_str(&INDENT.repeat(self.open_blocks.len() + usize::from(hangs)));
        self.line = Line::Open;
        self.is_continued = false;
    }
}

fn has_space_between(left: Kind, right: Kind) -> bool {
    let clings_to_left = matches!(right, Kind::Equals | Kind::Semicolon | Kind::CloseParen);
    let clings_to_right = matches!(left, Kind::Equals | Kind::OpenParen | Kind::CloseParen);
    !clings_to_left && !clings_to_right && (left, right) != (Kind::OpenBrace, Kind::CloseBrace)
}
