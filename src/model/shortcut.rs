//! Shortcuts, and the parser for their spellings.

use std::fmt;
use std::str::FromStr;

use unicode_normalization::UnicodeNormalization;

use super::{Key, Modifiers};
use crate::diagnostic::wording::is_invisible;

/// Modifiers and one key.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Shortcut {
    pub modifiers: Modifiers,
    pub key: Key,
}

/// Why a text is not a shortcut. The words are in lower case.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum ShortcutError {
    NoKey,
    /// Several key presses, as in `cmd+k cmd+s`.
    Sequence,
    TwoKeys,
    RepeatedModifier(String),
    UnknownModifier(String),
    UnknownKey(String),
    /// `cmd-s` or `cmd s`, with what was plainly meant.
    WrongJoiner(Shortcut),
}

impl Shortcut {
    /// One that stands in a table of menuc's own.
    pub fn known(spelling: &str) -> Self {
        spelling.parse().expect("the tables hold shortcuts")
    }

    /// How menuc itself writes it: `cmd+shift+s`.
    pub fn spelling(self) -> String {
        let mut names: Vec<_> = self.modifiers.held().map(|modifier| modifier.name.to_owned()).collect();
        if self.modifiers.has(Modifiers::COMMAND | Modifiers::META) {
            names.rotate_right(1);
        }
        names.push(self.key.name());
        names.join("+")
    }

    fn from_words(text: &str) -> Result<Self, ShortcutError> {
        let words = words(text);
        let mut modifiers = Modifiers::default();
        let mut key = None;
        for (index, &word) in words.iter().enumerate() {
            let is_last = index + 1 == words.len();
            match (Modifiers::named(word).filter(|_| word != "^" || !is_last), Key::named(word)) {
                (Some(modifier), _) if modifiers.with_synonyms().has(modifier) => {
                    return Err(ShortcutError::RepeatedModifier(word.into()));
                }
                (Some(modifier), _) => modifiers = modifiers.with(modifier),
                (None, Some(_)) if key.is_some() => return Err(ShortcutError::TwoKeys),
                (None, Some(found)) => key = Some(found),
                (None, None) if word.is_empty() => return Err(ShortcutError::NoKey),
                (None, None) if is_last && key.is_none() => return Err(ShortcutError::UnknownKey(word.into())),
                (None, None) => return Err(ShortcutError::UnknownModifier(word.into())),
            }
        }
        key.map(|key| Self { modifiers, key }).ok_or(ShortcutError::NoKey)
    }
}

/// Splits at `+` and after modifier glyphs. A `+` where a word should begin is the plus key.
fn words(text: &str) -> Vec<&str> {
    let mut words = Vec::new();
    let mut rest = text.trim();
    while let Some(first) = rest.chars().next() {
        let is_glyph = matches!(first, '⌃' | '⌥' | '⇧' | '⌘' | '^');
        let length = if is_glyph || first == '+' { first.len_utf8() } else { rest.find('+').unwrap_or(rest.len()) };
        words.push(rest[..length].trim_end());
        rest = rest[length..].trim_start();
        if let Some(after) = rest.strip_prefix('+').filter(|after| !(is_glyph && after.is_empty())) {
            rest = after.trim_start();
            if rest.is_empty() {
                words.push("");
            }
        }
    }
    words
}

impl FromStr for Shortcut {
    type Err = ShortcutError;

    fn from_str(text: &str) -> Result<Self, ShortcutError> {
        // Glyphs are often pasted with a variation selector, and macOS types `ö` as two code points.
        let visible = text.chars().filter(|&character| !is_invisible(character));
        let lower = |character: char| character.to_lowercase().next().unwrap_or(character);
        let text: String =
            if text.is_ascii() { visible.map(lower).collect() } else { visible.nfc().map(lower).collect() };
        Self::from_words(&text).map_err(|error| explain(&text).unwrap_or(error))
    }
}

impl Shortcut {
    fn is_press(text: &str) -> bool {
        Self::from_words(text).is_ok() || Self::from_words(text.trim_end_matches(',')).is_ok()
    }
}

/// Recognises the habits of other tools in a text that didn't parse.
fn explain(text: &str) -> Option<ShortcutError> {
    let presses: Vec<_> = text.split_whitespace().flat_map(|press| press.split_inclusive(',')).collect();
    if presses.len() > 1 && presses.iter().all(|press| Shortcut::is_press(press)) {
        return Some(ShortcutError::Sequence);
    }
    let last = text.trim_end().char_indices().next_back()?.0;
    let modifiers: Vec<_> = text[..last].split(['-', ' ', '_']).filter(|word| !word.is_empty()).collect();
    let joiner = if text[..last].ends_with(['-', ' ', '_']) { "+" } else { "" };
    Shortcut::from_words(&[&modifiers.join("+"), joiner, &text[last..]].concat()).ok().map(ShortcutError::WrongJoiner)
}

/// As an Apple menu shows it: `⇧⌘S`.
impl fmt::Display for Shortcut {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.modifiers.held().try_for_each(|modifier| f.write_str(modifier.glyph))?;
        self.key.fmt(f)
    }
}
