//! `l10n=` keys against the app's translations.

use std::collections::{BTreeMap, BTreeSet, HashSet};

use super::Subject;
use crate::diagnostic::suggest::SearchBudget;
use crate::diagnostic::wording::{cited, count, list};
use crate::diagnostic::{Code, Diagnostic};
use crate::host::labels::Language;
use crate::project::translations::{Catalog, Found, State, Unfit};
use crate::source::Span;
use crate::syntax::quote;

/// More locales than this in one sentence are only counted.
const MOST_LISTED: usize = 8;

/// The app's translations, if they could all be read.
pub fn catalog<'a>(subject: &Subject<'a>) -> Option<&'a Catalog> {
    subject.project?.catalog.as_ref().filter(|catalog| matches!(catalog.state, State::Whole))
}

/// If the app has no translations, reports one error, however many keys the bar has.
pub fn are_found(subject: &Subject, diagnostics: &mut Vec<Diagnostic>) {
    let catalog = subject.project.and_then(|project| project.catalog.as_ref());
    if let Some(State::Absent { places, help }) = catalog.map(|catalog| &catalog.state)
        && let Some(key) = subject.entries.iter().find_map(|shown| shown.entry.message_key())
    {
        let message = format!(
            "there is no message {}, because menuc found no translations: it looked for {places}",
            cited(&key.value)
        );
        diagnostics.push(Diagnostic::new(Code::UnknownMessage, &key.span, message).with_help(help.as_str()));
    }
}

/// A fault in the app's own message is an error. One in a translation costs that locale alone, and is a warning.
pub fn are_labels(subject: &Subject, diagnostics: &mut Vec<Diagnostic>) {
    let Some(catalog) = catalog(subject) else { return };
    let mut budget = SearchBudget::default();
    for shown in &subject.entries {
        let Some(key) = shown.entry.message_key() else { continue };
        let (key, span) = (&*key.value, &key.span);
        let Some(original) = catalog.original(key) else {
            diagnostics.push(unknown(catalog, key, span, &mut budget));
            continue;
        };
        if let Some(unfit) = fault_of_original(catalog, original) {
            diagnostics.push(unfit_message(Code::BadMessage, key, span, original, &unfit));
        } else if !(shown.platforms & subject.targets).is_empty() {
            for found in catalog.locales().filter_map(|locale| catalog.find(locale, key)) {
                let slip = catalog.label(found).err();
                diagnostics.extend(slip.map(|unfit| unfit_message(Code::BadTranslation, key, span, found, &unfit)));
            }
        }
    }
}

/// A stray character leaves no doubt that the message is meant as a label, so it is a slip like a translator's.
fn fault_of_original(catalog: &Catalog, original: Found) -> Option<Unfit> {
    if original.is_null() {
        return Some(Unfit::NotText);
    }
    catalog
        .label(original)
        .err()
        .filter(|unfit| !matches!(unfit, Unfit::LoneQuote | Unfit::ClosingBrace | Unfit::Control(_)))
}

fn unknown(catalog: &Catalog, key: &str, span: &Span, budget: &mut SearchBudget) -> Diagnostic {
    let message = format!("there is no message {} in {}", cited(key), catalog.place);
    let error = Diagnostic::new(Code::UnknownMessage, span, message);
    // The iterator is lazy, so that the keys are gathered only if the budget allows a search.
    match budget.nearest(key, [catalog].into_iter().flat_map(Catalog::keys)) {
        Some(near) => {
            error.with_help(format!("did you mean {}?", cited(near))).with_guess(quote::like(span.text(), near))
        }
        None => error.with_help("add the message there"),
    }
}

fn unfit_message(code: Code, key: &str, span: &Span, found: Found, unfit: &Unfit) -> Diagnostic {
    let is_translation = code == Code::BadTranslation;
    let mut message = format!("the message {} in {} {}", cited(key), found.file_name(), fault(unfit));
    if is_translation {
        message += &format!(", so {} goes without it", found.locale);
    }
    let help = match unfit {
        Unfit::Placeholders | Unfit::Forms | Unfit::Rich | Unfit::Group if is_translation => {
            "make the translation plain text, as the original is"
        }
        Unfit::Placeholders | Unfit::Forms | Unfit::Rich => {
            "use a plain message, or pass the text as the binding's `label:`"
        }
        Unfit::Group => "name one of the messages in it, after a dot",
        Unfit::Lines => "a label is one line, so remove the break or use another message",
        Unfit::Control(_) => "remove the character; if a backslash was meant, double it",
        Unfit::NotText => "write the message in double quotes",
        Unfit::OpeningBrace | Unfit::ClosingBrace => "remove the brace, or set `relax-syntax: true` in l10n.yaml",
        Unfit::LoneQuote => "with `use-escaping`, write an apostrophe twice ('') or as ’",
        Unfit::BrokenLink(_) | Unfit::EndlessLinks => "correct the link, or write the text out",
    };
    Diagnostic::new(code, span, message).with_related(&found.span(), "the message").with_help(help)
}

