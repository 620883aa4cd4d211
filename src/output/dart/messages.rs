//! The translated labels in `menus.g.dart`. All platforms share them, since they are most of the file in an
//! app with many languages.

use std::collections::{BTreeMap, HashSet};

use super::literal::{Lines, constant};
use crate::model::AccessKey;
use crate::output::payload::Payload;

/// By locale, and then by key.
type Table<T> = BTreeMap<String, BTreeMap<String, T>>;

#[derive(Default)]
pub struct Messages {
    keys: HashSet<String>,
    labels: Table<String>,
    letters: Table<AccessKey>,
}

impl Messages {
    /// Takes in a platform's labels, and returns the key of each by id.
    pub fn add<'p>(&mut self, payload: &'p Payload) -> BTreeMap<&'p str, String> {
        let translator = &payload.translator;
        let mut keys_by_id = BTreeMap::new();
        let mut unseen = Vec::new();
        for (id, message) in payload.messages() {
            let key = translator.key(message).into_owned();
            if self.keys.insert(key.clone()) {
                unseen.push((key.clone(), message));
            }
            keys_by_id.insert(id, key);
        }
        for &locale in &translator.locales {
            let labels = self.labels.entry(locale.tag.to_owned()).or_default();
            for (key, message) in &unseen {
                labels.extend(translator.own_label(locale, *message).map(|label| (key.clone(), label)));
                if let Some(letter) = translator.letter(locale, *message) {
                    self.letters.entry(locale.tag.to_owned()).or_default().insert(key.clone(), letter);
                }
            }
        }
        keys_by_id
    }

    /// Whether there is a letter for any of these keys.
    pub fn has_letters<'k>(&self, mut keys: impl Iterator<Item = &'k String>) -> bool {
        keys.any(|key| self.letters.values().any(|letters| letters.contains_key(key)))
    }

    pub fn write(&self, dart: &mut String) {
        let about = "The translated labels, by locale and then by key.";
        constant(dart, about, "_messages = <String, Map<String, String>>", &self.labels, Lines::ForMaps);
        if !self.letters.is_empty() {
            let about = "The usual Alt letters of the standard labels, by locale and then by key.";
            constant(dart, about, "_letters = <String, Map<String, String>>", &self.letters, Lines::ForMaps);
        }
    }
}
