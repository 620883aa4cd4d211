//! How other toolkits mark the Alt letter inside a label: `&File`, `ファイル(&F)` and GTK's `_File`.

use super::AccessKey;
use super::access_key::needs_input_method;
use crate::diagnostic::Certainty;

#[derive(Debug, PartialEq, Eq)]
pub struct Markup {
    /// The label without it.
    pub plain: String,
    pub sign: char,
    /// None for a letter that can't be one, such as the `Ö` of `&Öffnen`.
    pub key: Option<AccessKey>,
    pub certainty: Certainty,
}

impl Markup {
    pub fn find(label: &str) -> Option<Self> {
        if !label.bytes().any(|byte| matches!(byte, b'&' | b'_')) {
            return None;
        }
        let mut markup =
            Self::in_brackets(label).or_else(|| Self::ampersand(label)).or_else(|| Self::underscore(label))?;
        // Where the sign is markup, a doubled one stands for itself.
        markup.plain = markup.plain.replace(&String::from_iter([markup.sign; 2]), &markup.sign.to_string());
        Some(markup).filter(|markup| !markup.plain.trim().is_empty())
    }

    fn in_brackets(label: &str) -> Option<Self> {
        label.match_indices(['(', '（']).find_map(|(at, bracket)| {
            let mut rest = label[at + bracket.len()..].chars();
            let sign = rest.next().filter(|sign| matches!(sign, '&' | '_'))?;
            let key = AccessKey::new(rest.next()?)?;
            let after = rest.as_str().strip_prefix([')', '）'])?;
            let plain = [label[..at].trim_end(), after].concat();
            Some(Self { plain, sign, key: Some(key), certainty: Certainty::Certain })
        })
    }

    fn ampersand(label: &str) -> Option<Self> {
        let sides = label.match_indices('&').map(|(at, _)| (&label[..at], &label[at + 1..]));
        let mut single = sides.filter(|(before, after)| !before.ends_with('&') && !after.starts_with('&'));
        let (before, after) = single.find(|(before, after)| marks_a_letter(before, after))?;
        // `Save &As` may be a slip for `Save & As`, and `Drag&drop` may be meant.
        let certainty = Certainty::certain_if(before.is_empty() && after.starts_with(char::is_uppercase));
        Some(Self { plain: [before, after].concat(), sign: '&', key: first_key(after), certainty })
    }

    /// Only at the start and before a capital, because names from code have underscores everywhere else.
    fn underscore(label: &str) -> Option<Self> {
        let rest =
            label.strip_prefix('_').filter(|rest| rest.starts_with(char::is_uppercase) && !rest.contains('_'))?;
        Some(Self { plain: rest.to_owned(), sign: '_', key: first_key(rest), certainty: Certainty::Guess })
    }
}

fn first_key(text: &str) -> Option<AccessKey> {
    AccessKey::new(text.chars().next()?)
}

/// Whether the `&` between two parts of a label is markup, and not "and" or the start of an HTML entity.
fn marks_a_letter(before: &str, after: &str) -> bool {
    let Some(next) = after.chars().next() else { return false };
    let is_entity = after.trim_start_matches(|character: char| character.is_ascii_alphanumeric()).starts_with(';');
    let is_inside_word = before.ends_with(char::is_alphanumeric);
    let joins_two_words = is_inside_word && (next.is_uppercase() || next.is_numeric());
    next.is_alphanumeric() && !needs_input_method(next) && !is_entity && !joins_two_words
}
