//! Recognises strings whose quotes are wrong or missing.

use super::Context;
use super::slips::{WordPosition, begins_node};
use crate::diagnostic::{Certainty, Code};
use crate::syntax::Lexicon;
use crate::syntax::lexer::{Kind, Token, is_boundary, is_space, line, nearby};
use crate::syntax::quote::{FOREIGN_QUOTES, awaits_key};

/// Those of the foreign quotes that also serve as apostrophes and accents.
const SINGLE_QUOTES: [char; 6] = ['‘', '’', '‚', '\'', '`', '´'];

/// A string whose quotes are wrong.
pub struct Misquoted {
    pub code: Code,
    pub message: &'static str,
    pub help: &'static str,
    /// How much text the author meant as the string, quotes included.
    pub length: usize,
    pub meant: String,
    pub certainty: Certainty,
}

pub fn misquoted(
    text: &str,
    token: Token,
    place: WordPosition,
    context: Context,
    lexicon: Lexicon,
) -> Option<Misquoted> {
    let (word, after) = (&text[token.range()], &text[token.end..]);
    let line = || line(nearby(&text[token.start..]));
    match token.kind {
        Kind::Quoted if word.starts_with(r#"""""#) => None,
        Kind::Quoted if token.closed && (ends_word(after) || after.starts_with(['=', ':', '\\'])) => None,
        Kind::Quoted => broken_string(line(), token.closed.then_some(word), lexicon),
        Kind::Bare if place == WordPosition::Name || context != Context::Menu => None,
        Kind::Bare if word.starts_with(FOREIGN_QUOTES) => foreign_quotes(line(), lexicon),
        Kind::Bare if place == WordPosition::FirstArgument || after.starts_with('"') => unopened(line()),
        Kind::Bare if place == WordPosition::Value => unquoted(word, after, lexicon),
        _ => None,
    }
}

fn ends_word(after: &str) -> bool {
    is_boundary(after) || after.starts_with(',')
}

fn is_double_quote(character: char) -> bool {
    character == '"' || FOREIGN_QUOTES.contains(&character) && !SINGLE_QUOTES.contains(&character)
}

/// What follows each space in `line`.
fn after_spaces(line: &str) -> impl Iterator<Item = &str> {
    line.match_indices(is_space).map(|(at, space)| &line[at + space.len()..])
}

fn begins_known_property(text: &str, lexicon: Lexicon) -> bool {
    text.split_once('=').is_some_and(|(key, _)| (lexicon.is_property)(key.trim_end()))
}

/// Where in `line` the next property, the block or a comment begins.
fn value_end(line: &str, lexicon: Lexicon) -> usize {
    let ends_value =
        |after: &&str| begins_known_property(after, lexicon) || after.trim_end() == "{" || after.starts_with("//");
    let rest = after_spaces(line).find(ends_value).unwrap_or_default();
    line[..line.len() - rest.len()].trim_end().len()
}

/// Text between two quotes of any kind.
struct Enclosed<'a> {
    opening: char,
    text: &'a str,
    closing: char,
}

impl<'a> Enclosed<'a> {
    /// What the quote at the start of `line` opens, up to the last quote that could end it before the
    /// next property.
    fn find(line: &'a str, lexicon: Lexicon, closes: impl Fn(char) -> bool) -> Option<Self> {
        let opening = line.chars().next()?;
        let start = opening.len_utf8();
        let ends =
            |&(at, quote): &(usize, char)| at >= start && closes(quote) && ends_word(&line[at + quote.len_utf8()..]);
        let mut quotes = line.char_indices().filter(ends);
        let (first, first_quote) = quotes.next()?;
        // `'Users' Guide'` goes on after its first candidate, but `'A'; item 'B'` doesn't.
        let rest = &line[first..];
        let reach = first + value_end(rest, lexicon).min(rest.find([';', '{', '}']).unwrap_or(rest.len()));
        let (end, closing) = quotes.take_while(|(at, _)| *at < reach).last().unwrap_or((first, first_quote));
        Some(Self { opening, text: &line[start..end], closing })
    }

    fn length(&self) -> usize {
        self.opening.len_utf8() + self.text.len() + self.closing.len_utf8()
    }

