//! Flutter's own system: `l10n.yaml`, and the ARB files that it points to.

use std::collections::BTreeMap;
use std::path::Path;

use super::App;
use super::catalog::Keys;
use super::collector::{Collector, Miss, Search, setting_path};
use super::file::{Format, Layout, MessageFile};
use super::locale;
use super::text::{IcuOptions, Syntax};
use crate::diagnostic::wording::cited;
use crate::diagnostic::{Code, Diagnostic};
use crate::error::Error;
use crate::source::paths::{absolute, has_extension};

/// The languages that gen-l10n knows in a file's name: those of ISO 639-1, Filipino and Swiss German.
const LANGUAGES: &str = "\
    aa ab ae af ak am an ar as av ay az ba be bg bh bi bm bn bo br bs ca ce ch co cr cs cu cv cy da de dv dz ee el en \
    eo es et eu fa ff fi fil fj fo fr fy ga gd gl gn gsw gu gv ha he hi ho hr ht hu hy hz ia id ie ig ii ik io is it \
    iu ja jv ka kg ki kj kk kl km kn ko kr ks ku kv kw ky la lb lg li ln lo lt lu lv mg mh mi mk ml mn mr ms mt my na \
    nb nd ne ng nl nn no nr nv ny oc oj om or os pa pi pl ps pt qu rm rn ro ru rw sa sc sd se sg si sk sl sm sn so sq \
    sr ss st su sv sw ta te tg th ti tk tl tn to tr ts tt tw ty ug uk ur uz ve vi vo wa wo xh yi yo za zh zu";

const NAME_THE_LOCALE: &str = r#"add a line such as "@@locale": "de", or name it like app_de.arb"#;

pub fn collect(collector: &mut Collector, app: App) -> Result<Search, Error> {
    let settings = collector.settings(&app.root.join("l10n.yaml"))?.unwrap_or_default();
    let path = |key, default| setting_path(settings.text(&[key]).unwrap_or(default));
    let is_set = |key| settings.at(&[key]).is_some_and(|value| value.is_true());
    let options = IcuOptions { escapes: is_set("use-escaping"), is_relaxed: is_set("relax-syntax") };
    let layout = Layout::new(Format::Arb, Syntax::GenL10n(options));

    let folder = absolute(collector.loader.files, app.root, &path("arb-dir", "lib/l10n"));
    let template_path = absolute(collector.loader.files, &folder, &path("template-arb-file", "app_en.arb"));
    let place = collector.loader.name(&template_path);
    let Some(template) = collector.read(&template_path, &layout)? else {
        let remedy = "create the file, or set `arb-dir` and `template-arb-file` in l10n.yaml".to_owned();
        return Ok(Search::Nothing(Miss { place: format!("gen-l10n's {place}"), remedy }));
    };
    let Some(template_locale) = locale_of(collector, &template, Role::Template) else {
        let error = Diagnostic::new(Code::BadProjectFile, &template.locale_span(), "this file names no locale");
        collector.report(error.with_help(NAME_THE_LOCALE));
        return Ok(Search::Found);
    };
    collector.set_template(&template_locale, Keys::OfTemplate, place);

    // A Mac finds the template under a name in any letter case.
    let is_template = |path: &Path| path.as_os_str().eq_ignore_ascii_case(&template_path);
    let mut files = vec![(template_locale, template)];
    for path in collector.files_in(&folder, |path| has_extension(path, "arb") && !is_template(path)) {
        let Some(file) = collector.read(&path, &layout)? else { continue };
        files.extend(locale_of(collector, &file, Role::Translation).map(|locale| (locale, file)));
    }
    // A stray copy such as `app_de copy.arb` must not take the place of the real file.
    files[1..].sort_by_cached_key(|(_, file)| locale_in_name(&file.source.path).is_none());

    let mut first_of_language = BTreeMap::new();
    for (locale, file) in files {
        first_of_language.entry(locale::language(&locale).to_owned()).or_insert_with(|| file.locale_span());
        collector.add(&locale, file);
    }
    // A file that can't be read may be the one that seems to be missing.
    for (language, span) in first_of_language {
        if !collector.has(&language) && !collector.has_errors() {
            let message = format!("gen-l10n refuses this file while there is none for plain {}", cited(&language));
            collector.warn(
                &span,
                message,
                format!("add a file for `{language}`, for its other regions to fall back to"),
            );
        }
    }
    Ok(Search::Found)
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Role {
    Template,
    Translation,
}

/// The locale to use a file for, if any, with a warning wherever gen-l10n would refuse the file.
fn locale_of(collector: &mut Collector, file: &MessageFile, role: Role) -> Option<String> {
    let span = file.locale_span();
    let named = locale_in_name(&file.source.path);
    let written = file.declared_locale.as_ref().map(|declared| declared.value.as_str());
    let declared = written.and_then(|written| locale::normalise(written.trim()));
    match (named, written) {
        (Some(named), Some(written)) if spelling(&named) != written => {
            let wanted = spelling(&named);
            // Which of the two is the slip can't be told, and a guess would show users another language.
            let is_left_out = role == Role::Translation && declared.as_ref() != Some(&named);
            let message = format!(
                "gen-l10n refuses this file, whose name says {} and whose \"@@locale\" says {}{}",
                cited(&wanted),
                cited(written),
                if is_left_out { ", so it is left out" } else { "" }
            );
            collector.warn(&span, message, format!("write \"@@locale\": \"{wanted}\", or rename the file"));
            (!is_left_out).then(|| declared.unwrap_or(named))
        }
        (Some(named), _) => Some(named),
        (None, _) if declared.is_some() => declared,
        (None, _) => {
            let unknown = endings(&file.source.path).into_iter().rfind(|ending| is_rare_language(ending));
            if let Some(locale) = &unknown {
                let message = format!("gen-l10n refuses this file, since it doesn't know {} in a name", cited(locale));
                collector.warn(&span, message, format!("add \"@@locale\": \"{locale}\""));
            } else if role == Role::Translation {
                collector.warn(&span, "this file names no locale, so it is left out", NAME_THE_LOCALE);
            }
            unknown
        }
    }
}

/// As gen-l10n wants a locale in `"@@locale"`: a variant, as in `ca_valencia`, is in lower case.
fn spelling(normal: &str) -> String {
    let parts =
        normal.split('_').map(|part| if locale::is_variant(part) { part.to_lowercase() } else { part.to_owned() });
    parts.collect::<Vec<_>>().join("_")
}

/// The locale that gen-l10n sees at the end of a name such as `my_app_pt_br.arb`.
fn locale_in_name(path: &Path) -> Option<String> {
    endings(path).into_iter().find(|ending| is_known_language(ending))
}

pub fn is_known_language(locale: &str) -> bool {
    LANGUAGES.split(' ').any(|language| language == locale::language(locale))
}

/// Whether it has the form of a language that gen-l10n doesn't know, such as `ckb`. A prefix such as `app` does too.
pub fn is_rare_language(locale: &str) -> bool {
    !locale.starts_with("app_")
}

fn endings(path: &Path) -> Vec<String> {
    locale::endings(&path.file_stem().unwrap_or_default().to_string_lossy(), &['_'])
}
