//! The rules for words that must be known before the kdl crate is asked, or that it gets wrong.

use std::ops::Range;

use crate::syntax::Version;
use crate::syntax::lexer::{self, Kind, is_forbidden, is_newline, is_space};

pub const TRIPLE: &str = r#"""""#;

pub fn seems_sound(word: &str, version: Version) -> bool {
    let is_allowed = version == Version::One || !word.contains(is_forbidden);
    is_allowed
        && match (lexer::token(word, 0).kind, version) {
            (Kind::Raw, Version::One) | (Kind::LegacyRaw, Version::Two) => false,
            (Kind::LegacyRaw, _) => true,
            (Kind::Raw, _) => lines_are_sound(word.trim_matches('#')),
            (Kind::Quoted, Version::One) => !word.starts_with(TRIPLE) && bad_escape(word, version).is_none(),
            (Kind::Quoted, _) => bad_escape(word, version).is_none() && lines_are_sound(&without_escaped_space(word)),
            _ => !word.strip_prefix('#').unwrap_or(word).contains(['/', '[', ']', '#']),
        }
}

/// Whether only KDL 1 allows a quoted string, because it runs over lines or escapes a slash.
pub fn is_legacy_string(word: &str) -> bool {
    (word.contains(is_newline) || word.contains(r"\/"))
        && seems_sound(word, Version::One)
        && !seems_sound(word, Version::Two)
}

/// Whether only KDL 1 allows a bare name, such as `a#b`, `.5` or `inf`.
pub fn is_legacy_name(word: &str) -> bool {
    let unsigned = word.strip_prefix(['+', '-']).unwrap_or(word);
    let begins_with_digit = |text: &str| text.starts_with(|first: char| first.is_ascii_digit());
    let is_refused_by_two = word.contains('#')
        || matches!(word, "inf" | "-inf" | "nan")
        || unsigned.strip_prefix('.').is_some_and(begins_with_digit);
    is_refused_by_two
        && !begins_with_digit(unsigned)
        && !word.contains(['"', '/', '<', '>', '[', ']', ','])
        && !word.contains(is_forbidden)
}

/// KDL's numbers have no limit, and the kdl crate's have.
pub fn is_number(word: &str) -> bool {
    fn unsigned(text: &str) -> &str {
        text.strip_prefix(['+', '-']).unwrap_or(text)
    }
    let are_digits = |text: &str, radix: u32| {
        text.starts_with(|first: char| first.is_digit(radix))
            && text.chars().all(|each| each == '_' || each.is_digit(radix))
    };
    let word = unsigned(word);
    for (prefix, radix) in [("0x", 16), ("0o", 8), ("0b", 2)] {
        if let Some(digits) = word.strip_prefix(prefix) {
            return are_digits(digits, radix);
        }
    }
    let (mantissa, exponent) = word.split_once(['e', 'E']).unwrap_or((word, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, "0"));
    [whole, fraction, unsigned(exponent)].iter().all(|part| are_digits(part, 10))
}

/// The first backslash, and the character after it, that make no escape.
pub fn bad_escape(word: &str, version: Version) -> Option<Range<usize>> {
    let mut characters = word.char_indices();
    while let Some((at, _)) = characters.find(|(_, character)| *character == '\\') {
        let (_, escaped) = characters.next()?;
        let is_known = match escaped {
            '"' | '\\' | 'b' | 'f' | 'n' | 'r' | 't' => true,
            '/' => version == Version::One,
            'u' => is_code_point(&word[at + 2..]),
            _ => version == Version::Two && (escaped == 's' || escaped.is_whitespace()),
        };
        if !is_known {
            return Some(at..at + 1 + escaped.len_utf8());
        }
    }
    None
}

fn is_code_point(rest: &str) -> bool {
    let Some(after) = rest.strip_prefix('{') else { return false };
    let digits = after.bytes().take(6).take_while(u8::is_ascii_hexdigit).count();
    after[digits..].starts_with('}')
        && u32::from_str_radix(&after[..digits], 16).ok().and_then(char::from_u32).is_some()
}

/// KDL 2 removes a backslash and the space after it before it looks at a string's lines.
fn without_escaped_space(word: &str) -> String {
    let (mut kept, mut rest) = (String::new(), word);
    while let Some((before, after)) = rest.split_once('\\') {
        kept.push_str(before);
        rest = after.trim_start();
        if rest.len() == after.len() {
            kept.push('x');
            rest = after.strip_prefix(['\\', '"']).unwrap_or(after);
        }
    }
    kept + rest
}

/// Whether a string is on one line, or a block whose lines are indented as far as its last.
fn lines_are_sound(string: &str) -> bool {
    let Some(body) = string.strip_prefix(TRIPLE) else { return !string.contains(is_newline) };
    let Some((lines, indent)) = body.strip_suffix(TRIPLE).and_then(|body| body.rsplit_once(is_newline)) else {
        return false;
    };
    let is_blank = |line: &str| line.chars().all(is_space);
    body.starts_with(is_newline)
        && is_blank(indent)
        && lines.split(is_newline).all(|line| line.starts_with(indent) || is_blank(line))
}
