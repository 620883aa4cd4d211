//! The scalars of a YAML file, by path. Nothing is built from aliases, so no small file grows huge.

use std::collections::HashMap;
use std::sync::Arc;

use saphyr_parser::{Event, Parser, ScanError};

use crate::diagnostic::{Code, Diagnostic};
use crate::source::{Columns, Source};

/// The step of a path that stands for any element of a list.
pub const ELEMENT: &str = "-";

/// No file that menuc reads keeps anything of interest deeper than this.
const DEEPEST: usize = 4;

#[derive(Debug)]
pub struct Yaml {
    scalars: Scalars,
}

impl Yaml {
    pub fn parse(source: &Arc<Source>) -> Result<Self, Diagnostic> {
        // Text pasted from a web page has no-break spaces, and some editors indent with tabs.
        let text = source.text.replace("\r\n", "\n").replace('\r', "\n").replace('\u{a0}', " ");
        let untabbed = |width: usize| -> String {
            let lines = text
                .split_inclusive('\n')
                .map(|line| line.split_at(line.len() - line.trim_start_matches([' ', '\t']).len()));
            lines.map(|(indent, rest)| indent.replace('\t', &" ".repeat(width)) + rest).collect()
        };
        let retry = |error| if text.contains('\t') { flatten(&untabbed(4)) } else { Err(error) };
        flatten(&text).or_else(retry).map(|scalars| Self { scalars }).map_err(|error| {
            let at = source.offset(error.marker().line().saturating_sub(1), error.marker().col(), Columns::Characters);
            let error = Diagnostic::new(
                Code::BadProjectFile,
                &source.span(at..at),
                format!("this is not valid YAML: {}", error.info()),
            );
            error.with_help("mend the file; Flutter can't read it either")
        })
    }

    pub fn all<'a>(&'a self, path: &'a [&str]) -> impl Iterator<Item = &'a str> {
        self.scalars
            .iter()
            .filter(|(steps, _)| steps.iter().map(|step| &**step).eq(path.iter().copied()))
            .map(|(_, value)| &**value)
    }

    pub fn get(&self, path: &[&str]) -> Option<String> {
        self.all(path).find(|value| !matches!(*value, "" | "~" | "null")).map(str::to_owned)
    }

    /// Whether there is anything at or below `path`.
    pub fn has(&self, path: &[&str]) -> bool {
        self.scalars.iter().any(|(steps, _)| steps.iter().map(|step| &**step).take(path.len()).eq(path.iter().copied()))
    }
}

enum Level {
    List,
    /// With the key whose value comes next.
    Map(Option<Arc<str>>),
}

type Scalars = Vec<(Vec<Arc<str>>, Arc<str>)>;

fn flatten(text: &str) -> Result<Scalars, ScanError> {
    let mut scalars = Vec::new();
    let mut levels = Vec::new();
    let mut anchored: HashMap<usize, Arc<str>> = HashMap::new();
    for event in Parser::new_from_str(text) {
        let finished: Option<Arc<str>> = match event?.0 {
            Event::Scalar(value, _, 0, _) => Some(value.into()),
            Event::Scalar(value, _, anchor, _) => Some(Arc::clone(anchored.entry(anchor).or_insert(value.into()))),
            Event::Alias(anchor) => anchored.get(&anchor).cloned(),
            Event::SequenceEnd | Event::MappingEnd => levels.pop().and(None),
            start => {
                match start {
                    Event::SequenceStart(..) => levels.push(Level::List),
                    Event::MappingStart(..) => levels.push(Level::Map(None)),
                    _ => {}
                }
                continue;
            }
        };
        if let Some(Level::Map(key @ None)) = levels.last_mut() {
            *key = Some(finished.unwrap_or_default());
            continue;
        }
        if let Some(value) = finished.filter(|_| levels.len() <= DEEPEST) {
            let step = |level: &Level| match level {
                Level::List => ELEMENT.into(),
                Level::Map(key) => key.clone().unwrap_or_default(),
            };
            scalars.push((levels.iter().map(step).collect(), value));
        }
        if let Some(Level::Map(key)) = levels.last_mut() {
            *key = None;
        }
    }
    Ok(scalars)
}
