//! Closed sets of words.

use strum::VariantArray;

/// A closed set of words, which parsing, suggestions, completion and hover all read.
pub trait Vocabulary: Copy + VariantArray + Into<&'static str> {
    /// What one of them is called in a message.
    const NOUN: &str;
    const ALL: &[Self] = Self::VARIANTS;

    fn name(self) -> &'static str {
        self.into()
    }

    /// A sentence for completion and hover.
    fn about(self) -> String;

    /// Another accepted spelling.
    fn alias(self) -> Option<&'static str> {
        None
    }

    fn named(word: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|each| each.name() == word || each.alias() == Some(word))
    }

    fn names() -> impl Iterator<Item = &'static str> {
        Self::ALL.iter().map(|each| each.name())
    }
}
