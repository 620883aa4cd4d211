//! Finds the nodes of a file within the limits, and carries on after a slip as if it were mended.

mod balance;
mod blocks;
mod braces;
mod entries;
mod quotes;
mod slips;

use std::ops::Range;
use std::sync::Arc;

use balance::Balance;

use super::Lexicon;
use super::lexer::{self, Kind, Strings, Token};
use super::tree::Node;
use crate::diagnostic::wording::cited;
use crate::diagnostic::{Certainty, Code, Diagnostic};
use crate::source::{Source, limits};

/// Past a limit there are no nodes, and that is the only diagnostic.
pub fn scan(source: &Arc<Source>, lexicon: Lexicon, strings: Strings) -> (Vec<Node>, Vec<Diagnostic>) {
    let mut scanner = Scanner::new(source, lexicon, strings, Balance::default());
    if source.text.len() > limits::WORDS {
        // Counted first, so that a file past the limit costs no tree and no diagnostics.
        let counts = |token: &Token| token.kind.is_word() || matches!(token.kind, Kind::OpenBrace | Kind::CloseBrace);
        if let Some(token) = strings.tokens(&source.text).filter(counts).nth(limits::WORDS) {
            scanner.too_many_words(token.start);
        }
    }
    let mut nodes = scanner.top_level();
    if let Some(balance) = scanner.balance.for_second_pass().filter(|_| scanner.refusal.is_none()) {
        drop(nodes);
        scanner = Scanner::new(source, lexicon, strings, balance);
        nodes = scanner.top_level();
    }
    match scanner.refusal {
        Some(refusal) => (Vec::new(), vec![refusal]),
        None => (nodes, scanner.diagnostics),
    }
}

/// How much the scanner may assume about the text that it is in.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Context {
    /// The nodes are the lexicon's, so slips that are legal KDL, such as curly quotes, are caught too.
    Menu,
    /// Inside an unknown node, or one that is commented out, where those may be meant.
    AnyKdl,
}

impl Context {
    /// The context of what follows a `/-`, if there was one.
    fn unless_slashdashed(self, slashdashed: bool) -> Self {
        if slashdashed { Self::AnyKdl } else { self }
    }
}

struct Scanner<'a> {
    source: &'a Arc<Source>,
    lexicon: Lexicon,
    strings: Strings,
    text: &'a str,
    at: usize,
    /// Most tokens are looked at several times.
    peeked: Token,
    depth: usize,
    words: usize,
    balance: Balance,
    diagnostics: Vec<Diagnostic>,
    /// How many diagnostics there were before the current node.
    earlier: usize,
    /// A string or comment ran to the end of the file, and took any closing braces with it.
    end_swallowed: bool,
    refusal: Option<Diagnostic>,
}

impl<'a> Scanner<'a> {
    fn new(source: &'a Arc<Source>, lexicon: Lexicon, strings: Strings, balance: Balance) -> Self {
        Self {
            source,
            lexicon,
            strings,
            text: &source.text,
            at: 0,
            peeked: strings.token(&source.text, 0),
            depth: 0,
            words: 0,
            balance,
            diagnostics: Vec::new(),
            earlier: 0,
            end_swallowed: false,
            refusal: None,
        }
    }

    fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    fn peek(&mut self) -> Token {
        if self.peeked.start != self.at {
            self.peeked = self.strings.token(self.text, self.at);
        }
        self.peeked
    }

    /// Moves to `end`, past something that counts towards the limits.
    fn take(&mut self, end: usize) {
        let start = self.at;
        self.at = end;
        self.words += 1;
        if self.refusal.is_some() {
            self.at = self.text.len();
        } else if self.words > limits::WORDS {
            self.too_many_words(start);
        }
    }

    fn too_many_words(&mut self, at: usize) {
        self.refuse(
            at,
            format!("this file has more than {} names and values", limits::WORDS),
            "split it, or check that it is a menu file",
        );
    }

    fn refuse(&mut self, at: usize, message: String, help: &str) {
        if self.refusal.is_none() {
            self.refusal = Some(self.error(Code::Limit, at..at, message).with_help(help));
        }
        self.at = self.text.len();
    }

    fn error(&self, code: Code, range: Range<usize>, message: impl Into<Box<str>>) -> Diagnostic {
        Diagnostic::new(code, &self.source.span(range), message)
    }

    /// The same habit twice in one node, such as a comma after each property, is one slip.
    fn report(&mut self, diagnostic: Diagnostic) {
        match self.diagnostics[self.earlier..].last_mut() {
            Some(last) if last.message == diagnostic.message => {
                if let (Some(fix), Some(more)) = (&mut last.fix, diagnostic.fix) {
                    fix.join(*more);
                }
            }
            _ => self.diagnostics.push(diagnostic),
        }
    }

