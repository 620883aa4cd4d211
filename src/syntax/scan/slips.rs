//! Recognises habits from other languages and from word processors.

use super::Context;
use crate::diagnostic::Code;
use crate::syntax::Lexicon;
use crate::syntax::lexer::{Kind, Token, is_boundary, is_space, line, nearby, token};
use crate::syntax::quote::KEYWORDS;

/// Where in its node a word stands.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Place {
    Name,
    FirstArgument,
    /// A later argument, or the key of a property.
    Argument,
    Value,
}

/// A string whose quotes are wrong.
pub struct Misquoted {
    pub code: Code,
    pub message: &'static str,
    pub help: &'static str,
    /// How much text the author meant as the string, quotes included.
    pub length: usize,
    pub meant: String,
    pub certain: bool,
}

const FOREIGN_QUOTES: [char; 14] = ['“', '”', '„', '‟', '‘', '’', '‚', '\'', '`', '´', '«', '»', '＂', '″'];

/// The marker of another language's comment at the start of `rest`.
pub fn comment_marker(rest: &str, context: Context, lexicon: Lexicon) -> Option<&str> {
    if rest.starts_with('#') {
        let after = rest.trim_start_matches('#');
        let is_keyword =
            |keyword: &&str| after.strip_prefix(keyword).is_some_and(|then| !then.starts_with(char::is_alphanumeric));
        return (!after.starts_with('"') && !KEYWORDS.iter().any(is_keyword))
            .then(|| &rest[..rest.len() - after.len()]);
    }
    let begins_text = |marker: &&str| {
        rest.strip_prefix(marker)
            .is_some_and(|after| !line(nearby(after)).trim().is_empty() && !begins_node(after, lexicon))
    };
    ["-- ", "<!--", "; ", ";; "].into_iter().filter(|_| context == Context::Menu).find(begins_text).map(str::trim_end)
}

/// Whether a node's name comes next on this line.
pub fn begins_node(rest: &str, lexicon: Lexicon) -> bool {
    let rest = rest.trim_start_matches(is_space);
    (lexicon.is_node)(&rest[token(rest, 0).range()])
}

/// A property's name followed by something in place of `=`.
pub struct WrongSign<'a> {
    pub name: &'a str,
    pub sign: &'static str,
    /// How much text comes before the value.
    pub length: usize,
}

pub fn wrong_sign(rest: &str, lexicon: Lexicon) -> Option<WrongSign<'_>> {
    let unquoted = rest.strip_prefix('"').unwrap_or(rest);
    let length = unquoted.bytes().take_while(|byte| byte.is_ascii_alphanumeric() || *byte == b'-').count();
    let after = if rest.starts_with('"') { unquoted[length..].strip_prefix('"')? } else { &unquoted[length..] };
    let after = after.trim_start_matches(is_space);
    let sign = [":=", ":", "==", "=>"].into_iter().find(|sign| after.starts_with(sign))?;
    let name = &unquoted[..length];
    let value = after[sign.len()..].trim_start_matches(is_space);
    (lexicon.is_property)(name).then_some(WrongSign { name, sign, length: rest.len() - value.len() })
}

/// How much of a bare word comes before a comma that was meant as a separator.
pub fn before_comma(word: &str, after: &str, place: Place) -> usize {
    let is_separator = |&comma: &usize| {
        let is_last = comma + 1 == word.len();
        comma > 0 && !awaits_key(&word[..comma]) && (is_last || place == Place::Value && after.starts_with('='))
    };
    word.rfind(',').filter(is_separator).unwrap_or(word.len())
}

/// Whether `text` is a shortcut that lacks only its key, so that punctuation after it is the key.
fn awaits_key(text: &str) -> bool {
    text.ends_with(['+', '⌘', '⇧', '⌥', '⌃']) && !text.ends_with("++") && text != "+"
}

