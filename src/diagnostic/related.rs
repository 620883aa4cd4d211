//! The other places of a clash, as the library's users see them.

use std::ops::Range;

use crate::source::Span;

/// Another place that a diagnostic concerns. It may be in another file.
#[derive(Debug, Clone, Copy)]
pub struct Related<'a> {
    pub(super) span: &'a Span,
    pub(super) message: &'a str,
}

impl<'a> Related<'a> {
    /// What to say there, such as "first used here".
    pub fn message(&self) -> &'a str {
        self.message
    }

    /// Its file, relative to the working folder when it is below that.
    pub fn file(&self) -> &'a str {
        &self.span.source.name
    }

    /// Its line, from 1.
    pub fn line(&self) -> usize {
        self.span.position().0
    }

    /// Its column, in characters from 1.
    pub fn column(&self) -> usize {
        self.span.position().1
    }

    /// Its bytes in the text of its file, as UTF-8 and without a byte order mark.
    pub fn range(&self) -> Range<usize> {
        self.span.range.clone()
    }
}
