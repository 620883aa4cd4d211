//! Diagnostics as miette reports.

use std::fmt::{self, Display};
use std::ops::Range;

use miette::{GraphicalReportHandler, GraphicalTheme, LabeledSpan, MietteError, SourceCode, SourceSpan, SpanContents};

use super::wording::{count, is_unprintable, printable};
use super::{Diagnostic, Severity};
use crate::error::Error;
use crate::invocation::menuc;
use crate::source::Span;

/// More reports than this scroll the first, and most useful, out of sight.
const MOST_REPORTS: usize = 20;

/// A line longer than this is not worth drawing.
const LONGEST_LINE: usize = 400;

/// The reports for a compilation. When there are too many to show, errors go first.
pub fn render(diagnostics: &[Diagnostic], colour: bool) -> String {
    let mut shown: Vec<_> = diagnostics.iter().collect();
    if shown.len() > MOST_REPORTS {
        shown.sort_by_key(|diagnostic| !diagnostic.is_error());
    }
    let mut text: String = shown.iter().take(MOST_REPORTS).map(|d| draw(&Report::of(d), colour) + "\n").collect();
    if let Some(rest @ 1..) = diagnostics.len().checked_sub(MOST_REPORTS) {
        text += &format!("… and {rest} more; `{} check --format short` lists them all\n", menuc());
    }
    text
}

/// "2 errors and 1 warning"
pub fn tally(diagnostics: &[Diagnostic]) -> String {
    let errors = diagnostics.iter().filter(|diagnostic| diagnostic.is_error()).count();
    match (errors, diagnostics.len() - errors) {
        (0, 0) => "no problems".to_owned(),
        (errors, 0) => count(errors, "error"),
        (0, warnings) => count(warnings, "warning"),
        (errors, warnings) => format!("{} and {}", count(errors, "error"), count(warnings, "warning")),
    }
}

pub fn render_error(error: &Error, colour: bool) -> String {
    let report =
        Report { message: printable(&error.to_string()), help: error.help().map(printable), ..Report::default() };
    draw(&report, colour)
}

fn draw(report: &Report, colour: bool) -> String {
    let theme = if colour { GraphicalTheme::unicode() } else { GraphicalTheme::unicode_nocolor() };
    let handler = GraphicalReportHandler::new_themed(theme).with_wrap_lines(false).with_show_related_as_nested(true);
    let mut text = String::new();
    handler.render_report(&mut text, report).expect("excerpts hold their labels");
    text.trim_start_matches('\n').to_owned()
}

/// The lines around a span, with control characters replaced byte for byte so that offsets hold.
pub fn excerpt_text(span: &Span, range: Range<usize>) -> String {
    let original = &span.source.text[range];
    let stand_in = |(at, character): (usize, char)| match character {
        '\r' if !original[at..].starts_with("\r\n") => '\n',
        '\t' | '\n' | '\r' => character,
        _ if is_unprintable(character) => ['?', '¿', '\u{fffd}'][character.len_utf8() - 1],
        _ => character,
    };
    original.char_indices().map(stand_in).collect()
}

#[derive(Debug, Default)]
struct Report {
    code: Option<&'static str>,
    severity: miette::Severity,
    message: String,
    help: Option<String>,
    excerpt: Option<Excerpt>,
    labels: Vec<LabeledSpan>,
    /// miette draws one file a report, so places further off are reports of their own.
    elsewhere: Vec<Report>,
}

impl Report {
    fn of(diagnostic: &Diagnostic) -> Self {
        let is_near = |(span, _): &&(Span, _)| {
            span.shares_file_with(&diagnostic.span) && span.position().0.abs_diff(diagnostic.line()) < 1000
        };
        let (near, far): (Vec<_>, Vec<_>) = diagnostic.related.iter().partition(is_near);
        let mut places = vec![(&diagnostic.span, diagnostic.label)];
        places.extend(near.into_iter().map(|(span, label)| (span, Some(*label))));
        let elsewhere = far
            .into_iter()
            .map(|(span, label)| Self { severity: miette::Severity::Advice, ..Self::at(label, &[(span, None)]) });
        Self {
            code: Some(diagnostic.code()),
            severity: match diagnostic.severity() {
                Severity::Error => miette::Severity::Error,
                Severity::Warning => miette::Severity::Warning,
            },
            help: diagnostic.help().map(printable),
            elsewhere: elsewhere.collect(),
            ..Self::at(&diagnostic.message, &places)
        }
    }

    /// `places` are in one file, and the first is the primary one.
    fn at(message: &str, places: &[(&Span, Option<&str>)]) -> Self {
        let primary = places[0].0;
        let source = &primary.source;
        let lines = || places.iter().map(|(span, _)| source.line_of(span.range.start));
        let lines = lines().min().unwrap_or(0).saturating_sub(1)..=lines().max().unwrap_or(0) + 1;
        if lines.clone().any(|line| source.line(line).len() > LONGEST_LINE) {
            let (line, column) = primary.position();
            return Self {
                message: printable(&format!("{}:{line}:{column}: {message}", source.name)),
                ..Self::default()
            };
        }

        let range = source.line(*lines.start()).start..source.line(*lines.end()).end;
        let labels = places.iter().enumerate().map(|(index, (span, label))| {
            let line_end = source.line(source.line_of(span.range.start)).end;
            let on_one_line = span.range.start.min(line_end) - range.start..span.range.end.min(line_end) - range.start;
            let new = if index == 0 { LabeledSpan::new_primary_with_span } else { LabeledSpan::new_with_span };
            new(label.map(str::to_owned), on_one_line)
        });
        Self {
            message: printable(message),
            labels: labels.collect(),
            excerpt: Some(Excerpt {
                name: printable(&source.name),
                first_line: *lines.start(),
                text: excerpt_text(primary, range),
            }),
            ..Self::default()
        }
    }
}

impl Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for Report {}

impl miette::Diagnostic for Report {
    fn code(&self) -> Option<Box<dyn Display + '_>> {
        Some(Box::new(self.code?))
    }

    fn severity(&self) -> Option<miette::Severity> {
        Some(self.severity)
    }

    fn help(&self) -> Option<Box<dyn Display + '_>> {
        Some(Box::new(self.help.as_ref()?))
    }

    fn source_code(&self) -> Option<&dyn SourceCode> {
        Some(self.excerpt.as_ref()?)
    }

    fn labels(&self) -> Option<Box<dyn Iterator<Item = LabeledSpan> + '_>> {
        Some(Box::new(self.labels.iter().cloned()))
    }

    fn related(&self) -> Option<Box<dyn Iterator<Item = &dyn miette::Diagnostic> + '_>> {
        Some(Box::new(self.elsewhere.iter().map(|report| report as _)))
    }
}

/// Part of a file that knows its line numbers.
#[derive(Debug)]
struct Excerpt {
    name: String,
    first_line: usize,
    text: String,
}

impl SourceCode for Excerpt {
    fn read_span<'a>(
        &'a self,
        span: &SourceSpan,
        before: usize,
        after: usize,
    ) -> Result<Box<dyn SpanContents<'a> + 'a>, MietteError> {
        let part = self.text.read_span(span, before, after)?;
        // miette counts bytes, but editors take the column in its `file:line:column` as characters.
        let start = part.span().offset();
        let column = self.text.get(start - part.column()..start).map_or(part.column(), |text| text.chars().count());
        Ok(Box::new(miette::MietteSpanContents::new_named(
            self.name.clone(),
            part.data(),
            *part.span(),
            part.line() + self.first_line,
            column,
            part.line_count(),
        )))
    }
}
