//! slang's settings, with its defaults.

use std::path::PathBuf;
use std::str::FromStr;

use crate::error::Error;
use crate::project::formats::tree::{Node, Value};
use crate::project::translations::App;
use crate::project::translations::collector::{Collector, setting_path};
use crate::project::translations::file::{Format, Layout};
use crate::project::translations::locale;
use crate::project::translations::names::{Case, Naming, Sanitization};
use crate::project::translations::text::{Interpolation, Syntax};

const OWN_FILE: &str = "slang.yaml";
const BUILD_FILE: &str = "build.yaml";
const BUILDER: &str = "slang_build_runner";
const PACKAGES: [&str; 3] = ["slang", "slang_flutter", BUILDER];

pub struct Settings {
    /// Where they are, or would be.
    pub file: &'static str,
    pub base_locale: String,
    /// None for the whole project.
    pub input_directory: Option<PathBuf>,
    /// How the names of the files end.
    pub pattern: String,
    pub has_namespaces: bool,
    interpolation: Interpolation,
    naming: Naming,
}

impl Settings {
    /// None if the app doesn't use slang.
    pub fn find(collector: &mut Collector, app: App) -> Result<Option<Self>, Error> {
        let own = collector.settings(&app.root.join(OWN_FILE))?;
        if let Some(options) = own.as_ref().and_then(|tree| tree.root()) {
            return Ok(Some(Self::new(OWN_FILE, Options(Some(options)))));
        }
        // The builder may be under any target.
        let build = collector.settings(&app.root.join(BUILD_FILE))?.unwrap_or_default();
        if let Some(options) = build.all().find_map(|node| node.at(&[BUILDER, "options"])) {
            return Ok(Some(Self::new(BUILD_FILE, Options(Some(options)))));
        }
        let is_used = app.pubspec.is_some_and(|pubspec| PACKAGES.iter().any(|package| pubspec.uses(package)));
        Ok((is_used || own.is_some()).then(|| Self::new(OWN_FILE, Options(None))))
    }

    pub fn layout(&self, format: Format, namespace: Vec<String>) -> Layout {
        let interpolation = if format == Format::Arb { Interpolation::Braces } else { self.interpolation };
        Layout { format, syntax: Syntax::Slang(interpolation), naming: Some(self.naming.clone()), namespace }
    }

    fn new(file: &'static str, options: Options) -> Self {
        let base_locale = options.text(&["base_locale"]).unwrap_or("en");
        Self {
            file,
            base_locale: locale::normalise(base_locale).unwrap_or_else(|| base_locale.to_owned()),
            input_directory: options.text(&["input_directory"]).map(setting_path),
            pattern: options.text(&["input_file_pattern"]).unwrap_or(".i18n.json").to_owned(),
            has_namespaces: options.at(&["namespaces"]).is_some_and(Node::is_true),
            interpolation: options.choice(&["string_interpolation"]).unwrap_or_default(),
            naming: naming(options),
        }
    }
}

fn naming(options: Options) -> Naming {
    let key_case = options.choice(&["key_case"]);
    let sanitizes = !matches!(options.at(&["sanitization", "enabled"]).map(Node::value), Some(Value::Boolean(false)));
    let sanitization = Sanitization {
        prefix: options.text(&["sanitization", "prefix"]).unwrap_or("k").to_owned(),
        // `case: null` asks for no change of case, which is not the default.
        case: match options.at(&["sanitization", "case"]) {
            Some(_) => options.choice(&["sanitization", "case"]),
            None => key_case.or(Some(Case::Camel)),
        },
    };
    Naming {
        key_case,
        key_map_case: options.choice(&["key_map_case"]),
        sanitization: sanitizes.then_some(sanitization),
        maps: options.list(&["maps"]),
        plurals: [options.list(&["pluralization", "cardinal"]), options.list(&["pluralization", "ordinal"])].concat(),
        detects_plurals: options.text(&["pluralization", "auto"]) != Some("off"),
    }
}

/// The map of settings, if the app has one.
#[derive(Clone, Copy)]
struct Options<'a>(Option<Node<'a>>);

impl<'a> Options<'a> {
    fn at(self, path: &[&str]) -> Option<Node<'a>> {
        self.0?.at(path)
    }

    fn text(self, path: &[&str]) -> Option<&'a str> {
        self.at(path)?.text()
    }

    /// slang takes a word that it doesn't know for no setting.
    fn choice<T: FromStr>(self, path: &[&str]) -> Option<T> {
        self.text(path)?.parse().ok()
    }

    fn list(self, path: &[&str]) -> Vec<String> {
        self.0.into_iter().flat_map(|options| options.texts(path)).map(str::to_owned).collect()
    }
}
