//! Two entries with one name or one shortcut.

use std::collections::BTreeMap;
use std::hash::Hash;

use foldhash::{HashMap, HashMapExt, HashSet, HashSetExt};

use super::shortcuts::properties_for;
use super::subject::{Shown, Subject};
use crate::diagnostic::{Code, Diagnostic};
use crate::host::keys::Keyboard;
use crate::model::{Entry, Platform, Platforms, Popup, Vocabulary};
use crate::resolve::Item;
use crate::source::{Span, Spanned};

pub fn ids(subject: &Subject, diagnostics: &mut Vec<Diagnostic>) {
    for entries in namespaces(subject) {
        let suspects = with_similar_ids(entries);
        same_ids(&suspects, diagnostics);
        same_dart_names(&suspects, diagnostics);
    }
}

/// The entries of the bar, and those of each pop-up.
fn namespaces<'s, 'a>(subject: &'s Subject<'a>) -> impl Iterator<Item = &'s [Shown<'a>]> {
    subject.entries.chunk_by(|one, next| one.popup.map(std::ptr::from_ref) == next.popup.map(std::ptr::from_ref))
}

/// Each pop-up is one constant and one enum for every platform.
pub fn popup_names(subject: &Subject, diagnostics: &mut Vec<Diagnostic>) {
    let mut seen = HashMap::new();
    for popup in &subject.bar.popups {
        let again = &popup.name;
        let first = *seen.entry(popup.dart_name()).or_insert(again);
        if std::ptr::eq(first, again) {
            continue;
        }
        diagnostics.push(if first.value == again.value {
            let message = format!("there is already a pop-up called `{}`", again.value);
            clash(Code::DuplicateId, &first.span, &again.span, message)
                .with_help("give one of the two another name, or merge them and put `platform=` on the items")
        } else {
            let message =
                format!("`{}` and `{}` are both `MenucPopups.{}` in Dart", first.value, again.value, popup.dart_name());
            clash(Code::DuplicateDartName, &first.span, &again.span, message)
                .with_help("give one of the two a name with other words")
        });
    }
}

pub fn uses(subject: &Subject, diagnostics: &mut Vec<Diagnostic>) {
    for entries in namespaces(subject).filter(|entries| entries[0].popup.is_some()) {
        for (first, again) in clashes(entries, Entry::used_id) {
            let message = format!("this pop-up already has `use {}`", again.value);
            diagnostics
                .push(clash(Code::DuplicateId, &first.span, &again.span, message).with_help("remove one of the two"));
        }
    }
}

/// The entries whose ids may clash. It compares hashes, which is quick, and nearly always finds few or none.
fn with_similar_ids<'a>(entries: &[Shown<'a>]) -> Vec<Shown<'a>> {
    let name_hash = |shown: &Shown| Some(shown.entry.id()?.value.name_hash());
    let mut seen = HashSet::with_capacity(entries.len());
    let repeated: HashSet<_> = entries.iter().filter_map(name_hash).filter(|&each| !seen.insert(each)).collect();
    if repeated.is_empty() {
        return Vec::new();
    }
    entries.iter().copied().filter(|shown| name_hash(shown).is_some_and(|each| repeated.contains(&each))).collect()
}

fn same_ids(entries: &[Shown], diagnostics: &mut Vec<Diagnostic>) {
    for (first, again) in clashes(entries, Entry::id) {
        let error =
            clash(Code::DuplicateId, &first.span, &again.span, format!("the id `{}` is already taken", again.value));
        diagnostics.push(error.with_help("give one of the two another `id=`"));
    }
}

pub fn identifiers(subject: &Subject, diagnostics: &mut Vec<Diagnostic>) {
    for (first, again) in clashes(&subject.entries, |entry| entry.menu()?.identifier.as_ref()) {
        let message = format!("there is already a menu with the identifier `{}`", again.value.name());
        let error = clash(Code::DuplicateIdentifier, &first.span, &again.span, message);
        diagnostics.push(error.with_help("merge the two menus, or remove `identifier=` from one"));
    }
}

/// An item whose shortcut an earlier one has too.
struct SharedKeys<'a> {
    first: &'a Item<'a>,
    again: &'a Item<'a>,
    /// The keyboard in whose terms it is reported.
    keyboard: &'static Keyboard,
    /// All the platforms on which the two clash.
    platforms: Platforms,
}

