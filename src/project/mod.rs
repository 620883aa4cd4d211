//! The Flutter project around a menu bar: where things are, and what its own files say.

pub mod apps;
pub mod assets;
mod cache;
pub mod config;
mod decode;
mod formats;
mod layout;
mod loader;
mod menu_files;
pub mod pubspec;
pub mod translations;
pub mod xcode;

use std::path::PathBuf;
use std::sync::Arc;

pub use cache::Cache;
pub use decode::{decode, too_large};
pub use layout::{Layout, is_built_for};
pub use loader::Loader;
pub use menu_files::is_menu_file;

use crate::diagnostic::Diagnostic;
use crate::error::Error;
use crate::host::{FromPlugin, Release};
use crate::model::{Entry, Identifier, Platform};
use crate::source::Source;
use pubspec::Pubspec;
use translations::Catalog;
use xcode::Deployment;
use xcode::xib::MainMenu;

/// What the checks and outputs need to know about the app.
#[derive(Debug, Clone)]
pub struct Project {
    pub root: PathBuf,
    /// None when the file is broken, which has been reported, or when only `translations` makes this a project.
    pub pubspec: Option<Arc<Pubspec>>,
    /// The plugin's version in `pubspec.lock`.
    pub plugin: Option<Release>,
    /// The oldest system that the app runs on.
    pub deployment_targets: Vec<(Platform, Release)>,
    pub main_menu: Option<Arc<MainMenu>>,
    /// The `translations` setting.
    translations_folder: Option<PathBuf>,
    /// Read only for a bar that names messages.
    pub catalog: Option<Catalog>,
    /// Those that the app has translation files for. Sought only for a bar that needs them.
    pub locales: Vec<String>,
}

/// How much of the app's translations a bar needs.
#[derive(Clone, Copy)]
pub enum TranslationNeeds {
    Nothing,
    /// For its standard labels.
    Locales,
    Messages,
}

impl Project {
    pub fn load(
        loader: &mut Loader,
        layout: &Layout,
        needs: TranslationNeeds,
        diagnostics: &mut Vec<Diagnostic>,
    ) -> Result<Self, Error> {
        let root = &layout.root;
        let pubspec = loader.optional(&root.join(pubspec::FILE), diagnostics, Pubspec::parse)?;
        let deployment_target = |platform| Some((platform, Deployment::read(loader, root, platform)?.target?));
        // A xib whose menus have been deleted provides no items.
        let main_menu = |source: &Arc<Source>| Ok(MainMenu::find(source)?.unwrap_or_default());
        let mut project = Self {
            root: root.clone(),
            deployment_targets: layout.targets.iter().filter_map(deployment_target).collect(),
            plugin: pubspec::locked_plugin(loader, root, pubspec.as_deref()),
            pubspec,
            // A tool writes it, so a broken one only costs the checks that need it.
            main_menu: loader.optional(&root.join(xcode::MAIN_MENU), &mut Vec::new(), main_menu).ok().flatten(),
            translations_folder: layout.translations.clone(),
            catalog: None,
            locales: Vec::new(),
        };
        match needs {
            TranslationNeeds::Nothing => {}
            TranslationNeeds::Locales => project.locales = translations::locales(loader, project.app()),
            TranslationNeeds::Messages => {
                let catalog = project.read_catalog(loader, diagnostics)?;
                project.locales = catalog.locales().map(str::to_owned).collect();
                project.catalog = Some(catalog);
            }
        }
        Ok(project)
    }

    pub fn read_catalog(&self, loader: &mut Loader, diagnostics: &mut Vec<Diagnostic>) -> Result<Catalog, Error> {
        translations::load(loader, self.app(), diagnostics)
    }

    fn app(&self) -> translations::App<'_> {
        let folder = self.translations_folder.as_deref();
        translations::App { root: &self.root, pubspec: self.pubspec.as_deref(), folder }
    }

    /// Whether `entry` is a Services menu that this app can't have on a platform. Flutter's own host
    /// copies that menu from the xib, and by our reading of it can crash the app if there is none.
    pub fn lacks_services_for(&self, entry: &Entry, platform: Platform) -> bool {
        entry.menu().is_some_and(|menu| menu.is(Identifier::Services))
            && platform.host().from_plugin == FromPlugin::IconsAndTicks
            && self.lacks_plugin()
            && self.main_menu.as_ref().is_some_and(|xib| !xib.has_services())
    }

    /// Whether a platform shows no bar because the app lacks the plugin. The runtime then answers every shortcut.
    pub fn lacks_plugin_for_bar(&self, platform: Platform) -> bool {
        platform.host().from_plugin == FromPlugin::WholeBar && self.lacks_plugin()
    }

    fn lacks_plugin(&self) -> bool {
        self.pubspec.as_ref().is_some_and(|pubspec| !pubspec.depends_on(pubspec::PLUGIN))
    }

    pub fn name(&self) -> Option<&str> {
        self.pubspec.as_ref()?.name.as_deref()
    }
}
