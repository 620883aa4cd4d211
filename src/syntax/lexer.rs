//! The tokens of KDL 1 and 2. Any text has them, and lexing can begin at any character.

use std::ops::Range;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Space,
    Newline,
    LineComment,
    BlockComment,
    Backslash,
    Slashdash,
    OpenBrace,
    CloseBrace,
    OpenParen,
    CloseParen,
    Semicolon,
    Equals,
    /// Anything unquoted, legal or not.
    Bare,
    Quoted,
    /// KDL 2's `#"…"#`.
    Raw,
    /// KDL 1's `r#"…"#`.
    LegacyRaw,
    End,
}

#[derive(Debug, Clone, Copy)]
pub struct Token {
    pub kind: Kind,
    pub start: usize,
    pub end: usize,
    /// False for a string or comment that never ends.
    pub closed: bool,
}

impl Kind {
    pub fn is_word(self) -> bool {
        matches!(self, Self::Bare | Self::Quoted | Self::Raw | Self::LegacyRaw)
    }

    pub fn ends_node(self) -> bool {
        matches!(self, Self::Newline | Self::LineComment | Self::Semicolon | Self::CloseBrace | Self::End)
    }
}

impl Token {
    pub fn range(self) -> Range<usize> {
        self.start..self.end
    }
}

pub fn is_newline(character: char) -> bool {
    matches!(character, '\n'..='\r' | '\u{85}' | '\u{2028}' | '\u{2029}')
}

pub fn is_space(character: char) -> bool {
    character.is_whitespace() && !is_newline(character)
}

/// What KDL 2 allows nowhere in a file, not even in a string.
pub fn is_forbidden(character: char) -> bool {
    matches!(
        character,
        '\0'..='\u{8}' | '\u{e}'..='\u{1f}' | '\u{7f}' | '\u{200e}' | '\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' | '\u{feff}'
    )
}

/// Whether a word may end just before `rest`.
pub fn is_boundary(rest: &str) -> bool {
    rest.chars().next().is_none_or(|next| next.is_whitespace() || matches!(next, ';' | '{' | '}'))
        || begins_comment(rest)
}

fn begins_comment(rest: &str) -> bool {
    matches!(rest.as_bytes(), [b'/', b'/' | b'*' | b'-', ..])
}

/// The start of `rest` up to the end of its line.
pub fn line(rest: &str) -> &str {
    &rest[..rest.find(is_newline).unwrap_or(rest.len())]
}

/// The start of `rest`, short enough that looking ahead from every word stays linear.
pub fn nearby(rest: &str) -> &str {
    &rest[..rest.floor_char_boundary(512)]
}

/// What to make of a quoted string that is still open at the end of its line.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Strings {
    /// It lacks its closing quote, unless the next quote looks like one.
    Wary,
    /// It runs on to the next quote, as in KDL 1.
    RunOn,
}

impl Strings {
    pub fn tokens(self, text: &str) -> impl Iterator<Item = Token> {
        let all = std::iter::successors(Some(self.token(text, 0)), move |last| Some(self.token(text, last.end)));
        all.take_while(|token| token.kind != Kind::End)
    }

    pub fn token(self, text: &str, start: usize) -> Token {
        lex(text, start, self)
    }
}

pub fn tokens(text: &str) -> impl Iterator<Item = Token> {
    Strings::Wary.tokens(text)
}

/// The token that begins at `start`.
pub fn token(text: &str, start: usize) -> Token {
    Strings::Wary.token(text, start)
}

