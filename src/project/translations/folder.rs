//! The `translations` setting: a folder with one file for each locale, as easy_localization has.

use std::path::Path;
use std::sync::Arc;

use super::catalog::Keys;
use super::collector::{Collector, Miss, Search, stem};
use super::file::{Format, Layout, MessageFile};
use super::gen_l10n::{is_known_language, is_rare_language};
use super::text::{IcuOptions, Syntax};
use super::{App, slang};
use super::{linked_files, locale};
use crate::error::Error;
use crate::source::paths::has_extension;

pub fn collect(collector: &mut Collector, app: App) -> Result<Search, Error> {
    let Some(folder) = app.folder else { return Ok(Search::Unused) };
    let slang = slang::Settings::find(collector, app)?;
    let layout = |format| match (&slang, format) {
        (Some(slang), _) => slang.layout(format, Vec::new()),
        (None, Format::Arb) => Layout::new(format, Syntax::GenL10n(IcuOptions::default())),
        (None, _) => Layout::new(format, Syntax::EasyLocalization),
    };

    let mut locales = Vec::new();
    // Tools keep their notes in files such as `_missing_translations.json`.
    for path in collector.files_in(folder, |path| !stem(path).starts_with('_')) {
        let Some(format) = Format::of(&path) else { continue };
        if let Some(file) = collector.read(&path, &layout(format))?
            && let Some(locale) = locale_of(collector, &file)
        {
            collector.add(&locale, Arc::clone(&file));
            linked_files::follow(collector, &locale, &file)?;
            locales.push(locale);
        }
    }

    let place = collector.loader.name(folder);
    if locales.is_empty() {
        let has_csv = !collector.files_in(folder, |path| has_extension(path, "csv")).is_empty();
        let remedy = if has_csv {
            "menuc doesn't read CSV, so keep the menus' messages in a JSON or YAML file for each locale"
        } else {
            "correct `translations` in menuc.kdl, or add files named like en.json, pt-BR.yaml or app_de.arb"
        };
        let place = format!("an ARB, JSON or YAML file named after a locale in {place}");
        return Ok(Search::Nothing(Miss { place, remedy: remedy.to_owned() }));
    }
    // Only the app's Dart knows its fallback locale. English is the best place for an editor to jump to.
    locales.retain(|locale| locale::language(locale) == "en");
    let english = locales.iter().min_by_key(|locale| (locale.len(), *locale != "en_US"));
    collector.set_template(english.map_or("", String::as_str), Keys::OfAnyLocale, place);
    Ok(Search::Found)
}

fn locale_of(collector: &mut Collector, file: &MessageFile) -> Option<String> {
    let declared = file.declared_locale.as_ref().and_then(|declared| locale::normalise(declared.value.trim()));
    match (locale_in_name(&file.source.path), declared) {
        (Some(named), Some(declared)) if locale::language(&named) != locale::language(&declared) => {
            collector.warn_of_two_locales(file, &named, &declared, "it is left out");
            None
        }
        (None, None) => {
            let help = "name it like de.json or pt-BR.json, or begin its name with `_` if it is not a translation";
            collector.warn(&file.locale_span(), "this file names no locale, so it is left out", help);
            None
        }
        (named, declared) => named.or(declared),
    }
}

/// `ckb-KU` is Sorani in a region, but `app_ku` is Kurdish: a region is in capitals unless its language is well known.
fn locale_in_name(path: &Path) -> Option<String> {
    let stem = stem(path);
    let endings = locale::endings(&stem, &['_', '-']);
    let is_spelt_out = |locale: &str| is_rare_language(locale) && stem.replace('-', "_").ends_with(locale);
    endings.into_iter().find(|locale| is_known_language(locale) || is_spelt_out(locale))
}
