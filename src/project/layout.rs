//! Finding the project, the menus, the output folder and the targeted platforms.

use std::path::{Path, PathBuf};

use super::config::{self, Config};
use super::xcode::{self, Deployment};
use super::{Loader, pubspec};
use crate::diagnostic::{Code, Diagnostic};
use crate::error::Error;
use crate::host::labels::Language;
use crate::model::{DEFAULT_PLATFORM, Platform, Platforms};
use crate::source::FileKind;
use crate::source::paths::absolute;

#[derive(Debug, Clone)]
pub struct Layout {
    /// The project, or else the folder of `menuc.kdl`, or else the working folder.
    pub root: PathBuf,
    pub is_project: bool,
    pub has_config: bool,
    /// The bar's file or folder.
    pub menus: PathBuf,
    /// Whether the user named `menus`, and menuc didn't find it.
    is_named: bool,
    /// Where the project keeps its menus, of which `menus` may be only a part.
    pub own_menus: PathBuf,
    pub out: PathBuf,
    /// The platforms that warnings are about.
    pub targets: Platforms,
    /// The warnings that are silenced in the whole project.
    pub allowed: Vec<Code>,
    /// The folder of translations that `menuc.kdl` names.
    pub translations: Option<PathBuf>,
    /// The language that the menus are written in.
    pub language: &'static Language,
    /// Whether `menuc.kdl` has errors, so that the above may not be what its author meant.
    pub is_uncertain: bool,
}

impl Layout {
    /// `path` is the bar that the user has named, if any.
    pub fn find(loader: &mut Loader, path: Option<&Path>, diagnostics: &mut Vec<Diagnostic>) -> Result<Self, Error> {
        let (files, working_folder) = (loader.files, loader.working_folder);
        let given = path.map(|path| absolute(files, working_folder, path));
        let start = given.as_deref().unwrap_or(working_folder);
        let nearest =
            |name: &str| start.ancestors().find(|folder| files.kind(&folder.join(name)) == Some(FileKind::File));
        let project = nearest(pubspec::FILE);
        let marked = project.or_else(|| nearest(config::FILE));
        let root = marked.unwrap_or(working_folder);

        let reported = diagnostics.len();
        let config = marked
            .map(|root| loader.optional(&root.join(config::FILE), diagnostics, |source| Ok(Config::parse(source))));
        let config = config.transpose()?.flatten();
        let has_config = config.is_some();
        let config = config.unwrap_or_default();
        diagnostics.extend(config.diagnostics.iter().cloned());

        let under_root =
            |set: &Option<PathBuf>, default: &str| absolute(files, root, set.as_deref().unwrap_or(Path::new(default)));
        let present = || {
            let candidates = Platforms::always_compiled().iter();
            candidates.filter(|&platform| project.is_some() && is_built_for(loader, root, platform)).collect()
        };
        let targets = config.platforms.unwrap_or_else(present);
        // A project's own folder stands for its menus, and not for every KDL file in the project.
        let own_menus = under_root(&config.menus, "menus");
        let bar = given.as_ref().filter(|given| project != Some(given.as_path()) || files.kind(&own_menus).is_none());
        Ok(Self {
            root: root.to_owned(),
            is_project: project.is_some(),
            has_config,
            menus: bar.unwrap_or(&own_menus).clone(),
            is_named: bar.is_some(),
            own_menus,
            out: under_root(&config.out, if project.is_some() { "lib/menus" } else { "build/menus" }),
            targets: if targets.is_empty() { DEFAULT_PLATFORM.into() } else { targets },
            allowed: config.allowed.clone(),
            translations: config.translations.as_ref().map(|folder| absolute(files, root, folder)),
            language: config.language.unwrap_or_else(Language::english),
            is_uncertain: diagnostics[reported..].iter().any(Diagnostic::is_error),
        })
    }

    /// The bytes of one of the bar's files. menuc waits for a pipe only if the user has named it.
    pub fn read_menu_file(&self, loader: &Loader, path: &Path) -> Result<Vec<u8>, Error> {
        if self.is_named && path == self.menus {
            loader.files.read_named(path).map_err(|cause| Error::io("read", loader.name(path), &cause))
        } else {
            loader.read(path)
        }
    }

    /// Whether this is the project's `menuc.kdl`, and has not been named as the bar.
    pub fn reads_as_settings(&self, path: &Path) -> bool {
        path == self.root.join(config::FILE) && path != self.menus
    }
}

/// Whether the app at `root` has a platform's folder, and is built for the devices that have its menu bar.
pub fn is_built_for(loader: &mut Loader, root: &Path, platform: Platform) -> bool {
    loader.files.kind(&xcode::folder(root, platform)) == Some(FileKind::Folder)
        && !Deployment::read(loader, root, platform).is_some_and(|app| app.is_for_iphone_alone)
}
