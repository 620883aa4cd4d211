//! gen-l10n's reading of ICU messages.

use super::{Unfit, is_word, split_run};

#[derive(Debug, Clone, Copy, Default, Hash)]
pub struct IcuOptions {
    /// `use-escaping`: text between apostrophes is plain, and two apostrophes are one.
    pub escapes: bool,
    /// `relax-syntax`: a brace is plain unless it begins a placeholder that the template declares.
    pub is_relaxed: bool,
}

pub fn read<'a>(text: &str, options: IcuOptions, declared: impl Fn() -> &'a [String]) -> Result<String, Unfit> {
    let mut label = String::new();
    let mut follows_quotation = false;
    let mut characters = text.chars();
    while let Some(character) = characters.next() {
        let begins_quotation = options.escapes && character == '\'';
        match character {
            _ if begins_quotation => {
                let (quoted, rest) = characters.as_str().split_once('\'').ok_or(Unfit::LoneQuote)?;
                // `'it''s'` is two quotations, with an apostrophe where they meet.
                if quoted.is_empty() || follows_quotation {
                    label.push('\'');
                }
                label += quoted;
                characters = rest.chars();
            }
            '{' => {
                let (name, rest) = split_run(characters.as_str().trim_start(), |next| is_word(next) || next == '|');
                if !options.is_relaxed {
                    let is_placeholder = !name.is_empty() && rest.trim_start().starts_with(['}', ',']);
                    return Err(if is_placeholder { Unfit::Placeholders } else { Unfit::OpeningBrace });
                }
                if declared().iter().any(|placeholder| placeholder == name) {
                    return Err(Unfit::Placeholders);
                }
                label.push(character);
            }
            '}' if !options.is_relaxed => return Err(Unfit::ClosingBrace),
            _ => label.push(character),
        }
        follows_quotation = begins_quotation;
    }
    Ok(label)
}
