//! Why a word is not KDL, and what its author meant.

use super::escapes;
use super::grammar::{TRIPLE, bad_escape};
use crate::diagnostic::wording::cited;
use crate::diagnostic::{Certainty, Code, Diagnostic};
use crate::source::Span;
use crate::syntax::lexer::{self, Kind, is_forbidden};
use crate::syntax::quote::{FOREIGN_QUOTES, awaits_key, meant_boolean, quoted};
use crate::syntax::{Value, Version};

/// The diagnostic for a word that didn't parse, and the value to carry on with.
pub fn explain(span: &Span, version: Version, is_name: bool) -> (Diagnostic, Option<Value>) {
    let word = span.text();
    if let Some((at, character)) = word.char_indices().find(|(_, character)| is_forbidden(*character)) {
        return (forbidden(span, at, character), None);
    }
    match lexer::token(word, 0).kind {
        Kind::Bare if is_name => {
            let error = Diagnostic::new(Code::Syntax, span, format!("{} can't be a name", cited(word)));
            (error.with_help("a line begins with a node such as `item`, and a comment with //"), None)
        }
        Kind::Bare => bare(span, version),
        kind @ (Kind::Raw | Kind::LegacyRaw) if (kind == Kind::Raw) == (version == Version::One) => raw(span, version),
        _ => (string(span, version), None),
    }
}

fn forbidden(span: &Span, at: usize, character: char) -> Diagnostic {
    let start = span.range.start + at;
    let message = format!("KDL doesn't allow the invisible character U+{:04X}", u32::from(character));
    let error =
        Diagnostic::new(Code::InvisibleCharacter, &span.source.span(start..start + character.len_utf8()), message);
    // A direction mark in a string may be meant, and can be written as an escape. Anything else is removed.
    let word = span.text();
    let is_direction_mark = |each: char| is_forbidden(each) && !each.is_control() && each != '\u{feff}';
    let takes_escapes = word.starts_with('"');
    let escape = |each: char| (takes_escapes && is_direction_mark(each)).then(|| each.escape_unicode().to_string());
    // Among ASCII letters, a direction mark has nothing to act on.
    let loses_mark = !takes_escapes
        && word.contains(is_direction_mark)
        && word.contains(|each: char| !each.is_ascii() && !is_forbidden(each));
    let help = escape(character).map_or("remove it".to_owned(), |escape| format!("remove it, or write it as {escape}"));
    let mend = |each: char| if is_forbidden(each) { escape(each).unwrap_or_default() } else { each.into() };
    let mended: String = word.chars().map(mend).collect();
    error.with_help(help).with_edit(span.range.clone(), mended, Certainty::certain_if(!loses_mark))
}

fn bare(span: &Span, version: Version) -> (Diagnostic, Option<Value>) {
    let word = span.text();
    let edition = if version == Version::One { "KDL 1" } else { "KDL 2" };
    let is_property = span.source.text[..span.range.start].trim_end().ends_with('=');
    if let Some(value) = meant_boolean(word).filter(|_| is_property) {
        let keyword = version.boolean(value);
        let error = Diagnostic::new(
            Code::WrongKeyword,
            span,
            format!("{} is not a boolean in this {edition} file", cited(word)),
        );
        // It is certain once the reader knows that the property takes a boolean.
        return (error.with_help(format!("write {keyword}")).with_guess(keyword), Some(Value::Boolean(value)));
    }
    let reason = match word.chars().find(|character| "/[]#".contains(*character)) {
        _ if version == Version::One => "in a KDL 1 file all text does".to_owned(),
        Some(character) => format!("it has a `{character}` in it"),
        None if word.contains(|character: char| character.is_ascii_digit()) => "it begins like a number".to_owned(),
        None => "it is a keyword".to_owned(),
    };
    let error = Diagnostic::new(Code::MissingQuotes, span, format!("{} needs quotes, because {reason}", cited(word)));
    let error = error.with_help(format!("write {}", cited(&quoted(word))));
    (error.with_replacement(quoted(word), Certainty::certain_if(is_only_text(word))), Some(Value::Text(word.into())))
}

/// Whether a bare word can only be text, and not a list, a keyword, a string in the wrong quotes, or
/// text that has run into half a comment.
fn is_only_text(word: &str) -> bool {
    let last = word.char_indices().next_back().map_or(0, |(at, _)| at);
    let without_key = if awaits_key(&word[..last]) { &word[..last] } else { word };
    word != "null"
        && !without_key.contains(['[', ']', '#'])
        && [without_key.chars().next(), without_key.chars().next_back()]
            .into_iter()
            .flatten()
            .all(|end| end != '/' && !FOREIGN_QUOTES.contains(&end))
}

fn raw(span: &Span, version: Version) -> (Diagnostic, Option<Value>) {
    let inner = span.text().trim_start_matches('r').trim_matches('#');
    let text = &inner[1..inner.len() - 1];
    let form = if version == Version::One {
        r##"KDL 1 file a raw string is r#"…"#"##
    } else {
        r##"KDL 2 file a raw string is #"…"#"##
    };
    let error = Diagnostic::new(Code::WrongQuotes, span, format!("in this {form}"))
        .with_help("change the quotes, or use an ordinary string");
    (
        error.with_replacement(quoted(text), Certainty::certain_if(!inner.starts_with(TRIPLE))),
        Some(Value::Text(text.into())),
    )
}

fn string(span: &Span, version: Version) -> Diagnostic {
    let word = span.text();
    let Some(escape) = bad_escape(word, version).filter(|_| word.starts_with('"')) else {
        return Diagnostic::new(Code::Syntax, span, "this string's lines are not laid out as KDL needs").with_help(
            r#"keep it on one line, or put """ on a line of its own at each end and indent the text as far as the last"#,
        );
    };
    let at = span.range.start + escape.start;
    let message = format!("{} is not an escape that KDL knows", cited(&word[escape.clone()]));
    let (mended, certainty) = escapes::mended(word, version);
    Diagnostic::new(Code::BadEscape, &span.source.span(at..at + escape.len()), message)
        .with_help(r"for a backslash, double it; for a character by its number, write \u{2026}")
        .with_edit(span.range.clone(), mended, certainty)
}
