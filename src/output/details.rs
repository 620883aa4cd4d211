//! What the runtime needs to know about a row, and the plugin's payload has no key for.

use std::collections::BTreeMap;
use std::ops::Not;
use std::sync::Arc;

use serde::Serialize;

use super::payload::ShortcutKeys;
use crate::model::{AccessKey, Entry};
use crate::resolve::{Item, Resolved};
use crate::source::Span;

#[derive(Default, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Details {
    /// The payload says `checked: false` for every item, so a screen reader couldn't tell a toggle.
    #[serde(skip_serializing_if = "Not::not")]
    checkable: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    access_key: Option<AccessKey>,
    /// The letter that a standard menu or item has in the language of the menus.
    #[serde(skip_serializing_if = "Option::is_none")]
    usual_key: Option<AccessKey>,
    #[serde(skip_serializing_if = "Not::not")]
    repeat: bool,
    #[serde(skip_serializing_if = "Not::not")]
    in_dialogs: bool,
    #[serde(skip_serializing_if = "Not::not")]
    radio: bool,
    /// The id of its group's first choice. Without it, the group is the section between two separators.
    #[serde(skip_serializing_if = "Option::is_none")]
    radio_group: Option<String>,
    /// What replaces its shortcut in a browser on an Apple system.
    #[serde(skip_serializing_if = "Option::is_none")]
    apple_shortcut: Option<ShortcutKeys>,
    /// For a `use`, the id of the bar's item.
    #[serde(skip_serializing_if = "Option::is_none")]
    uses: Option<String>,
}

impl Details {
    fn of(entry: &Entry, bar: &Resolved) -> Self {
        let item = entry.item();
        Self {
            checkable: item.is_some_and(|item| item.checked == Some(false)),
            access_key: entry.access_key().map(|key| key.value),
            usual_key: entry.term().and_then(|term| bar.language.letter(bar.host().words, term)),
            repeat: item.is_some_and(|item| item.repeats),
            in_dialogs: item.is_some_and(|item| item.works_in_dialogs),
            radio: item.is_some_and(|item| item.is_choice),
            radio_group: None,
            apple_shortcut: None,
            uses: None,
        }
    }

    /// Only what its row needs, since the bar answers its shortcut and knows its state.
    fn of_use(item: &Item, popup: &Resolved) -> Self {
        let Self { access_key, usual_key, radio, .. } = Self::of(item.definition(), popup);
        Self { access_key, usual_key, radio, uses: item.uses().map(str::to_owned), ..Self::default() }
    }
}

/// By id, for the menus and items that have any.
pub fn details<'b>(bar: &'b Resolved) -> BTreeMap<&'b str, Details> {
    let entries = bar.entries_where(|entry| Details::of(entry, bar) != Details::default());
    let mut details: BTreeMap<_, _> = entries.into_iter().map(|(id, entry)| (id, Details::of(entry, bar))).collect();
    if bar.popup.is_some() {
        let uses = bar.items_where(|item| item.uses().is_some());
        details.extend(uses.into_iter().map(|item| (item.id(), Details::of_use(item, bar))));
    }
    add_radio_groups(bar, &mut details);
    add_apple_shortcuts(bar, &mut details);
    details
}

fn add_radio_groups<'b>(bar: &'b Resolved, details: &mut BTreeMap<&'b str, Details>) {
    let choices = bar.entries_where(|entry| divided_group(entry).is_some());
    // Two pieces of one file may have equal spans, but each piece has a source of its own.
    let is_same = |one: &Span, other: &Span| one == other && Arc::ptr_eq(&one.source, &other.source);
    let groups = choices.chunk_by(|(_, one), (_, next)| {
        divided_group(one).zip(divided_group(next)).is_some_and(|(one, next)| is_same(one, next))
    });
    for group in groups {
        let (first, _) = group[0];
        for (id, _) in group {
            details.entry(id).or_default().radio_group = Some(first.to_owned());
        }
    }
}

fn divided_group(entry: &Entry) -> Option<&Span> {
    entry.item()?.divided_group.as_ref()
}

fn add_apple_shortcuts<'b>(bar: &'b Resolved, details: &mut BTreeMap<&'b str, Details>) {
    let Some(browser) = &bar.host().browser else { return };
    for item in bar.items_with_keys() {
        let press = item.press_on(&browser.apple_keyboard);
        if press != item.press() {
            let keys = press.map_or(ShortcutKeys::None {}, ShortcutKeys::from);
            details.entry(item.id()).or_default().apple_shortcut = Some(keys);
        }
    }
}
