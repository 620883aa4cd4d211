//! `pubspec.yaml` and `pubspec.lock`.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::assets::Manifest;
use super::formats::tree::{Node, Tree};
use super::formats::yaml;
use super::loader::Loader;
use crate::diagnostic::Diagnostic;
use crate::host::Release;
use crate::source::Source;

pub const FILE: &str = "pubspec.yaml";
pub const PLUGIN: &str = "enhanced_platform_menu";
const LOCK_FILE: &str = "pubspec.lock";

#[derive(Debug)]
pub struct Pubspec {
    pub name: Option<String>,
    pub assets: Manifest,
    pub is_flutter: bool,
    tree: Tree,
}

impl Pubspec {
    pub fn parse(source: &Arc<Source>) -> Result<Self, Diagnostic> {
        let tree = yaml::parse_settings(source)?;
        let flutter = tree.at(&["flutter"]);
        Ok(Self {
            name: tree.text(&["name"]).filter(|name| !name.is_empty()).map(str::to_owned),
            assets: flutter.map(Manifest::read).unwrap_or_default(),
            is_flutter: flutter.or(tree.at(&["dependencies", "flutter"])).is_some(),
            tree,
        })
    }

    pub fn depends_on(&self, package: &str) -> bool {
        self.tree.at(&["dependencies", package]).is_some()
    }

    /// Whether the app or its tools depend on a package.
    pub(super) fn uses(&self, package: &str) -> bool {
        self.depends_on(package) || self.tree.at(&["dev_dependencies", package]).is_some()
    }

    pub(super) fn section(&self, name: &str) -> Option<Node<'_>> {
        self.tree.at(&[name])
    }

    /// The oldest Dart that `environment:` `sdk:` allows, which is the language version of the app's code.
    pub fn sdk_lower_bound(&self) -> Option<Release> {
        let constraint = self.tree.text(&["environment", "sdk"])?;
        let lower = constraint.split_once(['>', '^']).map_or(constraint, |(_, lower)| lower);
        let version = lower.trim_start_matches(['=', ' ']).split([' ', '<']).next()?;
        version.parse().ok()
    }

    /// What `environment:` `flutter:` says.
    pub fn flutter_constraint(&self) -> Option<&str> {
        self.tree.text(&["environment", "flutter"])
    }

    pub(super) fn is_plugin(&self) -> bool {
        self.tree.at(&["flutter", "plugin"]).is_some()
    }

    fn is_in_workspace(&self) -> bool {
        self.tree.text(&["resolution"]) == Some("workspace")
    }
}

/// The plugin's version in the lock file. A tool writes that, so a broken one only costs the checks that need it.
pub fn locked_plugin(loader: &mut Loader, root: &Path, pubspec: Option<&Pubspec>) -> Option<Release> {
    let is_in_workspace = pubspec.is_some_and(Pubspec::is_in_workspace);
    let workspace = if is_in_workspace { workspace_root(loader, root) } else { None };
    let version = |source: &Arc<Source>| {
        let lock = yaml::parse_settings(source)?;
        Ok(lock.text(&["packages", PLUGIN, "version"]).and_then(|version| version.parse::<Release>().ok()))
    };
    let lock_file = workspace.as_deref().unwrap_or(root).join(LOCK_FILE);
    *loader.optional(&lock_file, &mut Vec::new(), version).ok()??
}

/// Workspaces may nest, and only the outermost has a lock file.
fn workspace_root(loader: &mut Loader, member: &Path) -> Option<PathBuf> {
    let is_root = |folder: &&Path| {
        let pubspec = loader.optional(&folder.join(FILE), &mut Vec::new(), Pubspec::parse).ok().flatten();
        pubspec.is_some_and(|pubspec| pubspec.section("workspace").is_some() && !pubspec.is_in_workspace())
    };
    member.ancestors().skip(1).find(is_root).map(Path::to_owned)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_sdk_bound_is_read_from_each_form_of_constraint() {
        for (constraint, bound) in [
            ("^3.4.0", Some(Release(3, 4))),
            ("'>=2.19.0 <4.0.0'", Some(Release(2, 19))),
            ("'>= 2.17.6<3.0.0'", Some(Release(2, 17))),
            ("'<4.0.0 >=3.0.0-0'", Some(Release(3, 0))),
            ("3.10.1", Some(Release(3, 10))),
            ("<4.0.0", None),
            ("any", None),
        ] {
            let source = Source::detached(FILE, &format!("environment:\n  sdk: {constraint}\n"));
            assert_eq!(Pubspec::parse(&source).unwrap().sdk_lower_bound(), bound, "{constraint}");
        }
    }
}