    /// Whether the two are surely a pair. Either could be part of the text, with the real one missing,
    /// as in `"Say “hi”` and `'Tis time"`.
    fn is_pair(&self) -> bool {
        let is_apostrophe = |(at, quote): (usize, &str)| {
            self.text[..at].ends_with(char::is_alphanumeric)
                && self.text[at + quote.len()..].starts_with(char::is_alphanumeric)
        };
        match (is_double_quote(self.opening), is_double_quote(self.closing)) {
            // An inch mark ends text more often than it closes a string.
            (true, true) => !self.text.contains(is_double_quote) && (self.closing != '″' || self.opening == '″'),
            (false, false) => self.text.match_indices(SINGLE_QUOTES).all(is_apostrophe),
            _ => false,
        }
    }

    /// Whether the closing quote belongs to another value or to a comment. If so, the opening one only
    /// begins a bare word, such as `'Tis`.
    fn ends_elsewhere(&self, line: &str, lexicon: Lexicon) -> bool {
        let text = self.text;
        let is_property = |after: &str| begins_known_property(after, lexicon);
        let in_block = text.split_once(['{', ';']).map_or("", |(_, after)| after);
        let passes_node = in_block.split(|each: char| !each.is_alphanumeric()).any(lexicon.is_node);
        let opens_string = |before: &str| before.ends_with(is_space) || before.ends_with(['=', '#']);
        let is_in_string = match text.split_once('"') {
            Some((before, _)) => opens_string(before) && (self.closing == '"' || text.matches('"').count() % 2 == 1),
            None => self.closing == '"' && opens_string(text),
        };
        let is_in_comment = self.may_end_in_comment(line, lexicon) && !self.is_pair();
        after_spaces(text).any(is_property) || passes_node || is_in_string || is_in_comment
    }

    /// Whether a comment seems to begin in the text, and no more of the node follows to say otherwise.
    fn may_end_in_comment(&self, line: &str, lexicon: Lexicon) -> bool {
        let after = line[self.length()..].trim_start();
        let node_goes_on = begins_known_property(after, lexicon) || after == "{";
        (self.text.contains(" //") || self.text.contains("/*")) && !node_goes_on
    }

    fn wrong_quotes(&self) -> Misquoted {
        let message = match if self.opening == '"' { self.closing } else { self.opening } {
            '\'' => "single quotes don't make a string",
            '`' => "backticks don't make a string",
            _ => "curly quotes don't make a string",
        };
        Misquoted {
            code: Code::WrongQuotes,
            message,
            help: "use straight double quotes, \"like these\"",
            length: self.length(),
            meant: self.text.to_owned(),
            certainty: Certainty::certain_if(self.is_pair() && !self.text.contains('\\')),
        }
    }

    /// `"cmd+\"`. Anywhere but as a key, the escape may be meant and the closing quote missing.
    fn escaped_end(&self) -> Misquoted {
        let before = &self.text[..self.text.len() - 1];
        Misquoted {
            code: Code::BadEscape,
            message: "the backslash escapes this string's closing quote",
            help: r#"double the backslash: "\\" is one backslash"#,
            length: self.length(),
            meant: self.text.to_owned(),
            certainty: Certainty::certain_if(awaits_key(before) && !before.contains(['\\', '"'])),
        }
    }

    /// `"Say "hi" now"`. A quote that isn't one of a pair around whole words may be a stray.
    fn inner_quotes(&self) -> Misquoted {
        let parts: Vec<_> = self.text.split('"').collect();
        let is_quotation = |pair: &[&str]| match pair {
            [before, quoted] => before.ends_with(is_space) && !quoted.is_empty() && quoted.trim() == *quoted,
            _ => true,
        };
        let are_paired = parts.len() % 2 == 1 && parts.chunks(2).all(is_quotation);
        Misquoted {
            code: Code::WrongQuotes,
            message: "a quote inside this string ends it early",
            help: r#"write a quote inside a string as \""#,
            length: self.length(),
            meant: self.text.to_owned(),
            certainty: Certainty::certain_if(are_paired && !self.text.contains(['\\', '='])),
        }
    }
}

fn foreign_quotes(line: &str, lexicon: Lexicon) -> Option<Misquoted> {
    let found = Enclosed::find(line, lexicon, |quote| quote == '"' || FOREIGN_QUOTES.contains(&quote))?;
    if found.ends_elsewhere(line, lexicon) {
        return None;
    }
    let mut slip = found.wrong_quotes();
    if found.may_end_in_comment(line, lexicon) {
        slip.certainty = Certainty::Guess;
    }
    Some(slip)
}

