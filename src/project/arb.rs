//! The app's translations: `l10n.yaml` and the ARB files that it points to.

use std::collections::BTreeMap;
use std::path::Path;
use std::sync::Arc;

use serde_json::value::RawValue;

use super::yaml::Yaml;
use super::{Loader, locale};
use crate::diagnostic::wording::cited;
use crate::diagnostic::{Code, Diagnostic};
use crate::error::Error;
use crate::source::paths::{absolute, has_extension, is_hidden};
use crate::source::{Source, Span};

#[derive(Debug, Clone, Default)]
pub struct Catalog {
    pub locales: BTreeMap<String, Arc<Arb>>,
    /// The file whose keys are the app's messages.
    pub template: Option<Arc<Arb>>,
    /// Its path, as reports show it.
    pub template_name: String,
    /// Whether quotes escape braces, as `use-escaping` asks.
    pub escapes: bool,
    /// A file could not be read, so a key that seems to be missing may not be.
    pub is_broken: bool,
}

#[derive(Debug)]
pub struct Arb {
    pub source: Arc<Source>,
    locale: Option<String>,
    pub messages: BTreeMap<String, Message>,
}

#[derive(Debug)]
pub struct Message {
    /// None if it is not a string.
    text: Option<String>,
    pub span: Span,
}

/// Why a message can't be a label.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Unfit {
    NotText,
    Placeholders,
    Lines,
}

impl Catalog {
    pub fn load(loader: &mut Loader, root: &Path, diagnostics: &mut Vec<Diagnostic>) -> Result<Self, Error> {
        let reported = diagnostics.len();
        let settings = loader.optional(&root.join("l10n.yaml"), diagnostics, Yaml::parse)?;
        let setting = |key: &str, default: &str| {
            settings.as_ref().and_then(|yaml| yaml.get(&[key])).unwrap_or_else(|| default.to_owned())
        };
        let folder = absolute(loader.files, root, Path::new(&setting("arb-dir", "lib/l10n")));
        let template = folder.join(setting("template-arb-file", "app_en.arb"));
        let escapes = setting("use-escaping", "false").eq_ignore_ascii_case("true");
        let mut catalog = Self { template_name: loader.name(&template), escapes, ..Self::default() };

        let mut names = loader.files.list(&folder).unwrap_or_default();
        names.sort();
        for path in
            names.iter().map(|name| folder.join(name)).filter(|path| has_extension(path, "arb") && !is_hidden(path))
        {
            let Some(arb) = loader.optional(&path, diagnostics, Arb::parse)? else { continue };
            if path == template {
                catalog.template = Some(Arc::clone(&arb));
            }
            diagnostics.extend(catalog.add(arb).err());
        }
        catalog.is_broken = diagnostics.len() > reported;
        Ok(catalog)
    }

    fn add(&mut self, arb: Arc<Arb>) -> Result<(), Diagnostic> {
        let error = |message: String| Diagnostic::new(Code::BadProjectFile, &arb.source.span(0..0), message);
        let Some(locale) = arb.locale.clone() else {
            return Err(error("this file names no locale".to_owned())
                .with_help(r#"add a line such as "@@locale": "de", or name it like app_de.arb"#));
        };
        if let Some(other) = self.locales.get(&locale) {
            let error = error(format!("there is already a file for the locale {}", cited(&locale)));
            return Err(error
                .with_related(&other.source.span(0..0), "the other file")
                .with_help("merge the two, or correct its \"@@locale\""));
        }
        self.locales.insert(locale, arb);
        Ok(())
    }

    /// A locale's own label for a key. A blank message is one that nobody has translated yet.
    pub fn label(&self, arb: &Arb, key: &str) -> Result<Option<String>, Unfit> {
        let Some(message) = arb.messages.get(key) else { return Ok(None) };
        let text = message.text.as_deref().ok_or(Unfit::NotText)?;
        let mut label = String::new();
        let mut quoted = false;
        let mut characters = text.chars().peekable();
        while let Some(character) = characters.next() {
            match character {
                '\'' if self.escapes && characters.next_if_eq(&'\'').is_none() => quoted = !quoted,
                '{' if !quoted => return Err(Unfit::Placeholders),
                _ if crate::syntax::lexer::is_newline(character) => return Err(Unfit::Lines),
                _ => label.push(character),
            }
        }
        Ok(Some(label).filter(|label| !label.trim().is_empty()))
    }

    pub fn locales(&self) -> impl Iterator<Item = &str> {
        self.locales.keys().map(String::as_str)
    }

    /// The label in a locale's own file.
    pub fn own_label(&self, locale: &str, key: &str) -> Option<String> {
        self.label(self.locales.get(locale)?, key).ok()?
    }

    /// The label that a locale shows, from its own file or a more general one.
    pub fn translate(&self, locale: &str, key: &str) -> Option<String> {
        locale::fallbacks(locale).iter().find_map(|locale| self.own_label(locale, key))
    }
}

impl Arb {
    fn parse(source: &Arc<Source>) -> Result<Self, Diagnostic> {
        let json = as_plain_json(&source.text);
        let members: BTreeMap<String, &RawValue> = serde_json::from_str(&json).map_err(|error| {
            let line = source.line(error.line().saturating_sub(1));
            let at = source.text.floor_char_boundary((line.start + error.column().saturating_sub(1)).min(line.end));
            let reason = error.to_string();
            let message =
                format!("this is not a valid ARB file: {}", reason.split(" at line").next().unwrap_or(&reason));
            Diagnostic::new(Code::BadProjectFile, &source.span(at..at), message)
                .with_help("an ARB file is one JSON object, with no comments or trailing commas")
        })?;
        let message = |raw: &RawValue| {
            let start = raw.get().as_ptr().addr() - json.as_ptr().addr();
            Message { text: serde_json::from_str(raw.get()).ok(), span: source.span(start..start + raw.get().len()) }
        };
        let locale = match members.get("@@locale").and_then(|raw| message(raw).text) {
            Some(declared) => locale::normalise(declared.trim()),
            None => source.path.file_stem().and_then(|stem| locale_in_name(&stem.to_string_lossy())),
        };
        let messages =
            members.into_iter().filter(|(key, _)| !key.starts_with('@')).map(|(key, raw)| (key, message(raw)));
        Ok(Self { source: Arc::clone(source), locale, messages: messages.collect() })
    }
}

/// The same bytes at the same offsets, but with ordinary spaces and line ends between the strings.
fn as_plain_json(text: &str) -> String {
    let mut json = String::with_capacity(text.len());
    let (mut in_string, mut escaped) = (false, false);
    for (at, character) in text.char_indices() {
        match character {
            '\r' if !text[at..].starts_with("\r\n") => json.push('\n'),
            _ if !in_string && character.is_whitespace() && !character.is_ascii() => {
                json.push_str(&"   "[..character.len_utf8()])
            }
            _ => json.push(character),
        }
        in_string ^= character == '"' && !escaped;
        escaped = character == '\\' && !escaped;
    }
    json
}

/// The locale at the end of a name such as `my_app_pt_BR`.
fn locale_in_name(stem: &str) -> Option<String> {
    let mut endings = [0].into_iter().chain(stem.match_indices('_').map(|(at, _)| at + 1)).map(|start| &stem[start..]);
    endings.find_map(|ending| {
        locale::normalise(ending).filter(|normal| *normal == ending.replace('-', "_") && !normal.starts_with("app_"))
    })
}
