//! The letter that chooses a row together with Alt.

use std::fmt;

/// A small letter or a digit that one key types without an accent key or an input method.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, serde::Serialize)]
pub struct AccessKey(char);

impl AccessKey {
    /// The runtime's `letters.dart` has the same set: ASCII, and the plain Greek, Cyrillic, Armenian,
    /// Hebrew, Arabic, Persian, Thai and Georgian letters.
    pub fn new(character: char) -> Option<Self> {
        let mut lowered = character.to_lowercase();
        let small = lowered.next().filter(|_| lowered.len() == 0)?;
        let is_typeable = matches!(
            small,
            'a'..='z' | '0'..='9' | '\u{3b1}'..='\u{3c9}' | '\u{430}'..='\u{44f}' | '\u{561}'..='\u{586}'
                | '\u{5d0}'..='\u{5ea}' | '\u{621}'..='\u{63a}' | '\u{641}'..='\u{64a}' | '\u{e01}'..='\u{e2e}'
                | '\u{67e}' | '\u{686}' | '\u{6a9}' | '\u{6af}' | '\u{6cc}' | '\u{10d0}'..='\u{10f0}'
        );
        is_typeable.then_some(Self(small))
    }

    pub fn character(self) -> char {
        self.0
    }

    /// Those that a label has, in order and with repeats.
    pub fn all_in(label: &str) -> impl Iterator<Item = Self> {
        label.chars().filter_map(Self::new)
    }

    /// Whether a label has this letter, or is of the kind that gets one in brackets, as `ファイル(F)` does.
    pub fn suits(self, label: &str) -> bool {
        let takes_any = Self::all_in(label).next().is_none() || label.contains(needs_input_method);
        takes_any || Self::all_in(label).any(|letter| letter == self)
    }
}

/// Whether it is a letter of an Indian script, or of Chinese, Japanese or Korean.
pub fn needs_input_method(character: char) -> bool {
    character.is_alphabetic() && matches!(character, '\u{900}'..='\u{dff}' | '\u{1100}'..='\u{11ff}' | '\u{2e80}'..)
}

impl fmt::Display for AccessKey {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}
