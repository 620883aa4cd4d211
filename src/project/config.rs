//! `menuc.kdl`.

use std::path::PathBuf;
use std::sync::Arc;

use strum::VariantNames;

use super::translations::locale;
use crate::diagnostic::wording::cited;
use crate::diagnostic::{Code, Diagnostic, Severity, suggest};
use crate::host::labels::Language;
use crate::invocation::as_typed;
use crate::model::Platforms;
use crate::model::schema::LEXICON;
use crate::reader::{Reader, suggesting};
use crate::source::{Source, Spanned};
use crate::syntax::{self, Literals, Node, Word};

pub const FILE: &str = "menuc.kdl";

#[derive(Clone, Copy, strum::EnumString, strum::VariantNames)]
#[strum(serialize_all = "lowercase")]
enum Setting {
    Menus,
    Out,
    Platforms,
    Allow,
    Translations,
    Language,
}

impl Setting {
    fn example(self) -> &'static str {
        match self {
            Self::Menus => r#"menus "menus""#,
            Self::Out => r#"out "lib/menus""#,
            Self::Platforms => r#"platforms "macos" "ipados""#,
            Self::Allow => r#"allow "three-dots" "missing-translation""#,
            Self::Translations => r#"translations "assets/translations""#,
            Self::Language => r#"language "de""#,
        }
    }

    fn takes_several(self) -> bool {
        matches!(self, Self::Platforms | Self::Allow)
    }
}

#[derive(Debug, Default)]
pub struct Config {
    pub menus: Option<PathBuf>,
    pub out: Option<PathBuf>,
    pub platforms: Option<Platforms>,
    pub allowed: Vec<Code>,
    pub translations: Option<PathBuf>,
    /// English, if the language that is named has no standard labels.
    pub language: Option<&'static Language>,
    pub diagnostics: Vec<Diagnostic>,
}

impl Config {
    pub fn parse(source: &Arc<Source>) -> Self {
        let (document, diagnostics) = syntax::parse(source, LEXICON, &mut Literals::default());
        let mut reader = Reader { source, version: document.version, diagnostics };
        let mut config = Self::default();
        for node in document.nodes.iter().filter(|node| !node.damaged) {
            config.set(&mut reader, node);
        }
        Self { diagnostics: reader.diagnostics, ..config }
    }

    fn set(&mut self, reader: &mut Reader, node: &Node) {
        let Some(name) = node.name.text() else { return };
        let span = reader.span(&node.name);
        let error = |message: String| Diagnostic::new(Code::BadProjectFile, &span, message);
        let Ok(setting) = name.parse::<Setting>() else {
            let names = || Setting::VARIANTS.iter().copied();
            let error = error(format!("there is no setting called {}", cited(name)));
            return reader.report(suggesting(error, node.name.range.clone(), suggest::nearest(name, names()), names()));
        };
        let values: Vec<_> = node.arguments().collect();
        let most = if setting.takes_several() { usize::MAX } else { 1 };
        if values.len() != node.entries.len() || !(1..=most).contains(&values.len()) || !node.children().is_empty() {
            return reader.report(
                error(format!("`{name}` is not written like this"))
                    .with_help(format!("write it as in `{}`", setting.example())),
            );
        }

        let mut path = || reader.text(values[0], "path").map(|path| PathBuf::from(&*path.value));
        let was_set = match setting {
            Setting::Menus => std::mem::replace(&mut self.menus, path()).is_some(),
            Setting::Out => std::mem::replace(&mut self.out, path()).is_some(),
            Setting::Translations => std::mem::replace(&mut self.translations, path()).is_some(),
            Setting::Language => self.language.replace(language(reader, values[0])).is_some(),
            Setting::Platforms => {
                let platforms = values.iter().fold(Platforms::NONE, |all, word| all | reader.platforms(word));
                self.platforms.replace(platforms).is_some()
            }
            // Several lines add up, so that each can have its reason in a comment.
            Setting::Allow => {
                values.iter().for_each(|word| self.allow(reader, word));
                false
            }
        };
        if was_set {
            reader.report(error(format!("`{name}` is set twice")).with_help("remove one of the two"));
        }
    }

    /// One word may hold several codes, as it does in `allow=`.
    fn allow(&mut self, reader: &mut Reader, word: &Word) {
        let Some(text) = reader.text(word, "code") else { return };
        let names = text.value.split(|character: char| character.is_whitespace() || character == ',');
        for name in names.filter(|name| !name.is_empty()).take(Code::ALL.len()) {
            match Code::named(name) {
                Some(code) if self.allowed.contains(&code) => {}
                Some(code) if code.severity() == Severity::Warning => self.allowed.push(code),
                _ => {
                    let warning = not_a_warning(reader, word, name);
                    reader.reject::<()>(word, warning);
                }
            }
        }
    }
}

fn language(reader: &mut Reader, word: &Word) -> &'static Language {
    let Some(Spanned { value: text, span }) = reader.text(word, "language") else { return Language::english() };
    let fault = match locale::normalise(&text).map(|locale| Language::of(&locale)) {
        Some(Some(language)) => return language,
        Some(None) => {
            let message = format!("menuc has no standard labels in {}, so they stay English", cited(&text));
            Diagnostic::new(Code::IneffectiveProperty, &span, message)
                .with_help("correct the code, or remove this line and give each role a label of your own")
        }
        None => Diagnostic::new(Code::BadProjectFile, &span, format!("{} is not the code of a language", cited(&text)))
            .with_help("write a code such as `de`, `pt_BR` or `zh_Hant`"),
    };
    reader.reject(word, fault).unwrap_or(Language::english())
}

fn not_a_warning(reader: &Reader, word: &Word, name: &str) -> Diagnostic {
    let warning = |message: String| Diagnostic::new(Code::UnknownWarning, &reader.span(word), message);
    if Code::named(name).is_some() {
        return warning(format!("`{name}` is an error, and only warnings can be allowed")).with_help("remove it");
    }
    let warning = warning(format!("there is no warning called {}", cited(name)));
    match suggest::nearest(name, Code::warnings().map(Code::name)).zip(reader.find(word, name)) {
        Some((near, range)) => suggesting(warning, range, Some(near), std::iter::empty()),
        None => warning.with_help(as_typed("`menuc explain` lists every code")),
    }
}
