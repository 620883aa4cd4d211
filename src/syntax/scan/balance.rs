//! How far a file's braces are from matching.

use std::cmp::Ordering;

/// Counting braces says how many are missing, but only indentation says where. So a first pass over
/// the file counts, and a second looks for the place of each.
#[derive(Clone, Copy, Default)]
pub(super) struct Balance {
    /// Blocks that this pass has found no `}` for.
    unclosed: usize,
    /// Closing braces that this pass has found no `{` for.
    unopened: usize,
    /// What the first pass counted. None during that pass.
    counted: Option<Surplus>,
}

/// Which kind of brace there are too many of, and by how many.
#[derive(Clone, Copy)]
enum Surplus {
    Opening(usize),
    Closing(usize),
}

impl Balance {
    /// What a second pass begins with, if this one found that the braces don't match.
    pub fn for_second_pass(self) -> Option<Self> {
        let surplus = match self.unclosed.cmp(&self.unopened) {
            Ordering::Greater => Surplus::Opening(self.unclosed - self.unopened),
            Ordering::Less => Surplus::Closing(self.unopened - self.unclosed),
            Ordering::Equal => return None,
        };
        Some(Self { counted: Some(surplus), ..Self::default() })
    }

    pub fn count_unclosed(&mut self) {
        self.unclosed += 1;
    }

    pub fn count_unopened(&mut self) {
        self.unopened += 1;
    }

    /// Whether a block that is never closed has yet to be found.
    pub fn lacks_closing_brace(self) -> bool {
        matches!(self.counted, Some(Surplus::Opening(surplus)) if self.unclosed < self.unopened + surplus)
    }

    /// Whether a `}` that closes nothing has yet to be found.
    pub fn has_spare_closing_brace(self) -> bool {
        matches!(self.counted, Some(Surplus::Closing(surplus)) if self.unopened < self.unclosed + surplus)
    }
}
