//! intl_utils' reading of ICU messages. Outside a plural it has no escapes, and a stray brace is plain.

use super::{is_word, split_run};

pub fn has_placeholders(text: &str) -> bool {
    text.split('{').skip(1).any(|inside| {
        let (name, rest) = split_run(inside.trim_start(), is_word);
        let rest = rest.trim_start();
        let kind = rest.strip_prefix(',').unwrap_or_default().trim_start();
        name.starts_with(|first: char| first.is_ascii_alphabetic())
            && (rest.starts_with('}') || kind.starts_with("plural") || kind.starts_with("select"))
    })
}
