//! `l10n=` keys against the ARB files.

use super::Subject;
use crate::diagnostic::suggest::Ration;
use crate::diagnostic::wording::{cited, list};
use crate::diagnostic::{Code, Diagnostic};
use crate::project::arb::{Catalog, Unfit};
use crate::source::Span;
use crate::syntax::quote;

pub fn are_labels(subject: &Subject, diagnostics: &mut Vec<Diagnostic>) {
    let Some(catalog) =
        subject.project.and_then(|project| project.catalog.as_ref()).filter(|catalog| !catalog.is_broken)
    else {
        return;
    };
    let mut ration = Ration::default();
    for key in subject.entries.iter().filter_map(|visit| visit.entry.message_key()) {
        let (key, span) = (&*key.value, &key.span);
        let fault = unknown(catalog, key, span, &mut ration).or_else(|| unfit(catalog, key, span));
        diagnostics.extend(fault.or_else(|| untranslated(catalog, key, span)));
    }
}

fn unknown(catalog: &Catalog, key: &str, span: &Span, ration: &mut Ration) -> Option<Diagnostic> {
    let file = &catalog.template_name;
    let error = || Diagnostic::new(Code::UnknownMessage, span, format!("there is no message {} in {file}", cited(key)));
    let Some(template) = &catalog.template else {
        return Some(
            error()
                .with_help("that file doesn't exist: create it, or set `arb-dir` and `template-arb-file` in l10n.yaml"),
        );
    };
    (!template.messages.contains_key(key)).then(|| {
        match ration.nearest(key, template.messages.keys().map(String::as_str)) {
            Some(near) => {
                error().with_help(format!("did you mean {}?", cited(near))).with_guess(quote::like(span.text(), near))
            }
            None => error().with_help("add the message to that file"),
        }
    })
}

fn unfit(catalog: &Catalog, key: &str, span: &Span) -> Option<Diagnostic> {
    let mut files = catalog.template.iter().chain(catalog.locales.values());
    let (arb, unfit) = files.find_map(|arb| Some((arb, catalog.label(arb, key).err()?)))?;
    let (fault, help) = match unfit {
        Unfit::Placeholders => (
            "has placeholders, which only Dart can fill",
            "use a plain message, or pass the text as the binding's `label:`",
        ),
        Unfit::Lines => ("has a line break", "a label is one line, so remove the break or use another message"),
        Unfit::NotText => ("is not a string", "write the message in double quotes"),
    };
    let error =
        Diagnostic::new(Code::BadMessage, span, format!("the message {} in {} {fault}", cited(key), arb.source.name));
    Some(error.with_related(&arb.messages[key].span, "the message").with_help(help))
}

fn untranslated(catalog: &Catalog, key: &str, span: &Span) -> Option<Diagnostic> {
    let lacking: Vec<_> =
        catalog.locales.iter().filter(|(locale, _)| catalog.translate(locale, key).is_none()).collect();
    (!lacking.is_empty()).then(|| {
        let locales = list(lacking.iter().map(|(locale, _)| locale), "or");
        let message = format!("{} has no translation for {locales}, so the label written here would show", cited(key));
        let help = format!("add it to {}", list(lacking.iter().map(|(_, arb)| &arb.source.name), "and"));
        Diagnostic::new(Code::MissingTranslation, span, message).with_help(help)
    })
}
