//! The frame of each pop-up, kept from one save to the next, so that a save writes out only the
//! pop-ups that it has changed.

use std::collections::BTreeMap;
use std::sync::Arc;

use axum::extract::ws::Utf8Bytes;

use super::snapshot::popup_frame;
use crate::compiler::Compilation;
use crate::host::labels::Language;
use crate::model::{Platform, Popup};
use crate::output::payload::Payload;
use crate::project::translations::Catalog;
use crate::resolve::Resolved;
use crate::source::Span;

/// By the pop-up's name.
pub type PopupFrames = BTreeMap<Arc<str>, Utf8Bytes>;

/// The frames of one platform, each with everything that it was made from.
#[derive(Default)]
pub struct PopupCache {
    words: Option<Words>,
    frames: BTreeMap<Arc<str>, Kept>,
}

/// What every pop-up's labels depend on.
struct Words {
    language: &'static Language,
    locales: Vec<String>,
    catalog: Option<Catalog>,
}

struct Kept {
    popup: Arc<Popup>,
    uses: Vec<Used>,
    frame: Utf8Bytes,
}

/// An item of the bar that a pop-up shows.
struct Used {
    /// It keeps the item's text alive, so that no other text gets its address.
    span: Span,
    /// About and Quit have the app's name, which is written elsewhere.
    label: String,
}

impl PopupCache {
    /// A frame for each of the compilation's pop-ups. Any other is forgotten.
    pub fn frames(&mut self, compilation: &Compilation, platform: Platform) -> PopupFrames {
        let earlier = std::mem::take(self);
        if compilation.bar.popups.is_empty() {
            return PopupFrames::new();
        }
        let words = Words::of(compilation);
        let mut earlier =
            if earlier.words.is_some_and(|old| old.is_same(&words)) { earlier.frames } else { BTreeMap::new() };
        self.words = Some(words);

        let resolved = compilation.resolved_popups(&compilation.resolved(platform));
        for (popup, resolved) in compilation.bar.popups.iter().zip(resolved) {
            let (name, uses) = (popup.name.value.as_str(), Used::all_in(&resolved));
            let unchanged =
                earlier.remove_entry(name).filter(|(_, old)| Arc::ptr_eq(&old.popup, popup) && old.uses == uses);
            let (name, kept) = unchanged.unwrap_or_else(|| {
                let frame = popup_frame(&Payload::new(resolved, compilation.translator(platform), None));
                (name.into(), Kept { popup: Arc::clone(popup), uses, frame })
            });
            self.frames.insert(name, kept);
        }
        self.frames.iter().map(|(name, kept)| (Arc::clone(name), kept.frame.clone())).collect()
    }
}

impl Words {
    fn of(compilation: &Compilation) -> Self {
        let project = compilation.project.as_ref();
        Self {
            language: compilation.layout.language,
            locales: project.map(|project| project.locales.clone()).unwrap_or_default(),
            catalog: project.and_then(|project| project.catalog.clone()),
        }
    }

    fn is_same(&self, other: &Self) -> bool {
        let has_same_messages = match (&self.catalog, &other.catalog) {
            (Some(one), Some(other)) => one.is_same(other),
            (one, other) => one.is_none() && other.is_none(),
        };
        std::ptr::eq(self.language, other.language) && self.locales == other.locales && has_same_messages
    }
}

impl Used {
    fn all_in(popup: &Resolved) -> Vec<Self> {
        let items = popup.items_where(|item| item.uses().is_some()).into_iter();
        items.map(|item| Self { span: item.definition().span.clone(), label: item.label().to_owned() }).collect()
    }
}

impl PartialEq for Used {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.span.source, &other.span.source)
            && self.span.range == other.span.range
            && self.label == other.label
    }
}
