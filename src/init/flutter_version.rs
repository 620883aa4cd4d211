//! The version of Flutter that an app is pinned to.

use std::path::Path;

use super::App;
use crate::host::Release;
use crate::project::pubspec;

/// The oldest Flutter that compiles the generated Dart.
const OLDEST: Release = Release(3, 32);

/// A file in which a version manager keeps the version.
struct PinFile {
    name: &'static str,
    version: fn(&str) -> Option<String>,
}

const PIN_FILES: [PinFile; 4] = [
    PinFile { name: ".fvmrc", version: |text| json_text(text, "flutter") },
    PinFile { name: ".fvm/fvm_config.json", version: |text| json_text(text, "flutterSdkVersion") },
    PinFile { name: ".puro.json", version: |text| json_text(text, "env") },
    PinFile { name: ".tool-versions", version: tool_version },
];

struct Pin {
    /// As reports show it.
    file: String,
    version: String,
}

/// A note, if the app is pinned to a Flutter that is too old.
pub fn too_old(app: &App) -> Option<String> {
    [by_version_manager(app), by_pubspec(app)].into_iter().flatten().find_map(|Pin { file, version }| {
        // A channel, as in `3.24.5@beta` or `3.24.5-stable`, says nothing about age.
        let number = version.split(['@', '-']).next()?;
        (number.contains('.') && number.parse::<Release>().ok()? < OLDEST).then(|| {
            format!(
                "{file} pins Flutter {number}, but menuc's Dart needs Flutter {OLDEST} or later; \
                 upgrade the app before you add the menus to it"
            )
        })
    })
}

/// The nearest pin counts, and in a monorepo it may be at the top.
fn by_version_manager(app: &App) -> Option<Pin> {
    for folder in app.layout.root.ancestors() {
        let pin = PIN_FILES.iter().find_map(|file| read(app, folder, file));
        if pin.is_some() || app.loader.files.kind(&folder.join(".git")).is_some() {
            return pin;
        }
    }
    None
}

fn read(app: &App, folder: &Path, file: &PinFile) -> Option<Pin> {
    let path = folder.join(file.name);
    Some(Pin { version: (file.version)(&app.loader.text(&path)?)?, file: app.loader.name(&path) })
}

/// A range is no pin, and doesn't parse as a release.
fn by_pubspec(app: &App) -> Option<Pin> {
    let version = app.pubspec.flutter_constraint()?.to_owned();
    Some(Pin { file: app.loader.name(&app.layout.root.join(pubspec::FILE)), version })
}

fn json_text(json: &str, key: &str) -> Option<String> {
    Some(serde_json::from_str::<serde_json::Value>(json).ok()?.get(key)?.as_str()?.to_owned())
}

fn tool_version(text: &str) -> Option<String> {
    text.lines().find_map(|line| match line.split_whitespace().collect::<Vec<_>>()[..] {
        ["flutter", version, ..] => Some(version.to_owned()),
        _ => None,
    })
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_oldest_flutter_is_the_one_that_the_runtime_asks_for() {
        let pubspec = include_str!("../../static/dart/pubspec.yaml");
        assert!(pubspec.contains(&format!("flutter: \">={}.0\"", super::OLDEST)));
    }
}
