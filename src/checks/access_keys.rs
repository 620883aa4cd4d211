//! Access keys that would not choose their row, and markup for them in translations.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use super::Subject;
use super::messages::{catalog, some_of};
use crate::diagnostic::wording::cited;
use crate::diagnostic::{Code, Diagnostic};
use crate::host::press::{Held, Press};
use crate::model::{Key, Markup};
use crate::resolve::{Node, Origin, Resolved, Translator};

fn has_any(subject: &Subject) -> bool {
    subject.entries.iter().any(|shown| shown.entry.access_key().is_some())
}

/// One label with the letter is enough, on any platform and in any locale.
pub fn are_in_their_labels(subject: &Subject, diagnostics: &mut Vec<Diagnostic>) {
    // A translation that could not be read may have the letter.
    let lacks_translations = subject.project.is_some_and(|app| app.catalog.is_some()) && catalog(subject).is_none();
    if !has_any(subject) || lacks_translations {
        return;
    }
    let mut suited = BTreeSet::new();
    let mut unsuited = BTreeMap::new();
    for bar in subject.trees() {
        let translator = Translator::new(subject.bar, subject.project, bar.platform);
        for (origin, label) in labels(bar) {
            let Some(key) = origin.entry.access_key() else { continue };
            let message = translator.message(origin.entry);
            let mut translations = translator.locales.iter().filter_map(|&each| translator.own_label(each, message?));
            if key.value.suits(label) || translations.any(|label| key.value.suits(&label)) {
                suited.insert(origin.index);
            } else if subject.targets.has(bar.platform) {
                unsuited.insert(origin.index, (key, label));
            }
        }
    }
    unsuited.retain(|index, _| !suited.contains(index));
    for (key, label) in unsuited.into_values() {
        let message = format!("{} has no `{}`, so menuc would choose another letter", cited(label), key.value);
        let warning = Diagnostic::new(Code::IneffectiveProperty, &key.span, message);
        diagnostics.push(warning.with_help("choose a letter of the label"));
    }
}

fn labels<'t, 'a>(bar: &'t Resolved<'a>) -> impl Iterator<Item = (Origin<'a>, &'t str)> {
    let menus = bar.all_menus().into_iter().map(|menu| (menu.origin, menu.label));
    menus.chain(bar.items_where(|_| true).into_iter().map(|item| (item.origin, item.label())))
}

/// It goes by the menus as a platform has them, where the application menu's items may be in File.
pub fn are_free(subject: &Subject, diagnostics: &mut Vec<Diagnostic>) {
    if !has_any(subject) {
        return;
    }
    let mut found = BTreeMap::new();
    for bar in subject.targeted_trees() {
        found.extend(titles_with_taken_keys(bar));
        found.extend(repeats(bar.menus.iter().map(|menu| menu.origin).collect(), "the bar"));
        for menu in bar.all_menus() {
            found.extend(repeats(menu.sections.iter().flatten().map(Node::origin).collect(), &cited(menu.label)));
        }
    }
    diagnostics.extend(found.into_values());
}

/// A warning for each row that has an earlier one's key, by the row's place.
fn repeats(mut rows: Vec<Origin>, menu: &str) -> Vec<(usize, Diagnostic)> {
    rows.sort_by_key(|row| row.index);
    let mut owners = HashMap::new();
    let mut warnings = Vec::new();
    for row in rows {
        let Some(key) = row.entry.access_key() else { continue };
        let first = *owners.entry(key.value).or_insert(key);
        if !std::ptr::eq(first, key) {
            let message = format!("the access key `{}` is already taken in {menu}", key.value);
            let warning = Diagnostic::new(Code::DuplicateAccessKey, &key.span, message)
                .with_label("used again here")
                .with_related(&first.span, "first used here");
            warnings.push((row.index, warning.with_help("give one of the two another letter")));
        }
    }
    warnings
}

/// Alt with a title's letter can't open the menu if it is a shortcut too.
fn titles_with_taken_keys(bar: &Resolved) -> Vec<(usize, Diagnostic)> {
    if !bar.host().keyboard.pc_keys.is_some_and(|keys| keys.has_alt_letters) {
        return Vec::new();
    }
    let items = bar.items_with_keys();
    let warning = |title: Origin| {
        let key = title.entry.access_key()?;
        let press = Press { held: Held::ALT, key: Key::Character(key.value.character()) };
        let owner = items.iter().find(|item| item.press() == Some(press))?;
        let message =
            format!("{} is already the shortcut of {}", bar.host().keyboard.spell(press), cited(owner.label()));
        let warning = Diagnostic::new(Code::DuplicateAccessKey, &key.span, message)
            .with_label("it would not open this menu")
            .with_related(owner.keys()?.span, "the shortcut");
        Some((title.index, warning.with_help("choose another letter, or another shortcut")))
    };
    bar.menus.iter().filter_map(|menu| warning(menu.origin)).collect()
}

pub fn are_not_marked_in_translations(subject: &Subject, diagnostics: &mut Vec<Diagnostic>) {
    let Some(catalog) = catalog(subject) else { return };
    for key in subject.targeted().filter_map(|shown| shown.entry.message_key()) {
        let markup_in = |locale| Markup::find(&catalog.shared_label(locale, &key.value)?);
        let marked: Vec<_> = catalog.locales().filter_map(|locale| Some((locale, markup_in(locale)?))).collect();
        let Some((locale, markup)) = marked.first() else { continue };
        let Some(first) = catalog.find(locale, &key.value) else { continue };
        let message = format!(
            "in {}, the `{}` in {} marks no letter here, and would show",
            some_of(marked.iter().map(|(locale, _)| locale), "and"),
            markup.sign,
            cited(&key.value)
        );
        let help = format!(
            "write {} in {}; menuc chooses a letter for each language, and tries the node's `access-key=` first",
            cited(&markup.plain),
            first.file_name()
        );
        let warning = Diagnostic::new(Code::LabelMarkup, &key.span, message);
        diagnostics.push(warning.with_related(&first.span(), "the message").with_help(help));
    }
}
