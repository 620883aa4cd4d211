//! What each system makes of a message's text.

mod easy_localization;
mod gen_l10n;
mod intl_utils;
mod slang;

pub use gen_l10n::IcuOptions;
pub use slang::Interpolation;

use super::names::capitalise;

#[derive(Debug, Clone, Copy, Hash)]
pub enum Syntax {
    GenL10n(IcuOptions),
    IntlUtils,
    Slang(Interpolation),
    EasyLocalization,
}

/// Why a message can't be a label.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Unfit {
    NotText,
    /// It has messages below it.
    Group,
    /// It has a text for each number or gender.
    Forms,
    Rich,
    Placeholders,
    Lines,
    /// It has this control character, which a menu would show as a box or cut the text at.
    Control(char),
    /// A `{` that begins no placeholder, which gen-l10n refuses.
    OpeningBrace,
    /// A `}` that ends nothing, at which gen-l10n fails or cuts the text short.
    ClosingBrace,
    /// An apostrophe that `use-escaping` takes for the start of a quotation.
    LoneQuote,
    /// A link to this key, which no message has.
    BrokenLink(String),
    EndlessLinks,
}

pub enum Piece {
    Text(String),
    Link(Link),
}

/// A place where another message's text goes.
pub struct Link {
    key: String,
    pub case: LinkCase,
}

#[derive(Clone, Copy)]
pub enum LinkCase {
    Unchanged,
    Upper,
    Lower,
    Capitalised,
}

impl Syntax {
    pub fn needs_declared_placeholders(self) -> bool {
        matches!(self, Self::GenL10n(options) if options.is_relaxed)
    }

    /// `declared` gives the placeholders that the template declares for the message.
    pub fn read<'a>(self, text: &str, declared: impl Fn() -> &'a [String]) -> Result<Vec<Piece>, Unfit> {
        match self {
            Self::GenL10n(options) => Ok(vec![Piece::Text(gen_l10n::read(text, options, declared)?)]),
            Self::IntlUtils if intl_utils::has_placeholders(text) => Err(Unfit::Placeholders),
            Self::IntlUtils => Ok(vec![Piece::Text(text.to_owned())]),
            Self::Slang(interpolation) => slang::read(text, interpolation),
            Self::EasyLocalization => easy_localization::read(text),
        }
    }
}

impl Link {
    /// The key that it leads to from the message called `from`. One that begins with a dot names a sibling.
    pub fn key_from(&self, from: &str) -> String {
        match (self.key.strip_prefix('.'), from.rsplit_once('.')) {
            (Some(sibling), Some((parent, _))) => format!("{parent}.{sibling}"),
            (Some(sibling), None) => sibling.to_owned(),
            (None, _) => self.key.clone(),
        }
    }
}

impl LinkCase {
    pub fn apply(self, text: String) -> String {
        match self {
            Self::Unchanged => text,
            Self::Upper => text.to_uppercase(),
            Self::Lower => text.to_lowercase(),
            Self::Capitalised => capitalise(&text),
        }
    }
}

/// The pieces of a text, as they are found.
#[derive(Default)]
struct Pieces(Vec<Piece>);

impl Pieces {
    fn push(&mut self, character: char) {
        match self.0.last_mut() {
            Some(Piece::Text(text)) => text.push(character),
            _ => self.0.push(Piece::Text(character.into())),
        }
    }

    fn link(&mut self, key: &str, case: LinkCase) {
        self.0.push(Piece::Link(Link { key: key.to_owned(), case }));
    }
}

/// What `\w` matches in Dart.
fn is_word(character: char) -> bool {
    character.is_ascii_alphanumeric() || character == '_'
}

/// The longest start of `text` whose characters all belong, and the rest.
fn split_run(text: &str, belongs: impl Fn(char) -> bool) -> (&str, &str) {
    text.split_at(text.find(|character| !belongs(character)).unwrap_or(text.len()))
}
