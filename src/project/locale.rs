//! Locale tags. `static/dart/runtime/bar.dart` falls back in the same order.

/// `pt-br` and `pt_BR` are both `pt_BR`. None for what isn't a language, script and region.
pub fn normalise(tag: &str) -> Option<String> {
    let mut parts = tag.split(['_', '-']);
    let language = parts
        .next()
        .filter(|part| (2..=3).contains(&part.len()) && part.bytes().all(|byte| byte.is_ascii_alphabetic()))?;
    let mut normal = language.to_ascii_lowercase();
    for part in parts {
        if !(2..=8).contains(&part.len()) || !part.bytes().all(|byte| byte.is_ascii_alphanumeric()) {
            return None;
        }
        let capitals = if part.len() == 4 { 1 } else { part.len() };
        normal = format!("{normal}_{}{}", part[..capitals].to_ascii_uppercase(), part[capitals..].to_ascii_lowercase());
    }
    Some(normal)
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
