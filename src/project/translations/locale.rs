//! Locale tags. The runtime's `translations.dart` falls back in the same order.

use std::ops::RangeInclusive;

/// Flutter's `Locale` turns each of these old language codes into the new one.
const RENAMED: [(&str, &str); 5] = [("in", "id"), ("iw", "he"), ("ji", "yi"), ("jw", "jv"), ("mo", "ro")];

/// `pt-br` and `pt_BR` are both `pt_BR`, and `iw` is `he`. None for what isn't a language, script and region.
pub fn normalise(tag: &str) -> Option<String> {
    let mut parts = tag.split(['_', '-']);
    let language = parts.next().filter(|part| is_letters(part, 2..=3))?.to_ascii_lowercase();
    let mut normal = RENAMED.iter().find(|(old, _)| *old == language).map_or(language, |(_, new)| (*new).to_owned());
    let mut parts: Vec<_> = parts.collect();
    if matches!(parts[..], [region, script] if is_region(region) && is_script(script)) {
        parts.reverse();
    }
    for part in parts {
        if !(2..=8).contains(&part.len()) || !part.bytes().all(|byte| byte.is_ascii_alphanumeric()) {
            return None;
        }
        let capitals = if part.len() == 4 { 1 } else { part.len() };
        normal = format!("{normal}_{}{}", part[..capitals].to_ascii_uppercase(), part[capitals..].to_ascii_lowercase());
    }
    Some(normal)
}

pub fn language(normal: &str) -> &str {
    normal.split_once('_').map_or(normal, |(language, _)| language)
}

/// Each locale that a name such as `my_app_pt_br` can be said to end in, longest first: `pt_BR`, then `br`.
pub fn endings(name: &str, separators: &[char]) -> Vec<String> {
    let starts = [0].into_iter().chain(name.match_indices(separators).map(|(at, _)| at + 1));
    starts.map(|start| &name[start..]).filter(|ending| is_well_formed(ending)).filter_map(normalise).collect()
}

/// Whether a tag has a language, then perhaps a script, a region and variants, in any letter case.
fn is_well_formed(tag: &str) -> bool {
    let mut parts = tag.split(['_', '-']).peekable();
    let has_language = parts.next().is_some_and(|language| is_letters(language, 2..=3));
    parts.next_if(|part| is_script(part));
    parts.next_if(|part| is_region(part));
    has_language && parts.all(is_variant)
}

pub fn is_script(part: &str) -> bool {
    is_letters(part, 4..=4)
}

pub fn is_region(part: &str) -> bool {
    is_letters(part, 2..=2) || part.len() == 3 && part.bytes().all(|byte| byte.is_ascii_digit())
}

pub fn is_variant(part: &str) -> bool {
    (5..=8).contains(&part.len())
}

fn is_letters(part: &str, length: RangeInclusive<usize>) -> bool {
    length.contains(&part.len()) && part.bytes().all(|byte| byte.is_ascii_alphabetic())
}

/// Where to look for a message, best first: `zh_Hant_TW`, `zh_Hant`, `zh_TW`, `zh`.
pub fn fallbacks(normal: &str) -> Vec<String> {
    let parts: Vec<_> = normal.split('_').collect();
    let mut chain: Vec<_> = (1..=parts.len()).rev().map(|length| parts[..length].join("_")).collect();
    if let [language, _, region] = parts[..] {
        chain.insert(2, format!("{language}_{region}"));
    }
    chain
}
