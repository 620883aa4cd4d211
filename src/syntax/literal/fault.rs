//! Why a word is not KDL, and what its author meant.

use std::ops::Range;

use crate::diagnostic::wording::cited;
use crate::diagnostic::{Code, Diagnostic};
use crate::source::Span;
use crate::syntax::lexer::{self, Kind, is_forbidden, is_newline, is_space};
use crate::syntax::quote::{meant_boolean, quoted};
use crate::syntax::{Value, Version};

const TRIPLE: &str = r#"""""#;

pub fn seems_sound(word: &str, version: Version) -> bool {
    let is_allowed = version == Version::One || !word.contains(is_forbidden);
    is_allowed
        && match (lexer::token(word, 0).kind, version) {
            (Kind::Raw, Version::One) | (Kind::LegacyRaw, Version::Two) => false,
            (Kind::LegacyRaw, _) => true,
            (Kind::Raw, _) => lines_are_sound(word.trim_matches('#')),
            (Kind::Quoted, Version::One) => !word.starts_with(TRIPLE) && bad_escape(word, version).is_none(),
            (Kind::Quoted, _) => bad_escape(word, version).is_none() && lines_are_sound(&without_escaped_space(word)),
            _ => !word.strip_prefix('#').unwrap_or(word).contains(['/', '[', ']', '#']),
        }
}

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
    // A direction mark in a string may be meant, and an escape is legal. Anything else is debris.
    let escape = |character: char| {
        let is_meant = span.text().starts_with('"') && !character.is_control() && character != '\u{feff}';
        is_meant.then(|| character.escape_unicode().to_string())
    };
    let help = escape(character).map_or("remove it".to_owned(), |escape| format!("remove it, or write it as {escape}"));
    let mend = |each: char| if is_forbidden(each) { escape(each).unwrap_or_default() } else { each.into() };
    error.with_help(help).with_edit(span.range.clone(), span.text().chars().map(mend).collect::<String>(), true)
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
        return (error.with_help(format!("write {keyword}")).with_fix(keyword), Some(Value::Boolean(value)));
    }
    let reason = match word.chars().find(|character| "/[]#".contains(*character)) {
        _ if version == Version::One => "in a KDL 1 file all text does".to_owned(),
        Some(character) => format!("it has a `{character}` in it"),
        None if word.contains(|character: char| character.is_ascii_digit()) => "it begins like a number".to_owned(),
        None => "it is a keyword".to_owned(),
    };
    let error = Diagnostic::new(Code::MissingQuotes, span, format!("{} needs quotes, because {reason}", cited(word)));
    let certain = !word.starts_with(['#', '[']) && !word.ends_with(']') || word.ends_with("+]");
    let error =
        error.with_help(format!("write {}", cited(&quoted(word)))).with_edit(span.range.clone(), quoted(word), certain);
    (error, Some(Value::Text(word.into())))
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
    (error.with_edit(span.range.clone(), quoted(text), !inner.starts_with(TRIPLE)), Some(Value::Text(text.into())))
}

fn string(span: &Span, version: Version) -> Diagnostic {
    let word = span.text();
    match bad_escape(word, version).filter(|_| word.starts_with('"')) {
        Some(escape) => {
            let at = span.range.start + escape.start;
            let message = format!("{} is not an escape that KDL knows", cited(&word[escape.clone()]));
            let error = Diagnostic::new(Code::BadEscape, &span.source.span(at..at + escape.len()), message);
            let help = r"for a backslash, double it; for a character by its number, write \u{2026}";
            let digits = word[escape.start..].strip_prefix(r"\u").and_then(|after| after.get(..4));
            match digits.and_then(|digits| char::from_u32(u32::from_str_radix(digits, 16).ok()?)) {
                Some(character) => error.with_help(help).with_edit(at..at + 6, character.escape_unicode().to_string(), true),
                None => {
                    let certain = !word.contains(r"\\") && !word.contains(r"\u{") && !word.contains(r"\'") && !word.contains("\\\"");
                    error.with_help(help).with_edit(span.range.clone(), word.replace('\\', r"\\"), certain)
                }
            }
        }
        None => Diagnostic::new(Code::Syntax, span, "this string's lines are not laid out as KDL needs").with_help(
            r#"keep it on one line, or put """ on a line of its own at each end and indent the text as far as the last"#,
        ),
    }
}

fn bad_escape(word: &str, version: Version) -> Option<Range<usize>> {
    let mut characters = word.char_indices();
    while let Some((at, _)) = characters.find(|(_, character)| *character == '\\') {
        let (_, escaped) = characters.next()?;
        let is_known = match escaped {
            '"' | '\\' | 'b' | 'f' | 'n' | 'r' | 't' => true,
            '/' => version == Version::One,
            'u' => is_code_point(&word[at + 2..]),
            _ => version == Version::Two && (escaped == 's' || escaped.is_whitespace()),
        };
        if !is_known {
            return Some(at..at + 1 + escaped.len_utf8());
        }
    }
    None
}

fn is_code_point(rest: &str) -> bool {
    let Some(after) = rest.strip_prefix('{') else { return false };
    let digits = after.bytes().take(6).take_while(u8::is_ascii_hexdigit).count();
    after[digits..].starts_with('}')
        && u32::from_str_radix(&after[..digits], 16).ok().and_then(char::from_u32).is_some()
}

/// KDL 2 removes a backslash and the space after it before it looks at a string's lines.
fn without_escaped_space(word: &str) -> String {
    let (mut kept, mut rest) = (String::new(), word);
    while let Some((before, after)) = rest.split_once('\\') {
        kept.push_str(before);
        rest = after.trim_start();
        if rest.len() == after.len() {
            kept.push('x');
            rest = after.strip_prefix(['\\', '"']).unwrap_or(after);
        }
    }
    kept + rest
}

/// Whether a string is on one line, or a block whose lines are indented as far as its last.
fn lines_are_sound(string: &str) -> bool {
    let Some(body) = string.strip_prefix(TRIPLE) else { return !string.contains(is_newline) };
    let Some((lines, indent)) = body.strip_suffix(TRIPLE).and_then(|body| body.rsplit_once(is_newline)) else {
        return false;
    };
    let is_blank = |line: &str| line.chars().all(is_space);
    body.starts_with(is_newline)
        && is_blank(indent)
        && lines.split(is_newline).all(|line| line.starts_with(indent) || is_blank(line))
}
