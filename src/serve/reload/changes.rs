//! How one bar differs from the last.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use foldhash::HashSet;

use crate::diagnostic::wording::{cited, count, list};
use crate::model::{AccessKey, Bar, Entry, Icon, Platform, Shortcut};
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

/// None if no app would be sent anything.
pub fn describe(old: Option<&GoodBar>, new: &GoodBar) -> Option<String> {
    let old_bar = old.map(|old| &old.compilation.bar);
    let new_bar = &new.compilation.bar;
    let before = old_bar.map(|old_bar| items(old_bar, Some(new_bar))).unwrap_or_default();
    let after = items(new_bar, old_bar);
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
    if !verbs.is_empty() {
        return Some(phrases.collect::<Vec<_>>().join(", "));
    }
    let is_same =
        old.is_some_and(|old| Platform::ALL.iter().all(|&platform| old.frame(platform) == new.frame(platform)));
    (!is_same).then(|| "changed the menus or their translations".to_owned())
}

/// The items that may differ from those of another bar, by id.
fn items<'a>(bar: &'a Bar, other: Option<&Bar>) -> BTreeMap<&'a str, Appearance<'a>> {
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
    walk_unshared(bar, other, |entry| items.extend(appearance(entry)));
    items
}

/// Whether `new` has fewer menus than `old`, or has emptied some.
pub fn has_lost_menus(old: &Bar, new: &Bar) -> bool {
    let bulk = |bar, other| {
        let mut bulk = 0;
        walk_unshared(bar, Some(other), |entry| {
            bulk += entry.menu().map_or(0, |menu| 1 + usize::from(!menu.children.is_empty()))
        });
        bulk
    };
    bulk(new, old) < bulk(old, new)
}

/// Visits the entries of a bar, but for those in the pieces that it shares with another.
fn walk_unshared<'a>(bar: &'a Bar, other: Option<&Bar>, mut visit: impl FnMut(&'a Entry)) {
    let shared: HashSet<_> = other.iter().flat_map(|other| &other.pieces).map(Arc::as_ptr).collect();
    for piece in bar.pieces.iter().filter(|piece| !shared.contains(&Arc::as_ptr(piece))) {
        piece.iter().for_each(|entry| entry.walk(None, &mut |each| visit(each.entry)));
    }
}
