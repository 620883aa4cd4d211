//! Writing text as KDL.

use super::Version;
use super::lexer::{is_forbidden, is_newline};

/// The words that KDL 2 reserves, and writes with a `#`.
pub const KEYWORDS: [&str; 6] = ["true", "false", "null", "inf", "-inf", "nan"];

/// What word processors and other languages put around text.
pub const FOREIGN_QUOTES: [char; 14] = ['“', '”', '„', '‟', '‘', '’', '‚', '\'', '`', '´', '«', '»', '＂', '″'];

/// Whether `text` is a shortcut that lacks only its key, so that punctuation after it is the key.
pub fn awaits_key(text: &str) -> bool {
    text.ends_with(['+', '⌘', '⇧', '⌥', '⌃']) && !text.ends_with("++") && text != "+"
}

/// `text` as a quoted string that both versions of KDL read alike.
pub fn quoted(text: &str) -> String {
    let mut string = String::from('"');
    for character in text.chars() {
        match character {
            '"' | '\\' => string.extend(['\\', character]),
            '\t' => string.push(character),
            // KDL allows the controls past ASCII, but a terminal acts on them.
            _ if character.is_control() || is_forbidden(character) || is_newline(character) => {
                string.extend(character.escape_unicode());
            }
            _ => string.push(character),
        }
    }
    string + "\""
}

/// `text` as a value: bare if it is a plain name and the version allows that.
pub fn value(text: &str, version: Version) -> String {
    let is_plain = text.starts_with(|first: char| first.is_ascii_alphabetic())
        && text.bytes().all(|byte| byte.is_ascii_alphanumeric() || b".-_".contains(&byte))
        && !KEYWORDS.contains(&text);
    if is_plain && version == Version::Two { text.to_owned() } else { quoted(text) }
}

/// The boolean that people mean by a word such as `yes` or `True`.
pub fn meant_boolean(word: &str) -> Option<bool> {
    match word.trim_start_matches('#').to_ascii_lowercase().as_str() {
        "true" | "yes" | "y" | "on" | "1" => Some(true),
        "false" | "no" | "n" | "off" | "0" => Some(false),
        _ => None,
    }
}

/// `text` in place of the value spelt `original`: quoted if that was.
pub fn like(original: &str, text: &str) -> String {
    value(text, if original.contains('"') { Version::One } else { Version::Two })
}
