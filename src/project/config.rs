//! `menuc.kdl`.

use std::path::PathBuf;
use std::sync::Arc;

use crate::diagnostic::wording::cited;
use crate::diagnostic::{Code, Diagnostic, suggest};
use crate::model::Platforms;
use crate::model::schema::LEXICON;
use crate::reader::{Reader, suggesting};
use crate::source::Source;
use crate::syntax::{self, Literals, Node};

pub const FILE: &str = "menuc.kdl";

/// Each setting, with an example.
const SETTINGS: [(&str, &str); 3] =
    [("menus", r#"menus "menus""#), ("out", r#"out "lib/menus""#), ("platforms", r#"platforms "macos" "ipados""#)];

#[derive(Debug, Default)]
pub struct Config {
    pub menus: Option<PathBuf>,
    pub out: Option<PathBuf>,
    pub platforms: Option<Platforms>,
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
        let Some((_, example)) = SETTINGS.iter().find(|(setting, _)| *setting == name) else {
            let names = || SETTINGS.iter().map(|(setting, _)| *setting);
            let error = error(format!("there is no setting called {}", cited(name)));
            return reader.report(suggesting(error, node.name.range.clone(), suggest::nearest(name, names()), names()));
        };
        let values: Vec<_> = node.arguments().collect();
        let most = if name == "platforms" { usize::MAX } else { 1 };
        if values.len() != node.entries.len() || !(1..=most).contains(&values.len()) || !node.children().is_empty() {
            return reader.report(
                error(format!("`{name}` is not written like this")).with_help(format!("write it as in `{example}`")),
            );
        }

        let mut path = || reader.text(values[0], "path").map(|path| PathBuf::from(&*path.value));
        let was_set = match name {
            "menus" => std::mem::replace(&mut self.menus, path()).is_some(),
            "out" => std::mem::replace(&mut self.out, path()).is_some(),
            _ => self
                .platforms
                .replace(values.iter().fold(Platforms::NONE, |all, word| all | reader.platforms(word)))
                .is_some(),
        };
        if was_set {
            reader.report(error(format!("`{name}` is set twice")).with_help("remove one of the two"));
        }
    }
}
