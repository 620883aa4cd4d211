//! How one bar differs from the last.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use foldhash::HashSet;

use crate::diagnostic::wording::{cited, count, list};
use crate::model::{AccessKey, Bar, Entry, Icon, Platform, Popup, Shortcut};
use crate::serve::frames::snapshot::GoodBar;

/// Everything about an item that its users can notice.
#[derive(PartialEq)]
struct Appearance<'a> {
    label: &'a str,
    shortcuts: Vec<(Option<Platform>, Option<Shortcut>)>,
    icon: Option<&'a Icon>,
    checked: Option<bool>,
    enabled: bool,
    access_key: Option<AccessKey>,
    repeats: bool,
    works_in_dialogs: bool,
    is_hidden: bool,
    is_choice: bool,
}

/// By id.
type Items<'a> = BTreeMap<&'a str, Appearance<'a>>;

/// More pop-ups than this in one line are only counted.
const MOST_POPUPS: usize = 3;

/// None if no app would be sent anything.
pub fn describe(old: Option<&GoodBar>, new: &GoodBar) -> Option<String> {
    let old_bar = old.map(|old| &old.compilation.bar);
    let new_bar = &new.compilation.bar;
    let before = old_bar.map(|old_bar| items(unshared_menus(old_bar, Some(new_bar)))).unwrap_or_default();
    let mut phrases = item_phrases(&before, &items(unshared_menus(new_bar, old_bar)));
    phrases.extend(popup_phrases(old_bar, new_bar));
    if !phrases.is_empty() {
        return Some(phrases.join(", "));
    }
    let is_same_on = |old: &GoodBar, platform| {
        old.frame(platform) == new.frame(platform) && old.popups(platform) == new.popups(platform)
    };
    let is_same = old.is_some_and(|old| Platform::ALL.iter().all(|&platform| is_same_on(old, platform)));
    (!is_same).then(|| "changed the menus or their translations".to_owned())
}

fn popup_phrases(old: Option<&Bar>, new: &Bar) -> Vec<String> {
    fn by_name(bar: &Bar) -> BTreeMap<&str, &Arc<Popup>> {
        bar.popups.iter().map(|popup| (popup.name.value.as_str(), popup)).collect()
    }
    let (before, after) = (old.map(by_name).unwrap_or_default(), by_name(new));
    let mut phrases = Vec::new();
    for name in before.keys().chain(after.keys()).collect::<BTreeSet<_>>() {
        match (before.get(name), after.get(name)) {
            (None, _) => phrases.push(format!("added the pop-up `{name}`")),
            (_, None) => phrases.push(format!("removed the pop-up `{name}`")),
            (Some(was), Some(popup)) if Arc::ptr_eq(was, popup) => {}
            (Some(was), Some(popup)) => {
                let changes = item_phrases(&items([&was.entry]), &items([&popup.entry]));
                phrases
                    .extend((!changes.is_empty()).then(|| format!("{} in the pop-up `{name}`", changes.join(" and "))));
            }
        }
    }
    if phrases.len() > MOST_POPUPS { vec![format!("changed {}", count(phrases.len(), "pop-up"))] } else { phrases }
}

fn item_phrases(before: &Items, after: &Items) -> Vec<String> {
    let mut verbs: BTreeMap<&str, Vec<&str>> = BTreeMap::new();
    for id in before.keys().chain(after.keys()).collect::<BTreeSet<_>>() {
        let (verb, appearance) = match (before.get(id), after.get(id)) {
            (None, Some(appearance)) => ("added", appearance),
            (Some(appearance), None) => ("removed", appearance),
            (Some(was), Some(appearance)) if was != appearance => ("changed", appearance),
            _ => continue,
        };
        verbs.entry(verb).or_default().push(appearance.label);
    }
    let phrases = verbs.iter().map(|(verb, labels)| match labels.len() {
        ..=2 => format!("{verb} {}", list(labels.iter().map(|label| cited(label)), "and")),
        many => format!("{verb} {}", count(many, "item")),
    });
    phrases.collect()
}

/// The items in and below some entries.
fn items<'a>(entries: impl IntoIterator<Item = &'a Entry>) -> Items<'a> {
    fn appearance(entry: &Entry) -> Option<(&str, Appearance<'_>)> {
        let item = entry.item()?;
        let appearance = Appearance {
            label: &item.label.text.value,
            shortcuts: item.shortcuts.iter().map(|shortcut| (shortcut.platform, shortcut.keys)).collect(),
            icon: item.icon.as_ref().map(|icon| &icon.value),
            checked: item.checked,
            enabled: item.enabled,
            access_key: item.access_key.as_ref().map(|key| key.value),
            repeats: item.repeats,
            works_in_dialogs: item.works_in_dialogs,
            is_hidden: item.is_hidden,
            is_choice: item.is_choice,
        };
        Some((entry.id()?.value.as_str(), appearance))
    }
    let mut items = BTreeMap::new();
    entries.into_iter().for_each(|entry| entry.walk(None, &mut |visit| items.extend(appearance(visit.entry))));
    items
}

/// Whether `new` has fewer menus or pop-ups than `old`, or has emptied some.
pub fn has_lost_menus(old: &Bar, new: &Bar) -> bool {
    let bulk = |bar: &Bar, other| {
        let mut bulk = 0;
        for entry in unshared_menus(bar, Some(other)).chain(bar.popups.iter().map(|popup| &popup.entry)) {
            entry.walk(None, &mut |visit| {
                bulk += visit.entry.menu().map_or(0, |menu| 1 + usize::from(!menu.children.is_empty()))
            });
        }
        bulk
    };
    bulk(new, old) < bulk(old, new)
}

/// The top level of a bar, but for the pieces that it shares with another.
fn unshared_menus<'a>(bar: &'a Bar, other: Option<&Bar>) -> impl Iterator<Item = &'a Entry> + use<'a> {
    let shared: HashSet<_> = other.iter().flat_map(|other| &other.pieces).map(Arc::as_ptr).collect();
    bar.pieces.iter().filter(move |piece| !shared.contains(&Arc::as_ptr(piece))).flat_map(|piece| piece.iter())
}