pub fn shortcuts(subject: &Subject, diagnostics: &mut Vec<Diagnostic>) {
    let mut found: BTreeMap<usize, SharedKeys> = BTreeMap::new();
    let untargeted = subject.trees().filter(|bar| !subject.targets.has(bar.platform));
    let bars = subject.targeted_trees().chain(untargeted);
    for (bar, keyboard) in bars.flat_map(|bar| bar.host().keyboards().map(move |keyboard| (bar, keyboard))) {
        let mut items: Vec<_> =
            bar.items_with_keys().into_iter().filter_map(|item| Some((item.press_on(keyboard)?, item))).collect();
        // The platform may have moved an item, but it is the later one in the source that is reported.
        items.sort_by_key(|(_, item)| item.origin.index);
        let mut owners = HashMap::new();
        for (press, again) in items {
            let first = *owners.entry(press).or_insert(again);
            // Two uses can clash only if one is repeated, or if their items do in the bar. Each is reported as that.
            if first.origin.index == again.origin.index || (first.uses().is_some() && again.uses().is_some()) {
                continue;
            }
            let new = SharedKeys { first, again, keyboard, platforms: Platforms::NONE };
            let shared = found.entry(again.origin.index).or_insert(new);
            if shared.first.origin.index == first.origin.index {
                shared.platforms.insert(bar.platform);
            }
        }
    }
    diagnostics.extend(found.values().filter_map(|shared| shared.error(subject)));
}

impl SharedKeys<'_> {
    fn error(&self, subject: &Subject) -> Option<Diagnostic> {
        let (first, again) = (self.first.keys()?, self.again.keys()?);
        let keys = self.keyboard.spell(self.again.press_on(self.keyboard)?);
        let error = |message| clash(Code::DuplicateShortcut, first.span, again.span, message);
        if let Some(id) = self.first.uses().or(self.again.uses()) {
            let message = format!(
                "on {}, {keys} is the shortcut of both `use {id}` and another item of this pop-up",
                self.platforms
            );
            return Some(error(message).with_help("give the pop-up's own item another shortcut"));
        }

        let shown_on = |item: &Item| subject.entries[item.origin.index].platforms;
        let mut keyboards = subject.bars.iter().flat_map(|bar| bar.host().keyboards());
        let differs_somewhere =
            keyboards.any(|keyboard| keyboard.press(first.written) != keyboard.press(again.written));
        if !differs_somewhere && self.platforms == shown_on(self.first) & shown_on(self.again) {
            return Some(error(format!("{keys} is already taken")).with_help("give one of the two another shortcut"));
        }
        let help =
            format!("give one of the two another shortcut there, or `none`, with {}", properties_for(self.platforms));
        Some(error(format!("on {}, {keys} is already taken", self.platforms)).with_help(help))
    }
}

/// There is one enum for every platform, so ids on different platforms can clash too.
fn same_dart_names(entries: &[Shown], diagnostics: &mut Vec<Diagnostic>) {
    let mut seen = HashMap::new();
    for shown in entries {
        let Some(id) = shown.entry.written_id() else { continue };
        let first = *seen.entry(id.value.dart_name()).or_insert(id);
        if first.value != id.value {
            let owner = Popup::enum_name(shown.popup.map(|popup| &popup.name.value));
            let message =
                format!("`{}` and `{}` are both `{owner}.{}` in Dart", first.value, id.value, id.value.dart_name());
            diagnostics.push(
                clash(Code::DuplicateDartName, &first.span, &id.span, message)
                    .with_help("give one of the two an id with other words"),
            );
        }
    }
}

fn clash(code: Code, first: &Span, again: &Span, message: String) -> Diagnostic {
    Diagnostic::new(code, again, message).with_label("used again here").with_related(first, "first used here")
}

/// Each value that repeats on some platform, after its first use there.
fn clashes<'a, T: Hash + Eq>(
    entries: &[Shown<'a>],
    value: impl Fn(&'a Entry) -> Option<&'a Spanned<T>>,
) -> Vec<(&'a Spanned<T>, &'a Spanned<T>)> {
    let mut first_uses: HashMap<&T, [Option<&Spanned<T>>; Platform::ALL.len()]> = HashMap::new();
    let mut found = Vec::new();
    for shown in entries {
        let Some(this) = value(shown.entry).filter(|_| shown.platforms != Platforms::NONE) else { continue };
        let uses = first_uses.entry(&this.value).or_default();
        found.extend(shown.platforms.iter().find_map(|platform| uses[platform as usize]).map(|first| (first, this)));
        for platform in shown.platforms.iter() {
            uses[platform as usize].get_or_insert(this);
        }
    }
    found
}
