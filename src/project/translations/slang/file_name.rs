//! What the path of one of slang's files says: its locale, and its namespace.
//!
//! | path | locale | namespace, if the app has them |
//! |---|---|---|
//! | `de.i18n.json` | `de` | |
//! | `menu_de.i18n.json` | `de` | `menu` |
//! | `menu.i18n.json` | the base locale | `menu` |
//! | `de/bar/menu.i18n.json` | `de` | `bar.menu` |

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use super::settings::Settings;
use crate::project::translations::collector::stem;
use crate::project::translations::locale;

/// The namespace whose messages stand at the top.
const DEFAULT_NAMESPACE: &str = "_default";

/// What `slang analyze` writes among the translations.
const REPORTS: [&str; 2] = ["_missing_translations", "_unused_translations"];

pub struct FileName<'a> {
    pub path: &'a Path,
    pub locales: Locales,
    pub namespace: Vec<String>,
}

/// One locale, or several as in `[de,fr]-CH` and `en-[any]`.
pub struct Locales {
    languages: Part,
    script: Option<String>,
    regions: Option<Part>,
}

enum Part {
    One(String),
    Several(Vec<String>),
    Any,
}

/// The languages and regions that `[any]` stands for.
#[derive(Default)]
pub struct Known {
    languages: BTreeSet<String>,
    regions: BTreeSet<String>,
}

/// Leaves out the files that slang ignores.
pub fn read_all<'a>(paths: &'a [PathBuf], input: Option<&Path>, settings: &Settings) -> Vec<FileName<'a>> {
    let in_folder = |path: &'a Path| in_locale_folder(path, input).filter(|_| settings.has_namespaces);
    // Where folders name the locales, an underscore in a name is only part of the namespace.
    let has_locale_folders = paths.iter().any(|path| is_plain(&stem(path)) && in_folder(path).is_some());

    let read = |path: &'a Path| {
        let stem = stem(path);
        if REPORTS.iter().any(|report| stem.starts_with(report)) {
            return None;
        }
        if let Some(locales) = Locales::parse(&stem).filter(|_| !settings.has_namespaces) {
            return Some(FileName { path, locales, namespace: Vec::new() });
        }
        let mut name = if has_locale_folders || is_plain(&stem) {
            let base = || FileName { path, locales: Locales::exactly(&settings.base_locale), namespace: vec![stem] };
            in_folder(path).unwrap_or_else(base)
        } else {
            with_locale_at_the_end(path, &stem)?
        };
        if !settings.has_namespaces || name.namespace == [DEFAULT_NAMESPACE] {
            name.namespace.clear();
        }
        Some(name)
    };
    paths.iter().filter_map(|path| read(path)).collect()
}

fn is_plain(name: &str) -> bool {
    name.bytes().all(|byte| byte.is_ascii_alphanumeric())
}

fn with_locale_at_the_end<'a>(path: &'a Path, stem: &str) -> Option<FileName<'a>> {
    let namespace =
        if stem.starts_with(DEFAULT_NAMESPACE) { DEFAULT_NAMESPACE } else { stem.split(['_', '-']).next()? };
    if namespace != DEFAULT_NAMESPACE && (namespace.is_empty() || !is_plain(namespace)) {
        return None;
    }
    let locales = Locales::parse(stem[namespace.len()..].strip_prefix(['_', '-'])?)?;
    Some(FileName { path, locales, namespace: vec![namespace.to_owned()] })
}

/// The locale's folder is the first below `input`, or else the file's own.
fn in_locale_folder<'a>(path: &'a Path, input: Option<&Path>) -> Option<FileName<'a>> {
    let folder = path.parent()?;
    let below = folder.strip_prefix(input.or(folder.parent())?).ok()?;
    let mut folders = below.iter().map(|name| name.to_string_lossy().into_owned());
    let locales = Locales::parse(&folders.next()?)?;
    Some(FileName { path, locales, namespace: folders.chain([stem(path)]).collect() })
}

impl Locales {
    /// Letter case counts here: to slang, `pt_br` is the namespace `pt` in Breton.
    fn parse(text: &str) -> Option<Self> {
        let is_language =
            |part: &str| (2..=3).contains(&part.len()) && part.bytes().all(|byte| byte.is_ascii_lowercase());
        let is_region = |part: &str| locale::is_region(part) && !part.bytes().any(|byte| byte.is_ascii_lowercase());
        let mut is_in_brackets = false;
        let parts = text.split(|character| {
            is_in_brackets = character == '[' || is_in_brackets && character != ']';
            !is_in_brackets && matches!(character, '_' | '-')
        });
        let mut parts = parts.peekable();
        let languages = Part::parse(parts.next()?, is_language)?;
        let script = parts.next_if(|part| locale::is_script(part)).map(str::to_owned);
        let regions = match parts.next() {
            Some(part) => Some(Part::parse(part, is_region)?),
            None => None,
        };
        parts.next().is_none().then_some(Self { languages, script, regions })
    }

    fn exactly(locale: &str) -> Self {
        Self { languages: Part::One(locale.to_owned()), script: None, regions: None }
    }

    pub fn is_wildcard(&self) -> bool {
        let is_one = |part: &Part| matches!(part, Part::One(_));
        !is_one(&self.languages) || !self.regions.as_ref().is_none_or(is_one)
    }

    pub fn expand(&self, known: &Known) -> Vec<String> {
        let mut tags = self.languages.values(&known.languages);
        if let Some(script) = &self.script {
            tags = tags.iter().map(|language| format!("{language}_{script}")).collect();
        }
        if let Some(regions) = &self.regions {
            let regions = regions.values(&known.regions);
            tags = tags.iter().flat_map(|tag| regions.iter().map(move |region| format!("{tag}_{region}"))).collect();
        }
        tags.iter().filter_map(|tag| locale::normalise(tag)).collect()
    }
}

impl Part {
    fn parse(text: &str, is_valid: impl Fn(&str) -> bool) -> Option<Self> {
        match text.strip_prefix('[').and_then(|rest| rest.strip_suffix(']')) {
            Some("any") => Some(Self::Any),
            Some(list) => Some(Self::Several(list.split(',').map(|each| each.trim().to_owned()).collect())),
            None => is_valid(text).then(|| Self::One(text.to_owned())),
        }
    }

    fn values(&self, known: &BTreeSet<String>) -> Vec<String> {
        match self {
            Self::One(one) => vec![one.clone()],
            Self::Several(several) => several.clone(),
            Self::Any => known.iter().cloned().collect(),
        }
    }
}

impl Known {
    pub fn among(names: &[FileName]) -> Self {
        let mut known = Self::default();
        for Locales { languages, regions, .. } in names.iter().map(|name| &name.locales) {
            let none = BTreeSet::new();
            known.languages.extend(languages.values(&none).iter().map(|each| locale::language(each).to_owned()));
            known.regions.extend(regions.iter().flat_map(|regions| regions.values(&none)));
        }
        known
    }
}
