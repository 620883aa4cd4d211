//! Typed values from the words of a KDL file, for menus and for `menuc.kdl` alike.

use std::ops::Range;
use std::sync::Arc;

use crate::diagnostic::suggest::{self, Suggestion};
use crate::diagnostic::wording::{cited, list};
use crate::diagnostic::{Certainty, Code, Diagnostic};
use crate::model::{Platform, Platforms, Vocabulary};
use crate::source::{Source, Span, Spanned};
use crate::syntax::{Value, Version, Word, quote};

/// Reads the words of one file, and gathers what is wrong with them.
pub struct Reader<'a> {
    pub source: &'a Arc<Source>,
    pub version: Version,
    /// The parser's diagnostics come first and keep their order, because words refer to them by index.
    pub diagnostics: Vec<Diagnostic>,
}

/// Adds "did you mean" with its edit, or else the list of what is known.
pub fn suggesting<'a>(
    error: Diagnostic,
    range: Range<usize>,
    near: Option<Suggestion>,
    known: impl Iterator<Item = &'a str>,
) -> Diagnostic {
    match near {
        Some(near) => {
            error.with_help(format!("did you mean `{}`?", near.name)).with_edit(range, near.name, near.certainty())
        }
        None => error.with_help(format!("use {}", list(known.map(cited), "or"))),
    }
}

impl Reader<'_> {
    pub fn span(&self, word: &Word) -> Span {
        self.source.span(word.range.clone())
    }

    pub fn report(&mut self, diagnostic: Diagnostic) {
        self.diagnostics.push(diagnostic);
    }

    /// Reports a word's fault, unless the word has been reported for its syntax.
    pub fn reject<T>(&mut self, word: &Word, diagnostic: Diagnostic) -> Option<T> {
        if !word.mended {
            self.report(diagnostic);
        }
        None
    }

    /// `what` names the value in a message.
    pub fn text(&mut self, word: &Word, what: &str) -> Option<Spanned<Arc<str>>> {
        let span = self.span(word);
        let found = match word.value.as_ref()? {
            Value::Text(text) => return Some(span.with(Arc::clone(text))),
            Value::Number => "a number",
            Value::Boolean(_) => "a boolean",
            Value::Null => "null",
        };
        let error = Diagnostic::new(Code::WrongType, &span, format!("the {what} must be text, not {found}"));
        let string = quote::quoted(span.text().trim_start_matches('#'));
        let error = error.with_help(format!("if you mean the text, put it in quotes: {}", cited(&string)));
        if let Some(report) = self.report_as_boolean(word) {
            let help = format!("write {}", cited(&string));
            *report =
                Diagnostic::new(Code::MissingQuotes, &span, format!("{} needs quotes to be text", cited(span.text())))
                    .with_help(help)
                    .with_guess(string);
            return None;
        }
        self.reject(word, error.with_replacement(string, Certainty::certain_if(word.value == Some(Value::Number))))
    }

    pub fn boolean(&mut self, word: &Word, property: &str) -> Option<Spanned<bool>> {
        let span = self.span(word);
        if let Value::Boolean(value) = word.value.as_ref()? {
            let keyword = self.version.boolean(*value);
            if let Some(report) = self.report_as_boolean(word) {
                *report = Diagnostic { fix: None, ..report.clone() }.with_fix(keyword);
            }
            return Some(span.with(*value));
        }
        let [yes, no] = [true, false].map(|value| self.version.boolean(value));
        let error = Diagnostic::new(
            Code::WrongType,
            &span,
            format!("`{property}` takes {yes} or {no}, not {}", cited(span.text())),
        );
        let error =
            match quote::meant_boolean(word.text().unwrap_or(span.text())).map(|value| self.version.boolean(value)) {
                Some(keyword) => error.with_help(format!("write {property}={keyword}")).with_fix(keyword),
                None => error.with_help(format!("write {property}={yes} or {property}={no}")),
            };
        self.reject(word, error)
    }

    /// The parser's report on a word that it took for a misspelt boolean. That was a guess, since
    /// only the property says whether `n` is a key or a no.
    fn report_as_boolean(&mut self, word: &Word) -> Option<&mut Diagnostic> {
        self.diagnostics.get_mut(word.report?).filter(|report| report.code == Code::WrongKeyword)
    }

    /// A word of a closed vocabulary.
    pub fn choice<T: Vocabulary>(&mut self, word: &Word) -> Option<Spanned<T>> {
        let text = self.text(word, T::NOUN)?;
        Some(text.span.with(self.part(word, &text.value)?))
    }

    /// One of the names in a word that may hold several.
    fn part<T: Vocabulary>(&mut self, word: &Word, name: &str) -> Option<T> {
        T::named(name).or_else(|| {
            let error = Diagnostic::new(
                Code::UnknownValue,
                &self.span(word),
                format!("there is no {} called {}", T::NOUN, cited(name)),
            );
            let error = match self.find(word, name) {
                _ if name.contains(',') => error.with_help("separate names with spaces, not commas"),
                Some(range) => suggesting(error, range, suggest::nearest(name, T::names()), T::names()),
                None => suggesting(error, word.range.clone(), None, T::names()),
            };
            self.reject(word, error)
        })
    }

    /// Where `part` is spelt out in a word, if in just one place.
    pub fn find(&self, word: &Word, part: &str) -> Option<Range<usize>> {
        let spelling = self.source.text[word.range.clone()].to_ascii_lowercase();
        let part = part.to_ascii_lowercase();
        let at = spelling.find(&part).filter(|&at| spelling.rfind(&part) == Some(at))?;
        Some(word.range.start + at..word.range.start + at + part.len())
    }

    /// If any name is wrong, this gives no platforms, so that the node causes no further errors.
    pub fn platforms(&mut self, word: &Word) -> Platforms {
        let Some(text) = self.text(word, Platform::NOUN) else { return Platforms::NONE };
        let mut names = text.value.split_whitespace();
        let first = names.next().unwrap_or_default();
        [first]
            .into_iter()
            .chain(names)
            .map(|name| self.part::<Platform>(word, name))
            .collect::<Option<_>>()
            .unwrap_or(Platforms::NONE)
    }
}
