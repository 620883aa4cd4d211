//! The Flutter project around a menu bar: where things are, and what its own files say.

pub mod arb;
pub mod assets;
mod cache;
mod config;
mod decode;
pub mod entitlements;
mod layout;
mod loader;
pub mod locale;
mod menu_files;
pub mod pubspec;
pub mod xcode;
pub mod xib;
mod yaml;

use std::path::{Path, PathBuf};
use std::sync::Arc;

pub use cache::Cache;
pub use decode::{decode, too_large};
pub use layout::Layout;
pub use loader::Loader;
pub use menu_files::is_menu_file;

use crate::diagnostic::Diagnostic;
use crate::error::Error;
use crate::host::Release;
use crate::model::{Platform, Platforms};
use arb::Catalog;
use pubspec::Pubspec;
use xib::MainMenu;

/// What the checks and outputs need to know about the app.
#[derive(Debug, Clone)]
pub struct Project {
    pub root: PathBuf,
    /// None when the file is broken, which has been reported.
    pub pubspec: Option<Arc<Pubspec>>,
    /// The plugin's version in `pubspec.lock`.
    pub plugin: Option<Release>,
    /// The oldest system that the app runs on.
    pub deployment_targets: Vec<(Platform, Release)>,
    pub main_menu: Option<Arc<MainMenu>>,
    /// Read only for a bar that names messages.
    pub catalog: Option<Catalog>,
}

impl Project {
    pub fn load(
        loader: &mut Loader,
        root: &Path,
        targets: Platforms,
        wants_messages: bool,
        diagnostics: &mut Vec<Diagnostic>,
    ) -> Result<Self, Error> {
        let pubspec = loader.optional(&root.join(pubspec::FILE), diagnostics, Pubspec::parse)?;
        // These three are written by tools. One that can't be read only costs the checks that need it.
        let ignored = &mut Vec::new();
        let plugin = loader.optional(&root.join("pubspec.lock"), ignored, pubspec::locked_plugin).ok().flatten();
        let deployment_targets = targets.iter().filter_map(|platform| {
            let path = xcode::project_file(root, platform);
            let target = loader.optional(&path, ignored, |source| Ok(xcode::deployment_target(&source.text, platform)));
            Some((platform, (*target.ok()??)?))
        });
        let deployment_targets = deployment_targets.collect();
        let main_menu = loader.optional(&root.join(xcode::MAIN_MENU), ignored, MainMenu::parse).ok().flatten();
        Ok(Self {
            root: root.to_owned(),
            pubspec,
            plugin: plugin.and_then(|version| *version),
            deployment_targets,
            main_menu,
            catalog: wants_messages.then(|| Catalog::load(loader, root, diagnostics)).transpose()?,
        })
    }

    pub fn name(&self) -> Option<&str> {
        self.pubspec.as_ref()?.name.as_deref()
    }
}
