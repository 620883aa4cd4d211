//! `pubspec.yaml` and `pubspec.lock`.

use std::collections::BTreeSet;
use std::sync::Arc;

use unicode_normalization::UnicodeNormalization;

use super::yaml::{ELEMENT, Yaml};
use crate::diagnostic::Diagnostic;
use crate::host::Release;
use crate::source::Source;

pub const FILE: &str = "pubspec.yaml";
pub const PLUGIN: &str = "enhanced_platform_menu";

#[derive(Debug)]
pub struct Pubspec {
    pub name: Option<String>,
    /// Files, and folders with their trailing `/`.
    pub assets: BTreeSet<String>,
    pub is_flutter: bool,
    yaml: Yaml,
}

impl Pubspec {
    pub fn parse(source: &Arc<Source>) -> Result<Self, Diagnostic> {
        let yaml = Yaml::parse(source)?;
        let paths = yaml.all(&["flutter", "assets", ELEMENT]).chain(yaml.all(&["flutter", "assets", ELEMENT, "path"]));
        let assets = paths.map(|asset| asset.trim().trim_start_matches("./").nfc().collect()).collect();
        Ok(Self {
            name: yaml.get(&["name"]),
            assets,
            is_flutter: yaml.has(&["dependencies", "flutter"]) || yaml.has(&["flutter"]),
            yaml,
        })
    }

    pub fn depends_on(&self, package: &str) -> bool {
        self.yaml.has(&["dependencies", package])
    }

    /// Whether Flutter bundles this file. A folder's entry doesn't reach into its subfolders.
    pub fn declares(&self, asset: &str) -> bool {
        let asset: String = asset.nfc().collect();
        let folder = &asset[..asset.rfind('/').map_or(0, |slash| slash + 1)];
        self.assets.contains(&asset) || self.assets.contains(folder)
    }
}

pub fn locked_plugin(source: &Arc<Source>) -> Result<Option<Release>, Diagnostic> {
    Ok(Yaml::parse(source)?.get(&["packages", PLUGIN, "version"]).and_then(|version| version.parse().ok()))
}
