//! Places in source text.

use std::fmt;
use std::ops::Range;
use std::sync::Arc;

use super::{Columns, Source};

/// A run of bytes in a file. It holds its file, so whatever has a span can be reported as it is.
#[derive(Clone)]
pub struct Span {
    pub source: Arc<Source>,
    pub range: Range<usize>,
}

impl Span {
    pub fn text(&self) -> &str {
        &self.source.text[self.range.clone()]
    }

    /// The line and column where it begins, both from 1.
    pub fn position(&self) -> (usize, usize) {
        let (line, column) = self.source.position(self.range.start, Columns::Characters);
        (line + 1, column + 1)
    }

    pub fn shares_file_with(&self, other: &Self) -> bool {
        self.source.path == other.source.path
    }

    pub fn with<T>(self, value: T) -> Spanned<T> {
        Spanned { value, span: self }
    }
}

impl PartialEq for Span {
    fn eq(&self, other: &Self) -> bool {
        self.range == other.range && self.shares_file_with(other)
    }
}

impl Eq for Span {}

impl fmt::Debug for Span {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}@{:?}", self.source.name, self.range)
    }
}

/// A value and where it was written.
#[derive(Debug, Clone)]
pub struct Spanned<T> {
    pub value: T,
    pub span: Span,
}
