//! How one bar differs from the last, for the terminal.

use std::collections::{BTreeMap, BTreeSet};

use super::snapshot::GoodBar;
use crate::compiler::Compilation;
use crate::diagnostic::wording::{cited, count, list};
use crate::model::{Entry, Icon, Platform, Shortcut};

/// Everything that an item shows.
#[derive(PartialEq)]
struct Look<'a> {
    label: &'a str,
    shortcuts: Vec<(Option<Platform>, Option<Shortcut>)>,
    icon: Option<&'a Icon>,
    checked: bool,
    enabled: bool,
}

/// None if no app would be sent anything.
pub fn describe(old: Option<&GoodBar>, new: &GoodBar) -> Option<String> {
    if old.is_some_and(|old| Platform::ALL.iter().all(|&platform| old.frame(platform) == new.frame(platform))) {
        return None;
    }
    let (before, after) = (old.map(|old| items(&old.compilation)).unwrap_or_default(), items(&new.compilation));
    let mut verbs: BTreeMap<&str, Vec<&str>> = BTreeMap::new();
    for id in before.keys().chain(after.keys()).collect::<BTreeSet<_>>() {
        let (verb, look) = match (before.get(id), after.get(id)) {
            (None, Some(look)) => ("added", look),
            (Some(look), None) => ("removed", look),
            (Some(was), Some(look)) if was != look => ("changed", look),
            _ => continue,
        };
        verbs.entry(verb).or_default().push(look.label);
    }
    let phrases = verbs.iter().map(|(verb, labels)| match labels.len() {
        ..=2 => format!("{verb} {}", list(labels.iter().map(|label| cited(label)), "and")),
        many => format!("{verb} {}", count(many, "item")),
    });
    Some(if verbs.is_empty() {
        "changed the menus or their translations".to_owned()
    } else {
        phrases.collect::<Vec<_>>().join(", ")
    })
}

fn items(compilation: &Compilation) -> BTreeMap<&str, Look<'_>> {
    fn look(entry: &Entry) -> Option<(&str, Look<'_>)> {
        let item = entry.item()?;
        let look = Look {
            label: &item.label.text.value,
            shortcuts: item.shortcuts.iter().map(|shortcut| (shortcut.platform, shortcut.keys)).collect(),
            icon: item.icon.as_ref().map(|icon| &icon.value),
            checked: item.checked,
            enabled: item.enabled,
        };
        Some((entry.id()?.value.as_str(), look))
    }
    compilation.bar.walk().into_iter().filter_map(|visit| look(visit.entry)).collect()
}
