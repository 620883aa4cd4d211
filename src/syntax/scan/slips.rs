//! Recognises habits from other languages.

use crate::syntax::Lexicon;
use crate::syntax::lexer::{Kind, Token, is_space, line, nearby, token};
use crate::syntax::quote::{KEYWORDS, awaits_key};

/// Where in its node a word stands.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum WordPosition {
    Name,
    FirstArgument,
    /// A later argument, or the key of a property.
    Argument,
    Value,
}

/// The hashes at the start of `rest`, if they begin neither a keyword nor a raw string.
pub fn hash_marker(rest: &str) -> Option<&str> {
    let after = rest.strip_prefix('#')?.trim_start_matches('#');
    let is_keyword =
        |keyword: &&str| after.strip_prefix(keyword).is_some_and(|then| !then.starts_with(char::is_alphanumeric));
    (!after.starts_with('"') && !KEYWORDS.iter().any(is_keyword)).then(|| &rest[..rest.len() - after.len()])
}

/// The marker of a comment in Lua, HTML or Lisp at the start of `rest`. KDL has uses for these too,
/// so it is one only if words follow that KDL could not take there.
pub fn legal_marker(rest: &str, lexicon: Lexicon) -> Option<&str> {
    let marker = ["-- ", "<!--", "; ", ";; "].into_iter().find(|marker| rest.starts_with(marker))?.trim_end();
    let after = if marker.starts_with(';') { &rest[marker.len()..] } else { &rest[next(rest).end..] };
    let is_whole = next(rest).end > marker.len() && line(nearby(rest)).trim_end().ends_with("-->");
    (is_whole || begins_argument(after) && !begins_node(after, lexicon)).then_some(marker)
}

/// The first token of `rest` that isn't space, or as much of it as is nearby.
fn next(rest: &str) -> Token {
    let rest = nearby(rest);
    token(rest, rest.len() - rest.trim_start_matches(is_space).len())
}

/// Whether a node's name comes next on this line.
pub fn begins_node(rest: &str, lexicon: Lexicon) -> bool {
    (lexicon.is_node)(&rest[next(rest).range()])
}

/// Whether a word and its `=` come next on this line.
pub fn begins_property(rest: &str) -> bool {
    let word = next(rest);
    word.kind.is_word() && next(&rest[word.end..]).kind == Kind::Equals
}

/// Whether a value without a name comes next on this line.
pub fn begins_argument(rest: &str) -> bool {
    next(rest).kind.is_word() && !begins_property(rest)
}

/// A property's name followed by something in place of `=`.
pub struct WrongSign<'a> {
    pub name: &'a str,
    pub sign: &'static str,
    /// How much text comes before the value.
    pub length: usize,
}

pub fn wrong_sign(rest: &str, lexicon: Lexicon) -> Option<WrongSign<'_>> {
    let unquoted = rest.strip_prefix('"').unwrap_or(rest);
    let length = unquoted.bytes().take_while(|byte| byte.is_ascii_alphanumeric() || *byte == b'-').count();
    let after = if rest.starts_with('"') { unquoted[length..].strip_prefix('"')? } else { &unquoted[length..] };
    let after = after.trim_start_matches(is_space);
    let sign = [":=", ":", "==", "=>"].into_iter().find(|sign| after.starts_with(sign))?;
    let name = &unquoted[..length];
    let value = after[sign.len()..].trim_start_matches(is_space);
    // With no value after it, the end of the sign is itself the value, as in `shortcut=>`.
    let next_word = &value[next(value).range()];
    let next_key = next_word.split('"').nth(1).unwrap_or(next_word);
    let has_value = next(value).kind.is_word() && !((lexicon.is_property)(next_key) && begins_property(value));
    ((lexicon.is_property)(name) && has_value).then_some(WrongSign { name, sign, length: rest.len() - value.len() })
}

/// How much of a bare word comes before a comma that was meant as a separator.
pub fn before_comma(word: &str, after: &str, place: WordPosition) -> usize {
    let is_separator = |&comma: &usize| {
        let before = &word[..comma];
        // A caret is Control, unless a plus before it makes it the key.
        let is_key = awaits_key(before) || before.ends_with('^') && !before.ends_with("+^");
        let is_last = comma + 1 == word.len();
        comma > 0 && !is_key && (is_last || place == WordPosition::Value && after.starts_with('='))
    };
    word.rfind(',').filter(is_separator).unwrap_or(word.len())
}
