//! The JSON of each top-level menu, kept from one frame to the next, so that a save writes out only
//! the menus that it has changed.

use std::sync::Arc;

use foldhash::HashMap;
use serde_json::value::{RawValue, to_raw_value};

use crate::output::payload::Payload;
use crate::resolve::{CacheKey, Menu};
use crate::source::Source;

/// The JSON of one platform's menus, with untranslated labels.
#[derive(Default)]
pub struct MenuTexts(HashMap<CacheKey, Text>);

struct Text {
    json: Arc<RawValue>,
    /// Keeps the text alive, so that its id in the key is not given to another text.
    _source: Arc<Source>,
}

impl MenuTexts {
    /// The JSON of each of the payload's menus. Any other menu is forgotten.
    pub fn of(&mut self, payload: &Payload) -> Vec<Arc<RawValue>> {
        let mut earlier = std::mem::take(&mut self.0);
        let write = |menu: &Menu| Arc::from(to_raw_value(&payload.menu(menu)).expect("a payload serialises"));
        let mut texts = Vec::new();
        for menu in &payload.bar.menus {
            let Some(cache_key) = menu.cache_key() else {
                texts.push(write(menu));
                continue;
            };
            let fresh = || Text { json: write(menu), _source: Arc::clone(menu.source()) };
            let text = earlier.remove(&cache_key).unwrap_or_else(fresh);
            texts.push(Arc::clone(&text.json));
            self.0.insert(cache_key, text);
        }
        texts
    }
}
