//! The edits that diagnostics carry, and applying them.

use std::collections::BTreeMap;
use std::ops::Range;

/// Edits to a diagnostic's own file that would mend it.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Fix {
    pub(crate) edits: Vec<Edit>,
    pub(super) certainty: Certainty,
}

/// Whether an edit may be made without asking.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Certainty {
    /// The author may have meant something else, so only an editor offers it.
    Guess,
    /// The author can have meant nothing else, so `check --fix` makes it.
    Certain,
}

impl Certainty {
    pub fn certain_if(has_one_meaning: bool) -> Self {
        if has_one_meaning { Self::Certain } else { Self::Guess }
    }
}

/// One replacement in a file.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Edit {
    pub(crate) range: Range<usize>,
    pub(crate) text: String,
}

impl Fix {
    /// Whether the author can have meant nothing else. `menuc check --fix` applies only these; any
    /// other is a guess, for a person to accept.
    pub fn is_certain(&self) -> bool {
        self.certainty == Certainty::Certain
    }

    /// Its edits, in the order of the file. They don't overlap, and belong together.
    pub fn edits(&self) -> &[Edit] {
        &self.edits
    }

    /// Appends edits that come later in the file. The result is certain only if both fixes are.
    pub(crate) fn join(&mut self, later: Self) {
        self.edits.extend(later.edits);
        self.certainty = self.certainty.min(later.certainty);
    }
}

impl Edit {
    /// The bytes to replace in the diagnostic's [`source_text`](super::Diagnostic::source_text).
    /// An empty range inserts.
    pub fn range(&self) -> Range<usize> {
        self.range.clone()
    }

    /// What to put there.
    pub fn text(&self) -> &str {
        &self.text
    }
}

/// `text` with as many of `fixes` as don't touch one another, and how many that was.
///
/// A fix is applied whole or not at all.
pub fn apply<'a>(text: &str, fixes: impl IntoIterator<Item = &'a Fix>) -> (String, usize) {
    let mut taken: BTreeMap<usize, &Edit> = BTreeMap::new();
    let mut applied = 0;
    for fix in fixes {
        let touches_another = |edit: &Edit| {
            let nearest = taken.range(..=edit.range.end).next_back();
            nearest.is_some_and(|(_, other)| other.range.end >= edit.range.start)
        };
        if !fix.edits.iter().any(touches_another) {
            taken.extend(fix.edits.iter().map(|edit| (edit.range.start, edit)));
            applied += 1;
        }
    }

    (edited(text, taken.into_values()), applied)
}

/// `text` after `edits`, which are in order.
pub fn edited<'a>(text: &str, edits: impl IntoIterator<Item = &'a Edit>) -> String {
    let mut fixed = String::with_capacity(text.len());
    let mut copied = 0;
    for edit in edits {
        fixed.extend([&text[copied..edit.range.start.max(copied)], &edit.text]);
        copied = copied.max(edit.range.end);
    }
    fixed + &text[copied..]
}
