//! Labels that are not in a platform's style.

use super::Subject;
use super::messages::{catalog, some_of};
use crate::diagnostic::wording::cited;
use crate::diagnostic::{Code, Diagnostic};
use crate::model::Platforms;
use crate::project::translations::Catalog;
use crate::source::Span;

const DOTS: &str = "...";

/// Judges the text that will show, which for a translated label is not the one that is written.
pub fn ellipses(subject: &Subject, diagnostics: &mut Vec<Diagnostic>) {
    for shown in subject.shown_on(subject.targets.whose_host(|host| host.wants_ellipsis)) {
        let message = catalog(subject).zip(shown.entry.message_key());
        if let Some((catalog, key)) = message {
            diagnostics.extend(in_translations(catalog, &key.value, &key.span, shown.platforms));
        }
        let is_replaced = || {
            message.is_some_and(|(catalog, key)| catalog.locales().all(|tag| catalog.is_translated(tag, &key.value)))
        };
        if let Some(label) = shown.entry.label().filter(|label| has_dots(&label.text.value) && !is_replaced()) {
            diagnostics.push(in_written_label(&label.text.span, shown.platforms));
        }
    }
}

/// A plain loop, because setting up a substring search costs more than scanning a whole label.
fn has_dots(label: &str) -> bool {
    label.contains('.') && label.contains(DOTS)
}

fn in_written_label(span: &Span, platforms: Platforms) -> Diagnostic {
    let message = format!("menus on {platforms} use the ellipsis character, not three dots");
    let warning = Diagnostic::new(Code::ThreeDots, span, message)
        .with_help(r"write `…`, which is Option-; on a US keyboard, or \u{2026}");
    let fixed = span.text().replace(DOTS, "…");
    if fixed == span.text() { warning } else { warning.with_fix(fixed) }
}

fn in_translations(catalog: &Catalog, key: &str, span: &Span, platforms: Platforms) -> Option<Diagnostic> {
    let has_them = |locale: &&str| catalog.own_label(locale, key).is_some_and(|label| has_dots(&label));
    let locales: Vec<_> = catalog.locales().filter(has_them).collect();
    let first = catalog.find(locales.first()?, key)?;
    let message = format!(
        "menus on {platforms} use the ellipsis character, but {} has three dots in {}",
        cited(key),
        some_of(locales.iter(), "and")
    );
    let help = format!("write `…` in the message, beginning with {}", first.file_name());
    Some(Diagnostic::new(Code::ThreeDots, span, message).with_related(&first.span(), "the message").with_help(help))
}