/// A string that opens properly, and is never closed or runs into what follows it.
fn broken_string(line: &str, lexed: Option<&str>, lexicon: Lexicon) -> Option<Misquoted> {
    let value = &line[..value_end(line, lexicon)];
    let after_lexed = lexed.filter(|word| word.len() <= value.len()).map(|word| &line[word.len()..]);
    if after_lexed.and_then(|after| after.split('"').next()).is_some_and(|next| next.contains('=')) {
        // Only a space is missing, as in `"Open"id=x`.
        return None;
    }
    if let Some(found) = Enclosed::find(value, lexicon, |quote| quote == '"') {
        return Some(if found.text.ends_with('\\') { found.escaped_end() } else { found.inner_quotes() });
    }
    if after_lexed.is_some() {
        return None;
    }
    match Enclosed::find(value, lexicon, |quote| FOREIGN_QUOTES.contains(&quote)) {
        Some(found) => Some(found.wrong_quotes()),
        None => Some(unclosed(&line[1..], value.len().max(1) - 1)),
    }
}

/// `"Open File`, where `rest` follows the quote and the text seems to be `length` long.
fn unclosed(rest: &str, length: usize) -> Misquoted {
    let (meant, after) = rest.split_at(length);
    let may_hold_syntax = meant.contains(['\\', ';', '{', '}', '=', '"'])
        || ["/*", "/-", "//"].iter().any(|marker| meant.contains(marker))
        || meant.ends_with([',', '[']);
    // The text may go on through what looks like a comment, or through a property up to a later quote.
    let may_go_on = after.trim_start().starts_with("//") || after.matches('"').count() % 2 == 1;
    Misquoted {
        code: Code::MissingQuotes,
        message: "this string has no closing quote",
        help: "end it with a straight double quote",
        length: 1 + length,
        meant: meant.to_owned(),
        certainty: Certainty::certain_if(!meant.is_empty() && meant.trim() == meant && !may_hold_syntax && !may_go_on),
    }
}

/// `Open File"`
fn unopened(line: &str) -> Option<Misquoted> {
    let (meant, after) = line.split_once('"')?;
    let opens_raw_string = meant.trim_end_matches('#').strip_suffix('r').unwrap_or(meant.trim_end_matches('#'));
    let is_one_string =
        !meant.contains(['=', ';', '{', '}', '/', '\\']) && !opens_raw_string.ends_with(is_space) && ends_word(after);
    is_one_string.then(|| Misquoted {
        code: Code::MissingQuotes,
        message: "this string has no opening quote",
        help: "begin it with a straight double quote",
        length: meant.len() + 1,
        meant: meant.to_owned(),
        // The quote may itself be the key, or an inch mark.
        certainty: Certainty::certain_if(!awaits_key(meant) && !is_measure(meant)),
    })
}

fn is_measure(text: &str) -> bool {
    text.rsplit(' ').next().is_some_and(|last| last.parse::<f32>().is_ok_and(f32::is_finite))
}

/// A property's value that runs into punctuation, as in `cmd+=` or `cmd+;`.
fn unquoted(word: &str, after: &str, lexicon: Lexicon) -> Option<Misquoted> {
    // After a glyph, a plus may be the key, and then the shortcut is whole.
    let may_be_whole = word.strip_suffix('+').is_some_and(|before| before.ends_with(['⌘', '⇧', '⌥', '⌃', '^']));
    let more = match after.chars().next()? {
        '=' if word.contains(',') => return None,
        ';' if may_be_whole && begins_node(&after[1..], lexicon) => return None,
        '=' | '(' | ')' | '\\' | ';' | '{' | '}' if awaits_key(word) => 1,
        '\\' if is_boundary(&after[1..]) => return None,
        '=' | '(' | ')' | '\\' => nearby(after).find(char::is_whitespace).unwrap_or(nearby(after).len()),
        _ => return None,
    };
    let is_key = awaits_key(word) && !(may_be_whole && after.starts_with([';', '}', '\\']));
    Some(Misquoted {
        code: Code::MissingQuotes,
        message: "this value needs quotes",
        help: r#"put it in double quotes, since KDL gives a meaning to each of \ / ( ) { } [ ] ; = #"#,
        length: word.len() + more,
        meant: [word, &after[..more]].concat(),
        certainty: Certainty::certain_if(is_key && ends_word(&after[more..])),
    })
}
