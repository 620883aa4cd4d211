//! The one type for everything that menuc has to say about a menu bar, and its renderings.

mod code;
pub mod explain;
pub mod fix;
pub mod lines;
mod related;
pub mod suggest;
pub mod terminal;
pub mod wording;

use std::fmt;
use std::ops::Range;

pub use code::{Code, Severity};
pub use fix::{Certainty, Edit, Fix};
pub use related::Related;

use crate::error::Error;
use crate::source::{Placements, Span};

/// A mistake, or something that a host would drop in silence.
///
/// It displays as `file:line:column: severity[code]: message`.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Diagnostic {
    pub(crate) code: Code,
    pub(crate) message: Box<str>,
    pub(crate) help: Option<Box<str>>,
    pub(crate) span: Span,
    pub(crate) label: Option<&'static str>,
    /// The other places of a clash, each with what to say there.
    pub(crate) related: Vec<(Span, &'static str)>,
    pub(crate) fix: Option<Box<Fix>>,
}

impl Diagnostic {
    pub(crate) fn new(code: Code, span: &Span, message: impl Into<Box<str>>) -> Self {
        Self {
            code,
            message: message.into(),
            help: None,
            span: span.clone(),
            label: None,
            related: Vec::new(),
            fix: None,
        }
    }

    pub(crate) fn with_help(mut self, help: impl Into<Box<str>>) -> Self {
        self.help = Some(help.into());
        self
    }

    pub(crate) fn with_label(mut self, label: &'static str) -> Self {
        self.label = Some(label);
        self
    }

    pub(crate) fn with_related(mut self, span: &Span, label: &'static str) -> Self {
        self.related.push((span.clone(), label));
        self
    }

    pub(crate) fn with_edit(mut self, range: Range<usize>, text: impl Into<String>, certainty: Certainty) -> Self {
        let more = Fix { edits: vec![Edit { range, text: text.into() }], certainty };
        match &mut self.fix {
            Some(fix) => fix.join(more),
            None => self.fix = Some(Box::new(more)),
        }
        self
    }

    /// An edit that replaces the reported text.
    pub(crate) fn with_replacement(self, text: impl Into<String>, certainty: Certainty) -> Self {
        let range = self.span.range.clone();
        self.with_edit(range, text, certainty)
    }

    /// A certain fix that replaces the reported text.
    pub(crate) fn with_fix(self, text: impl Into<String>) -> Self {
        self.with_replacement(text, Certainty::Certain)
    }

    /// A replacement for the reported text that only an editor offers.
    pub(crate) fn with_guess(self, text: impl Into<String>) -> Self {
        self.with_replacement(text, Certainty::Guess)
    }

    /// Its stable name, for `menuc explain` and `allow=`.
    pub fn code(&self) -> &'static str {
        self.code.name()
    }

    /// Whether it stops the build.
    pub fn severity(&self) -> Severity {
        self.code.severity()
    }

    /// What is wrong.
    pub fn message(&self) -> &str {
        &self.message
    }

    /// What to do about it.
    pub fn help(&self) -> Option<&str> {
        self.help.as_deref()
    }

    /// Its file, relative to the working folder when it is below that.
    pub fn file(&self) -> &str {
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

    /// The whole text of its file, as UTF-8 and without a byte order mark. Ranges count its bytes.
    pub fn source_text(&self) -> &str {
        &self.span.source.text
    }

    /// The part of [`source_text`](Self::source_text) that it is about, which may be empty.
    pub fn range(&self) -> Range<usize> {
        self.span.range.clone()
    }

    /// The edits that would mend it, if menuc knows of any.
    pub fn fix(&self) -> Option<&Fix> {
        self.fix.as_deref()
    }

    /// The other places that it concerns, such as where a shortcut was first used.
    pub fn related(&self) -> impl Iterator<Item = Related<'_>> {
        self.related.iter().map(|(span, message)| Related { span, message })
    }

    /// For a command that can't go on with the file that this is about.
    pub(crate) fn to_error(&self) -> Error {
        let (line, column) = self.span.position();
        Error::new(format!("{}:{line}:{column}: {}", self.file(), self.message()))
            .with_help(self.help().unwrap_or_default())
    }

    /// Moves its places from pieces of files to the files.
    pub(crate) fn locate(&mut self, placements: &Placements) {
        let span = placements.locate(&self.span);
        let shift = span.range.start - self.span.range.start;
        self.span = span;
        for (related, _) in &mut self.related {
            *related = placements.locate(related);
        }
        for edit in self.fix.iter_mut().flat_map(|fix| &mut fix.edits) {
            edit.range = edit.range.start + shift..edit.range.end + shift;
        }
    }

    pub(crate) fn certain_fix(&self) -> Option<&Fix> {
        self.fix.as_deref().filter(|fix| fix.is_certain())
    }

    pub(crate) fn is_error(&self) -> bool {
        self.severity() == Severity::Error
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&lines::short(self))
    }
}
