//! A command in one platform's bar.

use super::origin::Origin;
use crate::host::keys::Keyboard;
use crate::host::labels::StandardLabel;
use crate::host::press::Press;
use crate::model::{self, Entry, Icon, Shortcut, Vocabulary};
use crate::source::Span;

#[derive(Debug)]
pub struct Item<'a> {
    pub origin: Origin<'a>,
    pub(super) content: Content<'a>,
    pub(super) keys: Option<Box<Keys<'a>>>,
}

#[derive(Debug)]
pub(super) enum Content<'a> {
    Written(&'a model::Item),
    /// A role without a label of its own.
    Standard(&'a model::Item, &'static StandardLabel),
    /// In place of a provided item.
    Ordinary(Box<OrdinaryItem>),
    Used(Box<UsedItem<'a>>),
}

/// One of the bar's items, in a pop-up.
#[derive(Debug)]
pub(super) struct UsedItem<'a> {
    pub id: String,
    pub label: String,
    pub entry: &'a Entry,
}

#[derive(Debug)]
pub(super) struct OrdinaryItem {
    pub kind: model::Provided,
    pub id: String,
    pub label: String,
}

/// An item's shortcut on this platform.
#[derive(Debug, Clone, Copy)]
pub struct Keys<'a> {
    pub written: Shortcut,
    /// None if the platform has no such keys.
    pub press: Option<Press>,
    pub span: &'a Span,
}

impl<'a> Item<'a> {
    /// Empty only in a bar with errors.
    pub fn id(&self) -> &str {
        match &self.content {
            Content::Written(item) | Content::Standard(item, _) => item.id.as_ref().map_or("", |id| id.value.as_str()),
            Content::Ordinary(item) => &item.id,
            Content::Used(item) => &item.id,
        }
    }

    pub fn label(&self) -> &str {
        match &self.content {
            Content::Written(item) => &item.label.text.value,
            Content::Standard(_, label) => &label.text,
            Content::Ordinary(item) => &item.label,
            Content::Used(item) => &item.label,
        }
    }

    /// What the runtime does for it when the app binds nothing.
    pub fn role(&self) -> Option<&'static str> {
        match &self.content {
            Content::Written(item) | Content::Standard(item, _) => item.role.as_ref().map(|role| role.value.name()),
            Content::Ordinary(item) => Some(item.kind.name()),
            Content::Used(_) => None,
        }
    }

    /// For a `use`, the id of the bar's item.
    pub fn uses(&self) -> Option<&'a str> {
        Some(self.origin.entry.used_id()?.value.as_str())
    }

    /// The entry that says how it looks, which for a `use` is in the bar.
    pub fn definition(&self) -> &'a Entry {
        if let Content::Used(item) = &self.content { item.entry } else { self.origin.entry }
    }

    pub fn keys(&self) -> Option<Keys<'a>> {
        self.keys.as_deref().copied()
    }

    pub fn press(&self) -> Option<Press> {
        self.keys.as_ref()?.press
    }

    /// Its shortcut on one of the host's keyboards.
    pub fn press_on(&self, keyboard: &Keyboard) -> Option<Press> {
        keyboard.press(self.keys.as_ref()?.written)
    }

    pub fn icon(&self) -> Option<&'a Icon> {
        Some(&self.written()?.icon.as_ref()?.value)
    }

    pub fn is_checked(&self) -> bool {
        self.written().is_some_and(|item| item.checked == Some(true))
    }

    pub fn is_enabled(&self) -> bool {
        self.written().is_none_or(|item| item.enabled)
    }

    pub fn is_hidden(&self) -> bool {
        // A `use` has a row, even if its item has none in the bar.
        self.origin.entry.item().is_some_and(|item| item.is_hidden)
    }

    pub fn is_choice(&self) -> bool {
        self.written().is_some_and(|item| item.is_choice)
    }

    fn written(&self) -> Option<&'a model::Item> {
        self.definition().item()
    }
}
