//! easy_localization's messages: `{}` and `{name}` are placeholders, and `@:key` and `@.upper:key` are links.

use super::{LinkCase, Piece, Pieces, Unfit, is_word, split_run};

pub fn read(text: &str) -> Result<Vec<Piece>, Unfit> {
    let mut pieces = Pieces::default();
    let mut characters = text.chars();
    while let Some(character) = characters.next() {
        let rest = characters.as_str();
        if character == '{' && ends_placeholder(rest) {
            return Err(Unfit::Placeholders);
        }
        let after_link = if character == '@' { read_link(rest, &mut pieces) } else { None };
        match after_link {
            Some(rest) => characters = rest.chars(),
            None => pieces.push(character),
        }
    }
    Ok(pieces.0)
}

/// The app passes names as strings, so they are not only Dart's identifiers.
fn ends_placeholder(after_brace: &str) -> bool {
    let (_, rest) = split_run(after_brace, |character| character.is_alphanumeric() || "_-.".contains(character));
    rest.starts_with('}')
}

/// If a link follows an `@`, takes it and returns the text after it.
fn read_link<'a>(text: &'a str, pieces: &mut Pieces) -> Option<&'a str> {
    let (modifier, rest) = match text.strip_prefix('.') {
        Some(rest) => split_run(rest, |character| character.is_ascii_lowercase()),
        None => ("", text),
    };
    let rest = rest.strip_prefix(':')?;
    let in_key = |character| is_word(character) || "-|.".contains(character);
    let (key, rest) = match rest.strip_prefix('(') {
        Some(inside) => {
            let (key, rest) = split_run(inside, in_key);
            (key, rest.strip_prefix(')')?)
        }
        None => split_run(rest, in_key),
    };
    let case = match modifier {
        "upper" => LinkCase::Upper,
        "lower" => LinkCase::Lower,
        "capitalize" => LinkCase::Capitalised,
        _ => LinkCase::Unchanged,
    };
    if key.is_empty() {
        return None;
    }
    pieces.link(key, case);
    Some(rest)
}
