//! What the backslashes were meant as, in a string where some make no escape.

use super::grammar::bad_escape;
use crate::diagnostic::Certainty;
use crate::syntax::Version;

/// The quoted string `word` with every such backslash mended.
pub fn mended(word: &str, version: Version) -> (String, Certainty) {
    if is_windows_path(word) {
        return (word.replace('\\', r"\\"), Certainty::Certain);
    }
    let mut mended = String::with_capacity(word.len());
    let mut certainty = Certainty::Certain;
    let mut rest = word;
    while let Some(escape) = bad_escape(rest, version) {
        mended.push_str(&rest[..escape.start]);
        rest = &rest[escape.start..];
        if let Some((character, after)) = json_escape(rest) {
            mended.extend(character.escape_unicode());
            // `\u1F600` is more likely one emoji than a Greek letter and a zero.
            if rest.starts_with(r"\u1") && after.starts_with(|next: char| next.is_ascii_hexdigit()) {
                certainty = Certainty::Guess;
            }
            rest = after;
        } else {
            certainty = Certainty::Guess;
            rest = &rest[1..];
            // Other languages escape these, and the backslash is no part of the text.
            if !rest.starts_with(['\'', '/', '$']) {
                mended.push_str(r"\\");
            }
        }
    }
    (mended + rest, certainty)
}

/// A path such as `"C:\temp\data"`, whose author has escaped nothing.
fn is_windows_path(word: &str) -> bool {
    let is_drive = |(at, _): (usize, &str)| matches!(word.as_bytes()[..at], [.., b'"' | b' ', letter] if letter.is_ascii_uppercase());
    word.match_indices(r":\").any(is_drive) && ![r"\\", r"\u{", "\\\""].iter().any(|escape| word.contains(escape))
}

/// The character of a `\u2026`, or of a pair of surrogates written so, and the text after it.
fn json_escape(text: &str) -> Option<(char, &str)> {
    let (first, after) = code_unit(text)?;
    if let Some(character) = char::from_u32(first.into()) {
        return Some((character, after));
    }
    let (second, after) = code_unit(after)?;
    Some((char::decode_utf16([first, second]).next()?.ok()?, after))
}

fn code_unit(text: &str) -> Option<(u16, &str)> {
    let (digits, after) = text.strip_prefix(r"\u")?.split_at_checked(4)?;
    let unit = u16::from_str_radix(digits, 16).ok().filter(|_| !digits.starts_with('+'))?;
    Some((unit, after))
}
