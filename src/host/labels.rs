//! The standard labels in each language, and in each family of platforms' own words.

use std::sync::LazyLock;

use crate::model::{AccessKey, Term};

const TABLE: &str = include_str!("standard-labels.tsv");

/// Stands for the app's name in a label.
const APP_NAME: &str = "APP_NAME";

/// The regions that write Chinese in traditional characters.
const TRADITIONAL_CHINESE: [&str; 3] = ["TW", "HK", "MO"];

/// The regions whose Portuguese is Portugal's.
const EUROPEAN_PORTUGUESE: [&str; 11] = ["PT", "AO", "CH", "CV", "GQ", "GW", "LU", "MO", "MZ", "ST", "TL"];

/// English comes first.
static LANGUAGES: LazyLock<Vec<Language>> = LazyLock::new(read_table);

/// Whose words a platform uses.
#[derive(Debug, Clone, Copy, PartialEq, Eq, strum::EnumString)]
#[strum(serialize_all = "lowercase")]
pub enum Family {
    Apple,
    Windows,
    Linux,
}

#[derive(Debug)]
pub struct Language {
    tag: &'static str,
    labels: Vec<StandardLabel>,
}

#[derive(Debug)]
pub struct StandardLabel {
    family: Family,
    term: Term,
    pub text: Box<str>,
    letter: Option<AccessKey>,
}

impl Language {
    pub fn english() -> &'static Self {
        &LANGUAGES[0]
    }

    /// The language of a normalised locale, such as `zh_TW`, if the table has it in that locale's script.
    pub fn of(locale: &str) -> Option<&'static Self> {
        let mut parts = locale.split('_');
        let language = parts.next()?;
        let script = parts.clone().find(|part| part.len() == 4);
        let region = parts.find(|part| part.len() == 2).unwrap_or_default();
        let tag = match (language, script) {
            ("zh", Some("Hant")) => "zh_Hant",
            ("zh", None) if TRADITIONAL_CHINESE.contains(&region) => "zh_Hant",
            ("pt", _) if EUROPEAN_PORTUGUESE.contains(&region) => "pt_PT",
            ("no", _) => "nb",
            _ => language,
        };
        let found = LANGUAGES.iter().find(|each| each.tag == tag)?;
        script.is_none_or(|script| (script == "Latn") == found.is_in_latin_letters()).then_some(found)
    }

    /// None for a term that the family doesn't have, as Apple's platforms have no Exit.
    pub fn label(&self, family: Family, term: Term) -> Option<&StandardLabel> {
        self.labels.iter().find(|label| label.family == family && label.term == term)
    }

    /// A language that marks no letters, such as Japanese, has the English ones.
    pub fn letter(&self, family: Family, term: Term) -> Option<AccessKey> {
        self.label(family, term)?.letter.or_else(|| Self::english().label(family, term)?.letter)
    }

    /// Whether any platform has this word for a term.
    pub fn has_word(&self, term: Term, text: &str) -> bool {
        self.labels.iter().any(|label| label.term == term && *label.text == *text)
    }

    fn is_in_latin_letters(&self) -> bool {
        self.labels[0].text.contains(|character: char| character.is_ascii_alphabetic())
    }
}

impl StandardLabel {
    /// Its text, with the app's name where it has a place for that.
    pub fn naming(&self, app_name: Option<&str>) -> String {
        match app_name {
            Some(name) => self.text.replace(APP_NAME, name),
            None => self.text.replace(APP_NAME, "").trim_matches([' ', ':', '—']).to_owned(),
        }
    }
}

fn read_table() -> Vec<Language> {
    let mut rows = TABLE.lines().filter(|line| !line.starts_with('#')).map(|line| line.split('\t'));
    let heads = rows.next().expect("the table has a head").skip(2);
    let terms: Vec<_> = heads.map(|name| Term::named(name).expect("the head names terms")).collect();

    let mut languages: Vec<Language> = Vec::new();
    for mut cells in rows {
        let tag = cells.next().expect("a row has a language");
        let family = cells.next().and_then(|name| name.parse().ok()).expect("a row has a family");
        let labels = terms.iter().zip(cells).filter(|(_, cell)| *cell != "-").map(|(&term, cell)| {
            let letter = cell.split_once('&').and_then(|(_, rest)| AccessKey::new(rest.chars().next()?));
            StandardLabel { family, term, text: cell.replace('&', "").into(), letter }
        });
        match languages.last_mut().filter(|last| last.tag == tag) {
            Some(language) => language.labels.extend(labels),
            None => languages.push(Language { tag, labels: labels.collect() }),
        }
    }
    languages
}

#[cfg(test)]
mod tests;
