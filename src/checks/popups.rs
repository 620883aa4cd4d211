//! What a pop-up takes from the bar, and whether it has anything to show.

use foldhash::{HashMap, HashMapExt};

use super::Subject;
use crate::diagnostic::suggest::SearchBudget;
use crate::diagnostic::{Code, Diagnostic};
use crate::model::{Entry, EntryKind, Id, Platforms};
use crate::source::Spanned;
use crate::syntax::quote;

pub fn use_items_of_the_bar(subject: &Subject, diagnostics: &mut Vec<Diagnostic>) {
    // A `use` that some platform shows has found its item, as nearly all have.
    let unshown = subject.entries.iter().filter(|shown| shown.platforms.is_empty());
    let uses: Vec<_> = unshown.filter_map(|shown| Some((shown.entry, shown.entry.used_id()?))).collect();
    if uses.is_empty() {
        return;
    }
    let mut named: HashMap<&Id, Vec<&Entry>> = HashMap::new();
    for shown in subject.entries.iter().filter(|shown| shown.popup.is_none()) {
        if let Some(id) = shown.entry.id() {
            named.entry(&id.value).or_default().push(shown.entry);
        }
    }
    let mut budget = SearchBudget::default();
    for (entry, id) in uses {
        diagnostics.extend(match named.get(&id.value) {
            None => Some(unknown(subject, id, &mut budget)),
            Some(found) if found.iter().any(|each| each.is_usable()) => on_no_platform(entry, id, found),
            Some(found) => Some(no_item(id, found[0])),
        });
    }
}

fn unknown(subject: &Subject, id: &Spanned<Id>, budget: &mut SearchBudget) -> Diagnostic {
    let error = Diagnostic::new(Code::UnknownItem, &id.span, format!("the bar has no item with the id `{}`", id.value));
    // The iterator is lazy, so that the ids are gathered only if the budget allows a search.
    let known = [subject.bar].into_iter().flat_map(|bar| bar.usable_items()).map(|(id, _)| id.value.as_str());
    match budget.nearest(id.value.as_str(), known) {
        Some(near) => error.with_help(format!("did you mean `{near}`?")).with_guess(quote::like(id.span.text(), near)),
        None => error.with_help("`use` places an item of the bar; for one of the pop-up's own, write `item`"),
    }
}

fn no_item(id: &Spanned<Id>, found: &Entry) -> Diagnostic {
    let (what, help) = match found.kind {
        EntryKind::Slot(_) => ("slot", "write a `slot` in the pop-up, and fill it from the pop-up's `bind`"),
        _ => ("menu", "write a `menu` in the pop-up, with a `use` for each item"),
    };
    let message = format!("`{}` is a {what}, and `use` places only items", id.value);
    Diagnostic::new(Code::UnknownItem, &id.span, message)
        .with_related(&found.span, "it is written here")
        .with_help(help)
}

fn on_no_platform(entry: &Entry, id: &Spanned<Id>, found: &[&Entry]) -> Option<Diagnostic> {
    let items = found.iter().filter(|each| each.is_usable());
    let of_bar = items.fold(Platforms::NONE, |all, item| all | item.platforms);
    // A node that is on no platform at all has a warning of its own.
    if entry.platforms.is_empty() || of_bar.is_empty() || !(entry.platforms & of_bar).is_empty() {
        return None;
    }
    let message = format!("this is kept to {}, but the bar has `{}` only on {of_bar}", entry.platforms, id.value);
    Some(Diagnostic::new(Code::NeverShown, &id.span, message).with_help("remove it, or change a `platform=`"))
}

/// A pop-up whose items are all for other platforms is meant to be missing here, so this goes by what is written.
pub fn have_content(subject: &Subject, diagnostics: &mut Vec<Diagnostic>) {
    fn has_content(entry: &Entry) -> bool {
        entry.id().is_some() || entry.used_id().is_some() || entry.children().iter().any(has_content)
    }
    for popup in subject.bar.popups.iter().filter(|popup| !has_content(&popup.entry)) {
        let message = format!("the pop-up `{}` is empty, so it would never open", popup.name.value);
        let warning = Diagnostic::new(Code::EmptyMenu, &popup.name.span, message);
        diagnostics.push(warning.with_help("give it items, or a `slot` for the app to fill"));
    }
}
