//! Taking a Mac's shortcuts away on the other platforms where they can't work.

use std::collections::{BTreeMap, HashMap, HashSet};

use super::draft::{Change, Draft};
use crate::compiler::Options;
use crate::diagnostic::Code;
use crate::diagnostic::wording::cited;
use crate::error::Error;
use crate::host::ProvidedItems;
use crate::import::no_shortcut_on;
use crate::model::{Modifiers, Platform, Platforms};
use crate::resolve::Item;
use crate::source::Span;

/// An item whose shortcut is at fault on one platform.
struct Fault {
    /// The item's place in the bar, which is the same on every platform.
    item: usize,
    span: Span,
    /// The keys and the item, for a note.
    subject: String,
    cause: Cause,
}

#[derive(Clone, PartialEq, Eq, Hash, PartialOrd, Ord)]
enum Cause {
    /// The item with this label has the same keys.
    Taken(String),
    Reserved,
    Unmapped,
    TypesText,
    TakesKeyFromWidgets,
}

/// Which of two items with the same keys keeps them. An earlier variant wins over a later one.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Priority {
    Role,
    /// Where ⌘K and ⌃K are both Ctrl+K, users expect it to do what ⌘K does.
    Command,
    Other,
}

pub fn drop_unusable(
    draft: &mut Draft,
    options: &Options,
    platforms: Platforms,
    notes: &mut Vec<String>,
) -> Result<(), Error> {
    let of_xib = Platforms::ALL.whose_host(|host| matches!(host.provided_items, ProvidedItems::FromXib));
    // A shortcut that took keys from widgets in the xib too, such as a bare letter for a tool, was meant to.
    let mut chosen = HashSet::new();
    for platform in of_xib.iter() {
        let competing = faults(draft, options, platform)?.into_iter().filter(|fault| fault.cause.still_works());
        chosen.extend(competing.map(|fault| fault.key()));
    }

    let mut dropped = BTreeMap::new();
    for platform in platforms.iter().filter(|&platform| !of_xib.has(platform)) {
        for fault in faults(draft, options, platform)?.into_iter().filter(|fault| !chosen.contains(&fault.key())) {
            let (_, on) = dropped.entry(fault.key()).or_insert((fault, Platforms::NONE));
            on.insert(platform);
        }
    }

    let mut changes = Vec::new();
    for (Fault { span, subject, cause, .. }, on) in dropped.into_values() {
        let (file, (line, _)) = (&span.source.name, span.position());
        let properties = no_shortcut_on(on);
        notes.push(format!(
            "{file}:{line}: on {on}, {subject} {}; wrote `{}`, where you can put other keys",
            cause.words(on),
            properties.trim_start()
        ));
        changes.push(Change::appending(&span, properties));
    }
    draft.change(changes);
    Ok(())
}

/// At most one for an item.
fn faults(draft: &Draft, options: &Options, platform: Platform) -> Result<Vec<Fault>, Error> {
    let compilation = draft.compile(&options.clone().platforms([platform]))?;
    let bar = compilation.resolved(platform);
    let mut items = bar.items_with_keys();
    items.sort_by_key(|item| (Priority::of(item), item.origin.index));

    let mut owners = HashMap::new();
    let mut faults = Vec::new();
    for item in items {
        let Some(keys) = item.keys() else { continue };
        let owner = keys.press.map(|press| *owners.entry(press).or_insert(item));
        let other = owner.filter(|owner| owner.origin.index != item.origin.index);
        let warned = || {
            let mut warnings = compilation.diagnostics().iter().filter(|warning| warning.span == *keys.span);
            warnings.find_map(|warning| Cause::of_warning(warning.code))
        };
        if let Some(cause) = other.map(|other| Cause::Taken(other.label().to_owned())).or_else(warned) {
            let subject = format!("{} for {}", keys.written, cited(item.label()));
            faults.push(Fault { item: item.origin.index, span: keys.span.clone(), subject, cause });
        }
    }
    Ok(faults)
}

impl Fault {
    /// What is the same for one fault on several platforms.
    fn key(&self) -> (usize, Cause) {
        (self.item, self.cause.clone())
    }
}

impl Cause {
    /// None for a warning that is not about a shortcut.
    fn of_warning(code: Code) -> Option<Self> {
        match code {
            Code::SystemShortcut | Code::ProvidedShortcut => Some(Self::Reserved),
            Code::UnmappedKey => Some(Self::Unmapped),
            Code::TypingKey => Some(Self::TypesText),
            Code::BareKey => Some(Self::TakesKeyFromWidgets),
            _ => None,
        }
    }

    fn still_works(&self) -> bool {
        matches!(self, Self::TypesText | Self::TakesKeyFromWidgets)
    }

    fn words(&self, on: Platforms) -> String {
        let is_in_browser = on.iter().all(|platform| platform.host().browser.is_some());
        match self {
            Self::Taken(label) => format!("would be the same keys as {} has", cited(label)),
            Self::Reserved if is_in_browser => "would be keys that browsers keep".to_owned(),
            Self::Reserved => "would be keys that the system keeps".to_owned(),
            Self::Unmapped => "has no equivalent".to_owned(),
            Self::TypesText => "would be keys that type a character on some keyboards".to_owned(),
            Self::TakesKeyFromWidgets => "would take a key that text fields need".to_owned(),
        }
    }
}

impl Priority {
    fn of(item: &Item) -> Self {
        if item.role().is_some() {
            Self::Role
        } else if item.keys().is_some_and(|keys| keys.written.modifiers.has(Modifiers::COMMAND)) {
            Self::Command
        } else {
            Self::Other
        }
    }
}
