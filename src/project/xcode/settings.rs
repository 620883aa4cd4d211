//! The build settings of one configuration, layered and expanded as Xcode does it.

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use crate::diagnostic::wording::cited;
use crate::project::Loader;
use crate::source::paths::absolute;

/// More references than any real setting has. It stops one that is defined by itself.
const MOST_REFERENCES: usize = 100;

pub struct Settings<'a> {
    sdk: &'a str,
    configuration: &'a str,
    /// Each setting's values, from the weakest layer to the strongest.
    values: HashMap<String, Vec<String>>,
}

impl<'a> Settings<'a> {
    pub fn new(sdk: &'a str, configuration: &'a str) -> Self {
        Self { sdk, configuration, values: HashMap::new() }
    }

    /// `key` may have conditions, as `NAME[sdk=macosx*]` has.
    pub fn set(&mut self, key: &str, value: &str) {
        let mut parts = key.split(['[', ']', ',']).map(str::trim);
        let name = parts.next().unwrap_or_default();
        let holds = |condition: &str| match condition.split_once('=') {
            Some(("sdk", pattern)) => matches(pattern, self.sdk),
            Some(("config", pattern)) => matches(pattern, self.configuration),
            _ => true,
        };
        if parts.all(holds) {
            self.values.entry(name.to_owned()).or_default().push(value.to_owned());
        }
    }

    /// Adds an xcconfig file and those that it includes. One that a build has yet to make is skipped.
    pub fn include(&mut self, loader: &Loader, file: &Path, included: &mut Vec<PathBuf>) {
        let real_path = loader.files.real_path(file);
        if included.contains(&real_path) {
            return;
        }
        included.push(real_path);
        for line in loader.text(file).unwrap_or_default().lines().map(str::trim) {
            if line.starts_with("#include") {
                if let Some((folder, other)) = file.parent().zip(line.split('"').nth(1)) {
                    self.include(loader, &absolute(loader.files, folder, Path::new(other)), included);
                }
            } else if let Some((key, value)) = assignment(line) {
                self.set(key, value);
            }
        }
    }

    /// The value with its references replaced, if it is set. An error says what is not known.
    pub fn get(&self, name: &str) -> Option<Result<String, String>> {
        let mut text = self.unexpanded(name)?;
        for _ in 0..MOST_REFERENCES {
            // The last is the innermost, as in `$(FILE_$(CONFIGURATION))`.
            let Some(start) = text.rfind("$(").max(text.rfind("${")) else { return Some(Ok(text)) };
            let Some(length) = text[start..].find([')', '}']) else { break };
            let Some(value) = self.unexpanded(&text[start + 2..start + length]) else {
                return Some(Err(format!("its {name} depends on {}", cited(&text[start..=start + length]))));
            };
            text.replace_range(start..=start + length, &value);
        }
        Some(Err(format!("its {name} can't be worked out")))
    }

    /// The strongest layer, with the weaker ones in place of `$(inherited)`.
    pub fn unexpanded(&self, name: &str) -> Option<String> {
        let inherit = |weaker: String, value: &String| value.replacen("$(inherited)", &weaker, 1);
        Some(self.values.get(name)?.iter().fold(String::new(), inherit))
    }
}

/// The key and the value of a line of an xcconfig file.
fn assignment(line: &str) -> Option<(&str, &str)> {
    let line = line.split("//").next()?;
    let is_outside_conditions = |&at: &usize| line[..at].rfind('[') <= line[..at].rfind(']');
    let sign = line.match_indices('=').map(|(at, _)| at).find(is_outside_conditions)?;
    Some((line[..sign].trim(), line[sign + 1..].trim().trim_end_matches(';').trim_matches('"')))
}

fn matches(pattern: &str, text: &str) -> bool {
    match pattern.split_once('*') {
        Some((start, end)) => text.starts_with(start) && text.ends_with(end),
        None => pattern == text,
    }
}
