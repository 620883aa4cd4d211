//! intl_utils, and the Flutter Intl plugins that run it: `flutter_intl:` in the pubspec, and `intl_*.arb`.

use std::path::Path;

use super::App;
use super::catalog::Keys;
use super::collector::{Collector, Miss, Search, setting_path, stem};
use super::file::{Format, Layout, MessageFile};
use super::locale;
use super::text::Syntax;
use crate::error::Error;
use crate::source::paths::{absolute, has_extension};

const PREFIX: &str = "intl_";

pub fn collect(collector: &mut Collector, app: App) -> Result<Search, Error> {
    let Some(pubspec) = app.pubspec else { return Ok(Search::Unused) };
    let settings = pubspec.section("flutter_intl");
    if settings.is_none() && !pubspec.uses("intl_utils") {
        return Ok(Search::Unused);
    }
    let setting = |key, default| settings.and_then(|settings| settings.get(key)?.text()).unwrap_or(default);
    let folder = absolute(collector.loader.files, app.root, &setting_path(setting("arb_dir", "lib/l10n")));
    let main_locale = setting("main_locale", "en");
    let template_path = folder.join(format!("{PREFIX}{main_locale}.arb"));
    let place = collector.loader.name(&template_path);

    let layout = Layout::new(Format::Arb, Syntax::IntlUtils);
    let Some((template, main_locale)) = collector.read(&template_path, &layout)?.zip(locale::normalise(main_locale))
    else {
        let remedy = "create the file, or set `arb_dir` and `main_locale` under `flutter_intl:` in pubspec.yaml";
        return Ok(Search::Nothing(Miss { place: format!("intl_utils' {place}"), remedy: remedy.to_owned() }));
    };
    let main_locale = locale_of(collector, &template).unwrap_or(main_locale);
    collector.set_template(&main_locale, Keys::OfTemplate, place);
    collector.add(&main_locale, template);

    let is_translation = |path: &Path| has_extension(path, "arb") && stem(path).starts_with(PREFIX);
    for path in collector.files_in(&folder, |path| is_translation(path) && path != template_path) {
        if let Some(file) = collector.read(&path, &layout)?
            && let Some(locale) = locale_of(collector, &file)
        {
            collector.add(&locale, file);
        }
    }
    Ok(Search::Found)
}

/// intl_utils offers the locale in a file's name, but files its messages under its `@@locale`.
fn locale_of(collector: &mut Collector, file: &MessageFile) -> Option<String> {
    let named = stem(&file.source.path).strip_prefix(PREFIX).and_then(locale::normalise);
    let declared = file.declared_locale.as_ref().and_then(|declared| locale::normalise(declared.value.trim()));
    match (named, declared) {
        (Some(named), Some(declared)) if locale::language(&named) != locale::language(&declared) => {
            collector.warn_of_two_locales(file, &named, &declared, "it translates neither");
            None
        }
        (None, None) => {
            collector.warn(
                &file.locale_span(),
                "this file names no locale, so it is left out",
                "name it like intl_de.arb",
            );
            None
        }
        (named, declared) => declared.or(named),
    }
}
