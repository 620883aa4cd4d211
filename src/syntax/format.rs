//! The formatter. It works on tokens, so it changes only the space between them.

use std::sync::Arc;

use super::lexer::{self, Kind, Token};
use super::{Lexicon, Literals, parse};
use crate::diagnostic::Diagnostic;
use crate::source::Source;

const INDENT: &str = "    ";

/// The file in the one style, or its syntax errors.
pub fn format(source: &Arc<Source>, lexicon: Lexicon) -> Result<String, Vec<Diagnostic>> {
    let (_, errors) = parse(source, lexicon, &mut Literals::default());
    if !errors.is_empty() {
        return Err(errors);
    }
    let tokens: Vec<_> = lexer::tokens(&source.text).filter(|token| token.kind != Kind::Space).collect();
    // The first line ending outside a string or comment, since those are left as they are.
    let newline = tokens
        .iter()
        .filter(|token| token.kind == Kind::Newline)
        .map(|token| &source.text[token.range()])
        .find(|ending| ending.starts_with(['\r', '\n']));
    let mut printer = Printer { text: &source.text, newline: newline.unwrap_or("\n"), ..Printer::default() };
    let spread = spread_blocks(&tokens);
    for (index, &token) in tokens.iter().enumerate() {
        printer.print(token, spread[index], tokens.get(index + 1).map_or(Kind::End, |next| next.kind));
    }
    if !printer.output.is_empty() {
        printer.output.push_str(printer.newline);
    }
    Ok(printer.output)
}

/// Marks the `{` of each block that the author spread over lines. The others stay on one line.
fn spread_blocks(tokens: &[Token]) -> Vec<bool> {
    let mut spread = vec![false; tokens.len()];
    let mut open = Vec::new();
    for (index, token) in tokens.iter().enumerate() {
        match token.kind {
            Kind::OpenBrace => open.push(index),
            Kind::CloseBrace => drop(open.pop()),
            Kind::Newline => open.iter().for_each(|&brace| spread[brace] = true),
            _ => {}
        }
    }
    spread
}

#[derive(Default)]
struct Printer<'a> {
    text: &'a str,
    newline: &'a str,
    output: String,
    /// For each open block, whether it is spread over lines.
    blocks: Vec<bool>,
    /// The last token printed.
    last: Option<Kind>,
    /// Line ends seen since then.
    breaks: usize,
    /// The next word must begin a line, though a comment may come first.
    wants_line: bool,
    /// The line ends in a `{`, so no blank line follows it.
    opens_block: bool,
    /// The line's node goes on in the next line, after a `\`.
    continued: bool,
    /// A node has begun and not yet ended.
    in_node: bool,
}

impl Printer<'_> {
    fn print(&mut self, token: Token, spread: bool, next: Kind) {
        let in_spread = self.blocks.last().copied().unwrap_or(true);
        match token.kind {
            Kind::Newline => {
                self.breaks += 1;
                self.in_node &= self.continued && self.breaks == 1;
            }
            // Lines separate nodes, except inside a one-line block.
            Kind::Semicolon if in_spread && !self.continued => {
                self.wants_line |= self.in_node;
                self.in_node = false;
            }
            Kind::Semicolon if !self.continued && (!self.in_node || next == Kind::CloseBrace) => {}
            Kind::CloseBrace => {
                self.blocks.pop();
                if in_spread {
                    self.breaks = if self.continued { self.breaks.clamp(1, 2) } else { 1 };
                }
                self.write(token);
                self.in_node = true;
            }
            kind => {
                self.write(token);
                if kind == Kind::OpenBrace {
                    self.blocks.push(spread);
                    (self.wants_line, self.opens_block) = (spread, spread);
                }
                if !matches!(kind, Kind::LineComment | Kind::BlockComment | Kind::Backslash) {
                    self.in_node = !matches!(kind, Kind::OpenBrace | Kind::Semicolon);
                }
            }
        }
    }

    fn write(&mut self, token: Token) {
        let is_comment = matches!(token.kind, Kind::LineComment | Kind::BlockComment);
        if self.wants_line && !is_comment {
            self.breaks = self.breaks.max(1);
        }
        match self.last {
            None => {}
            Some(_) if self.breaks > 0 => {
                let most = if std::mem::take(&mut self.opens_block) { 1 } else { 2 };
                self.output.push_str(&self.newline.repeat(self.breaks.min(most)));
                let hangs = self.continued && self.in_node && self.breaks == 1 && token.kind != Kind::CloseBrace;
                self.output.push_str(&INDENT.repeat(self.blocks.len() + usize::from(hangs)));
                (self.wants_line, self.continued) = (false, false);
            }
            Some(last) if is_comment || has_space_between(last, token.kind) => self.output.push(' '),
            Some(_) => {}
        }
        let text = &self.text[token.range()];
        self.output.push_str(if token.kind == Kind::LineComment { text.trim_end() } else { text });
        self.continued |= token.kind == Kind::Backslash;
        (self.last, self.breaks) = (Some(token.kind), 0);
    }
}

fn has_space_between(left: Kind, right: Kind) -> bool {
    let clings_to_left = matches!(right, Kind::Equals | Kind::Semicolon | Kind::CloseParen);
    let clings_to_right = matches!(left, Kind::Equals | Kind::OpenParen | Kind::CloseParen);
    !clings_to_left && !clings_to_right && (left, right) != (Kind::OpenBrace, Kind::CloseBrace)
}