fn lex(text: &str, start: usize, strings: Strings) -> Token {
    let rest = &text[start..];
    let hashes = |from: usize| rest[from..].bytes().take_while(|&byte| byte == b'#').count();
    let quote_at = |at: usize| rest.as_bytes().get(at) == Some(&b'"');
    let (kind, length) = match (rest.as_bytes(), rest.chars().next()) {
        (_, None) => (Kind::End, Ok(0)),
        ([b'\r', b'\n', ..], _) => (Kind::Newline, Ok(2)),
        (_, Some(first)) if is_newline(first) => (Kind::Newline, Ok(first.len_utf8())),
        (_, Some(first)) if is_space(first) => (Kind::Space, Ok(rest.len() - rest.trim_start_matches(is_space).len())),
        ([b'/', b'/', ..], _) => (Kind::LineComment, Ok(line(rest).len())),
        ([b'/', b'*', ..], _) => (Kind::BlockComment, block_comment(rest)),
        ([b'/', b'-', ..], _) => (Kind::Slashdash, Ok(2)),
        ([b'\\', ..], _) => (Kind::Backslash, Ok(1)),
        ([b'{', ..], _) => (Kind::OpenBrace, Ok(1)),
        ([b'}', ..], _) => (Kind::CloseBrace, Ok(1)),
        ([b'(', ..], _) => (Kind::OpenParen, Ok(1)),
        ([b')', ..], _) => (Kind::CloseParen, Ok(1)),
        ([b';', ..], _) => (Kind::Semicolon, Ok(1)),
        ([b'=', ..], _) => (Kind::Equals, Ok(1)),
        ([b'"', ..], _) => (Kind::Quoted, quoted(rest, strings)),
        ([b'#', ..], _) if quote_at(hashes(0)) => (Kind::Raw, raw(rest, hashes(0))),
        ([b'r', ..], _) if quote_at(1 + hashes(1)) => {
            (Kind::LegacyRaw, through(rest, hashes(1) + 2, "\"", hashes(1), true))
        }
        _ => (Kind::Bare, Ok(bare(rest))),
    };
    let (Ok(taken) | Err(taken)) = length;
    Token { kind, start, end: start + taken, closed: length.is_ok() }
}

/// A token's length, as an error if it was never closed.
type Length = Result<usize, usize>;

fn bare(rest: &str) -> usize {
    let ends = |&(at, character): &(usize, char)| match character {
        'a'..='z' => false,
        '{' | '}' | '(' | ')' | ';' | '=' | '"' | '\\' => true,
        '/' => begins_comment(&rest[at..]),
        _ => character.is_whitespace(),
    };
    rest.char_indices().find(ends).map_or(rest.len(), |(at, _)| at)
}

fn block_comment(rest: &str) -> Length {
    let (mut depth, mut at) = (0_usize, 0);
    while at < rest.len() {
        match rest.as_bytes()[at..] {
            [b'/', b'*', ..] => (depth, at) = (depth + 1, at + 2),
            [b'*', b'/', ..] if depth == 1 => return Ok(at + 2),
            [b'*', b'/', ..] => (depth, at) = (depth - 1, at + 2),
            _ => at += 1,
        }
    }
    Err(rest.len())
}

fn opens_lines(rest: &str) -> bool {
    rest.strip_prefix(r#"""""#).is_some_and(|after| after.starts_with(is_newline))
}

fn quoted(rest: &str, strings: Strings) -> Length {
    let quotes = if opens_lines(rest) { r#"""""# } else { "\"" };
    let is_wary = strings == Strings::Wary && quotes.len() == 1;
    let mut characters = rest.char_indices().skip(quotes.len()).peekable();
    while let Some((at, character)) = characters.next() {
        match character {
            '\\' if characters.next().is_some_and(|(_, escaped)| escaped.is_whitespace()) => {
                while characters.next_if(|(_, next)| next.is_whitespace()).is_some() {}
            }
            '"' if rest[at..].starts_with(quotes) => return Ok(at + quotes.len()),
            _ if is_newline(character) && is_wary && !closes_later(&rest[at..]) => return Err(at),
            _ => {}
        }
    }
    Err(rest.len())
}

/// KDL 1 lets a string run over lines. It has, if the next quote looks like an end and not a start.
fn closes_later(rest: &str) -> bool {
    nearby(rest).find('"').is_some_and(|at| is_boundary(&rest[at + 1..]) && !rest[..at].ends_with([' ', '=']))
}

fn raw(rest: &str, hashes: usize) -> Length {
    let quotes = if opens_lines(&rest[hashes..]) { r#"""""# } else { "\"" };
    through(rest, hashes + quotes.len(), quotes, hashes, quotes.len() > 1)
}

/// The length of a raw string whose body begins at `from`.
fn through(rest: &str, from: usize, quotes: &str, hashes: usize, over_lines: bool) -> Length {
    for (at, character) in rest[from..].char_indices().map(|(at, character)| (from + at, character)) {
        if is_newline(character) && !over_lines {
            return Err(at);
        }
        let closes = |after: &str| after.bytes().take(hashes).take_while(|&byte| byte == b'#').count() == hashes;
        if character == '"' && rest[at..].strip_prefix(quotes).is_some_and(closes) {
            return Ok(at + quotes.len() + hashes);
        }
    }
    Err(rest.len())
}
