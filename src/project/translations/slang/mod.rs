//! slang: `slang.yaml` or `build.yaml`, and the files that match its pattern.

mod file_name;
mod search;
mod settings;

use std::collections::BTreeSet;
use std::path::Path;

pub use settings::Settings;

use super::App;
use super::catalog::Keys;
use super::collector::{Collector, Miss, Search};
use super::file::Format;
use crate::diagnostic::wording::cited;
use crate::error::Error;
use crate::source::paths::absolute;
use file_name::{FileName, Known};

pub fn collect(collector: &mut Collector, app: App) -> Result<Search, Error> {
    let Some(settings) = Settings::find(collector, app)? else { return Ok(Search::Unused) };
    let files = collector.loader.files;
    let input = settings.input_directory.as_ref().map(|folder| absolute(files, app.root, folder));
    let whereabouts = input.as_ref().map_or("the project".to_owned(), |input| collector.loader.name(input));
    let miss = |remedy: &str| {
        let pattern = cited(&format!("*{}", settings.pattern));
        let place = format!("slang's {pattern} for {} in {whereabouts}", cited(&settings.base_locale));
        Ok(Search::Nothing(Miss { place, remedy: remedy.to_owned() }))
    };
    let Some(format) = Format::of(Path::new(&format!("any{}", settings.pattern))) else {
        return miss("menuc reads slang's JSON, YAML and ARB files but not CSV, so convert them to one of those");
    };

    let paths = search::matching(files, input.as_deref(), app.root, &settings.pattern);
    let names = file_name::read_all(&paths, input.as_deref(), &settings);
    let known = Known::among(&names);
    // A locale's own file wins over one that it shares with others.
    let (shared, own): (Vec<&FileName>, _) = names.iter().partition(|name| name.locales.is_wildcard());
    let mut base_files = BTreeSet::new();
    for name in own.into_iter().chain(shared) {
        let Some(file) = collector.read_named(name.path, &settings.layout(format, name.namespace.clone()))? else {
            continue;
        };
        for locale in name.locales.expand(&known) {
            if locale == settings.base_locale {
                base_files.insert(file.source.name.clone());
            }
            if name.locales.is_wildcard() {
                collector.add_beneath(&locale, file.clone());
            } else {
                collector.add(&locale, file.clone());
            }
        }
    }

    let place = match base_files.first() {
        None => {
            return miss(&format!(
                "set `base_locale`, `input_directory` and `input_file_pattern` in {}",
                settings.file
            ));
        }
        Some(only) if base_files.len() == 1 => only.clone(),
        Some(_) => format!("the files for {} in {whereabouts}", cited(&settings.base_locale)),
    };
    collector.set_template(&settings.base_locale, Keys::OfTemplate, place);
    Ok(Search::Found)
}