pub fn misquoted(text: &str, token: Token, place: Place, context: Context, lexicon: Lexicon) -> Option<Misquoted> {
    let (word, after) = (&text[token.range()], &text[token.end..]);
    let line = || line(nearby(&text[token.start..]));
    match token.kind {
        Kind::Quoted if word.starts_with(r#"""""#) => None,
        Kind::Quoted if token.closed && (ends_word(after) || after.starts_with(['=', ':', '\\'])) => None,
        Kind::Quoted => broken_string(line(), token.closed.then_some(word), lexicon),
        Kind::Bare if place == Place::Name || context != Context::Menu => None,
        Kind::Bare if word.starts_with(FOREIGN_QUOTES) => foreign_quotes(line(), lexicon),
        Kind::Bare if place == Place::FirstArgument || after.starts_with('"') => unopened(line()),
        Kind::Bare if place == Place::Value => unquoted(word, after),
        _ => None,
    }
}

fn ends_word(after: &str) -> bool {
    is_boundary(after) || after.starts_with(',')
}

/// Where in `line` the next property or the block begins.
fn value_end(line: &str, lexicon: Lexicon) -> usize {
    let begins_property = |after: &str| after.split_once('=').is_some_and(|(key, _)| (lexicon.is_property)(key));
    let mut spaces = line.char_indices().filter(|(_, character)| is_space(*character));
    let next = spaces.find(|(at, space)| {
        let after = &line[at + space.len_utf8()..];
        begins_property(after) || after.trim_end() == "{" || after.starts_with("//")
    });
    line[..next.map_or(line.len(), |(at, _)| at)].trim_end().len()
}

/// The string that the quote at the start of `line` opens, up to the last quote that could end it
/// before the next property: its length, and its text.
fn enclosed(line: &str, lexicon: Lexicon, closes: impl Fn(char) -> bool) -> Option<(usize, &str)> {
    let start = line.chars().next()?.len_utf8();
    let ends = |&(at, quote): &(usize, char)| at >= start && closes(quote) && ends_word(&line[at + quote.len_utf8()..]);
    let mut quotes = line.char_indices().filter(ends);
    let first = quotes.next()?;
    // `'Users' Guide'` goes on after its first candidate, but `'A'; item 'B'` doesn't.
    let reach =
        first.0 + value_end(&line[first.0..], lexicon).min(line[first.0..].find([';', '{', '}']).unwrap_or(line.len()));
    let (at, quote) = quotes.take_while(|(at, _)| *at < reach).last().unwrap_or(first);
    Some((at + quote.len_utf8(), &line[start..at]))
}

fn wrong_quotes(length: usize, meant: &str, quote: char) -> Misquoted {
    let message = match quote {
        '\'' => "single quotes don't make a string",
        '`' => "backticks don't make a string",
        _ => "curly quotes don't make a string",
    };
    let help = "use straight double quotes, \"like these\"";
    Misquoted {
        code: Code::WrongQuotes,
        message,
        help,
        length,
        meant: meant.to_owned(),
        certain: !meant.contains('\\'),
    }
}

fn foreign_quotes(line: &str, lexicon: Lexicon) -> Option<Misquoted> {
    let (length, meant) = enclosed(line, lexicon, |quote| quote == '"' || FOREIGN_QUOTES.contains(&quote))?;
    Some(wrong_quotes(length, meant, line.chars().next()?))
}

/// A string that opens properly, and is never closed or runs into what follows it.
fn broken_string(line: &str, lexed: Option<&str>, lexicon: Lexicon) -> Option<Misquoted> {
    let end = value_end(line, lexicon);
    if lexed.is_some_and(|word| {
        word.len() <= end && line[word.len()..].split('"').next().is_some_and(|next| next.contains('='))
    }) {
        // Only a space is missing, as in `"Open"id=x`.
        return None;
    }
    let slip = |code, message, help, length, meant: &str, certain| {
        Some(Misquoted { code, message, help, length, meant: meant.to_owned(), certain })
    };
    if let Some((length, meant)) = enclosed(&line[..end], lexicon, |quote| quote == '"') {
        return if meant.ends_with('\\') {
            let help = r#"double the backslash: "\\" is one backslash"#;
            slip(
                Code::BadEscape,
                "the backslash escapes this string's closing quote",
                help,
                length,
                meant,
                !meant.contains(r"\\"),
            )
        } else {
            let help = r#"write a quote inside a string as \""#;
            slip(
                Code::WrongQuotes,
                "a quote inside this string ends it early",
                help,
                length,
                meant,
                !meant.contains('\\') && !meant.starts_with("\"\""),
            )
        };
    }
    if lexed.is_some_and(|word| word.len() <= end) {
        return None;
    }
    if let Some((length, meant)) = enclosed(&line[..end], lexicon, |quote| FOREIGN_QUOTES.contains(&quote)) {
        return Some(wrong_quotes(length, meant, line[..length].chars().next_back()?));
    }
    let meant = &line[1..end.max(1)];
    let certain = !meant.contains(['\\', ';', '}']);
    slip(
        Code::MissingQuotes,
        "this string has no closing quote",
        "end it with a straight double quote",
        1 + meant.len(),
        meant,
        certain,
    )
}

/// `Open File"`
fn unopened(line: &str) -> Option<Misquoted> {
    let (meant, after) = line.split_once('"')?;
    let is_one_string =
        !meant.contains(['=', ';', '{', '}', '/', '\\']) && !meant.ends_with(is_space) && ends_word(after);
    is_one_string.then(|| Misquoted {
        code: Code::MissingQuotes,
        message: "this string has no opening quote",
        help: "begin it with a straight double quote",
        length: meant.len() + 1,
        meant: meant.to_owned(),
        certain: !awaits_key(meant),
    })
}

/// A property's value that runs into punctuation, as in `cmd+=` or `cmd+;`.
fn unquoted(word: &str, after: &str) -> Option<Misquoted> {
    let more = match after.chars().next()? {
        '=' if word.contains(',') => return None,
        '=' | '(' | ')' | '\\' | ';' | '{' | '}' if awaits_key(word) => 1,
        '\\' if is_boundary(&after[1..]) => return None,
        '=' | '(' | ')' | '\\' => nearby(after).find(char::is_whitespace).unwrap_or(nearby(after).len()),
        _ => return None,
    };
    Some(Misquoted {
        code: Code::MissingQuotes,
        message: "this value needs quotes",
        help: r#"put it in double quotes, since KDL gives a meaning to each of \ / ( ) { } [ ] ; = #"#,
        length: word.len() + more,
        meant: [word, &after[..more]].concat(),
        certain: more == 1,
    })
}