    /// Reports the next token, and gives up on the rest of the node's line.
    fn unexpected(&mut self, help: &str) {
        let token = self.peek();
        let message = match token.kind {
            Kind::Newline | Kind::End => "the line ends too soon".to_owned(),
            _ => format!("{} makes no sense here", cited(&self.text[token.range()])),
        };
        self.report(self.error(Code::Syntax, token.range(), message).with_help(help));
        self.skip_node();
    }

    fn skip_node(&mut self) {
        let mut token = self.peek();
        while !token.kind.ends_node() && token.kind != Kind::OpenBrace {
            self.take(token.end);
            token = self.peek();
        }
    }

    /// Skips what separates the words of a node, and returns the token after it.
    fn skip_space(&mut self) -> Token {
        loop {
            let token = self.peek();
            match token.kind {
                Kind::Space => self.at = token.end,
                Kind::BlockComment => {
                    if !token.closed {
                        let error =
                            self.error(Code::Syntax, token.start..token.start + 2, "this comment is never closed");
                        self.report(error.with_help("end it with `*/`; comments nest, so each `/*` needs its own"));
                        self.end_swallowed = true;
                    }
                    self.at = token.end;
                }
                Kind::Backslash => match self.continuation(token.end) {
                    Some(end) => self.at = end,
                    None => return token,
                },
                _ => return token,
            }
        }
    }

    /// Where the next line begins, if only space and comments follow a backslash.
    fn continuation(&self, mut at: usize) -> Option<usize> {
        loop {
            let token = lexer::token(self.text, at);
            match token.kind {
                Kind::Space | Kind::BlockComment | Kind::LineComment if token.closed => at = token.end,
                Kind::Newline | Kind::End => return Some(token.end),
                _ => return None,
            }
        }
    }

    /// The token that `skip` would stop at, without moving.
    fn look_ahead(&mut self, skip: fn(&mut Self) -> Token) -> Token {
        let (at, reported) = (self.at, self.diagnostics.len());
        let token = skip(self);
        self.at = at;
        self.diagnostics.truncate(reported);
        token
    }

    /// Skips line ends too.
    fn skip_lines(&mut self) -> Token {
        loop {
            let token = self.skip_space();
            if !matches!(token.kind, Kind::Newline | Kind::LineComment) {
                return token;
            }
            self.at = token.end;
        }
    }

    /// Takes a `/-` and the space after it. One with nothing to comment out is reported.
    fn slashdash(&mut self) -> bool {
        let token = self.peek();
        if token.kind != Kind::Slashdash {
            return false;
        }
        self.take(token.end);
        let followed = !self.skip_lines().kind.ends_node();
        if !followed {
            let error = self.error(Code::Syntax, token.range(), "this `/-` has nothing to comment out");
            self.report(error.with_help("remove it, or put it before a node, a property or a block"));
        }
        followed
    }

    /// Takes a comment in another language's style, to the end of its line.
    fn foreign_comment(&mut self, context: Context) -> bool {
        let legal_marker = || slips::legal_marker(self.rest(), self.lexicon).filter(|_| context == Context::Menu);
        let Some(marker) = slips::hash_marker(self.rest()).or_else(legal_marker) else { return false };
        let error = self.error(
            Code::WrongComment,
            self.at..self.at + marker.len(),
            format!("{} doesn't begin a comment in KDL", cited(marker)),
        );
        self.report(error.with_help("comments begin with //").with_guess("//"));
        self.take(self.at + lexer::line(self.rest()).len());
        true
    }

    /// Takes a comma, and says whether another node follows it on the line.
    fn comma(&mut self) -> bool {
        let after = &self.rest()[1..];
        let parts_nodes = slips::begins_node(after, self.lexicon);
        let mended = match (parts_nodes, lexer::is_boundary(after)) {
            (true, _) => ";",
            (false, true) => "",
            (false, false) => " ",
        };
        let error = self.error(Code::StrayComma, self.at..self.at + 1, "KDL has no commas");
        let help = "remove the comma: properties are separated by spaces, and nodes by line ends or `;`";
        // Before a further value it may be part of the text, as in `Hello, world`.
        let is_separator = parts_nodes || !slips::begins_argument(after) || self.text[..self.at].ends_with('"');
        self.report(error.with_help(help).with_replacement(mended, Certainty::certain_if(is_separator)));
        self.take(self.at + 1);
        parts_nodes
    }
}