fn fault(unfit: &Unfit) -> String {
    let fault = match unfit {
        Unfit::BrokenLink(key) => return format!("links to {}, which is not a message", cited(key)),
        Unfit::Control(control) => return format!("has the control character U+{:04X}", u32::from(*control)),
        Unfit::Placeholders => "has placeholders, which only Dart can fill",
        Unfit::Forms => "has a form for each number or context, of which only Dart can choose one",
        Unfit::Rich => "is rich text",
        Unfit::Group => "is a group of messages",
        Unfit::Lines => "has a line break",
        Unfit::NotText => "is not a string",
        Unfit::OpeningBrace => "has a `{` that begins no placeholder, which gen-l10n refuses",
        Unfit::ClosingBrace => "has a `}` that ends nothing, where gen-l10n would stop",
        Unfit::LoneQuote => "has a lone apostrophe, which gen-l10n refuses",
        Unfit::EndlessLinks => "has links that go round in a circle, or too many of them",
    };
    fault.to_owned()
}

/// One warning for the whole bar, at its first key that a locale lacks. Keys under `allow=` don't count.
pub fn unfinished_locales(subject: &Subject, is_allowed: impl Fn(&Diagnostic) -> bool) -> Option<Diagnostic> {
    let catalog = catalog(subject)?;
    let mut keys = HashSet::new();
    let mut lacking: BTreeMap<&str, usize> = BTreeMap::new();
    let mut unfinished_keys = BTreeSet::new();
    let mut first = None;
    let uses = || subject.targeted().filter_map(|shown| Some((shown.entry, shown.entry.message_key()?)));
    let of_own_labels: HashSet<_> =
        uses().filter(|(entry, _)| entry.standard_label().is_none()).map(|(_, key)| &*key.value).collect();
    for (_, key) in uses() {
        let (key, span) = (&*key.value, &key.span);
        let is_label = catalog.original(key).is_some_and(|original| fault_of_original(catalog, original).is_none());
        if !is_label || is_allowed(&Diagnostic::new(Code::MissingTranslation, span, "")) || !keys.insert(key) {
            continue;
        }
        // A translation with a slip has a warning of its own.
        let has_slip = |locale| catalog.find(locale, key).is_some_and(|found| catalog.label(found).is_err());
        let has_standard_label = |locale| !of_own_labels.contains(key) && Language::of(locale).is_some();
        let lacks_it = |locale| !catalog.is_translated(locale, key) && !has_slip(locale) && !has_standard_label(locale);
        for locale in catalog.locales().filter(|&locale| lacks_it(locale)) {
            *lacking.entry(locale).or_default() += 1;
            unfinished_keys.insert(key);
            first.get_or_insert(MissingMessage { key, span, locale });
        }
    }
    let MissingMessage { key, span, locale } = first?;

    let message = if unfinished_keys.len() == 1 {
        format!(
            "{} has no translation for {}, so the label written here would show",
            cited(key),
            some_of(lacking.keys(), "or")
        )
    } else {
        let counts = lacking.iter().map(|(locale, number)| format!("{locale} lacks {number}"));
        format!(
            "of the {} {}, {}, so the labels written in the menus would show",
            if subject.bar.popups.is_empty() { "bar's" } else { "menus'" },
            count(keys.len(), "message"),
            some_of(counts, "and")
        )
    };
    let help = format!(
        "add {} to {}{}, or put `allow {}` in menuc.kdl",
        cited(key),
        catalog.file_for(locale, key).unwrap_or(locale),
        if lacking.values().sum::<usize>() > 1 { " and go on from there" } else { "" },
        Code::MissingTranslation.name()
    );
    Some(Diagnostic::new(Code::MissingTranslation, span, message).with_help(help))
}

/// A message that a locale lacks.
struct MissingMessage<'a> {
    key: &'a str,
    span: &'a Span,
    locale: &'a str,
}

/// "de, fr and 12 more locales"
pub fn some_of(locales: impl ExactSizeIterator<Item = impl ToString>, conjunction: &str) -> String {
    let unlisted = locales.len().saturating_sub(MOST_LISTED);
    let listed = locales.take(MOST_LISTED).map(|locale| locale.to_string());
    list(listed.chain((unlisted > 0).then(|| count(unlisted, "more locale"))), conjunction)
}
