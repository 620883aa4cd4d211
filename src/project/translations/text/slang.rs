//! slang's messages: three styles of placeholder, `@:key` links, and backslashes.

use super::{LinkCase, Piece, Pieces, Unfit, is_word, split_run};

/// The `string_interpolation` setting.
#[derive(Debug, Clone, Copy, Default, Hash, strum::EnumString)]
#[strum(serialize_all = "snake_case")]
pub enum Interpolation {
    /// `$name` and `${name}`
    #[default]
    Dart,
    /// `{name}`
    Braces,
    /// `{{name}}`
    DoubleBraces,
}

impl Interpolation {
    fn opening(self) -> &'static str {
        match self {
            Self::Dart => "${",
            Self::Braces => "{",
            Self::DoubleBraces => "{{",
        }
    }

    fn closing(self) -> &'static str {
        match self {
            Self::Dart | Self::Braces => "}",
            Self::DoubleBraces => "}}",
        }
    }
}

pub fn read(text: &str, interpolation: Interpolation) -> Result<Vec<Piece>, Unfit> {
    let (opening, closing) = (interpolation.opening(), interpolation.closing());
    let after_last_closing = text.rfind(closing).map(|at| text.len() - at);
    let mut pieces = Pieces::default();
    let mut rest = text;
    while let Some(character) = rest.chars().next() {
        let after = &rest[character.len_utf8()..];
        let is_braced = rest.starts_with(opening) && after_last_closing.is_some_and(|length| length < rest.len());
        let is_bare = matches!(interpolation, Interpolation::Dart) && character == '$' && after.starts_with(is_word);
        if is_braced || is_bare {
            return Err(Unfit::Placeholders);
        }
        let after_special = match character {
            '\\' if after.starts_with(opening) => {
                opening.chars().for_each(|character| pieces.push(character));
                Some(&after[opening.len()..])
            }
            '\\' => read_escape(after, &mut pieces),
            '@' => read_link(after, &mut pieces),
            _ => None,
        };
        rest = after_special.unwrap_or_else(|| {
            pieces.push(character);
            after
        });
    }
    Ok(pieces.0)
}

/// slang puts the text between quotes in Dart as it is, so a backslash means what it means there.
fn read_escape<'a>(text: &'a str, pieces: &mut Pieces) -> Option<&'a str> {
    let letter = text.chars().next()?;
    let rest = &text[letter.len_utf8()..];
    let coded = |(digits, rest): (&str, &'a str)| Some((char::from_u32(u32::from_str_radix(digits, 16).ok()?)?, rest));
    let (character, rest) = match letter {
        'n' => ('\n', rest),
        'r' => ('\r', rest),
        'f' => ('\u{c}', rest),
        'v' => ('\u{b}', rest),
        'b' => ('\u{8}', rest),
        't' => ('\t', rest),
        'x' => coded(rest.split_at_checked(2)?)?,
        'u' if rest.starts_with('{') => {
            let (digits, rest) = split_run(&rest[1..], |digit| digit.is_ascii_hexdigit());
            coded((digits, rest.strip_prefix('}')?))?
        }
        'u' => coded(rest.split_at_checked(4)?)?,
        _ => (letter, rest),
    };
    pieces.push(character);
    Some(rest)
}

/// If `:key` or `:{key}` follows an `@`, takes it and returns the text after it.
fn read_link<'a>(text: &'a str, pieces: &mut Pieces) -> Option<&'a str> {
    let text = text.strip_prefix(':')?;
    let inside = text.strip_prefix('{');
    let start = inside.unwrap_or(text);
    let (run, _) = split_run(start, |character| is_word(character) || character == '.');
    // A full stop after a link ends the sentence.
    let key = run.trim_end_matches('.');
    if !key.strip_prefix('.').unwrap_or(key).starts_with(is_word) {
        return None;
    }
    let rest = &start[key.len()..];
    let rest = if inside.is_some() { rest.strip_prefix('}')? } else { rest };
    pieces.link(key, LinkCase::Unchanged);
    Some(rest)
}
