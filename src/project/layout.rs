//! Finding the project, the menu files, the output folder and the targeted platforms.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use unicode_normalization::UnicodeNormalization;

use super::config::{self, Config};
use super::{Loader, pubspec, xcode};
use crate::diagnostic::Diagnostic;
use crate::model::{Platform, Platforms};
use crate::source::paths::{absolute, has_extension, is_hidden};
use crate::source::{FileKind, Files};
use crate::{Error, Options};

#[derive(Debug, Clone)]
pub struct Layout {
    /// The project, or else the folder of `menuc.kdl`, or else the working folder.
    pub root: PathBuf,
    pub is_project: bool,
    pub has_config: bool,
    /// The bar's file or folder.
    pub menus: PathBuf,
    pub out: PathBuf,
    /// The platforms that warnings are about.
    pub targets: Platforms,
    /// Whether `menuc.kdl` has errors, so that the above may not be what its author meant.
    pub is_uncertain: bool,
}

/// Whether a file of this name in a bar's folder is part of the bar.
pub fn is_menu_file(path: &Path) -> bool {
    has_extension(path, "kdl")
        && !is_hidden(path)
        && !path.file_name().is_some_and(|name| name.eq_ignore_ascii_case(config::FILE))
}

impl Layout {
    pub fn find(loader: &mut Loader, options: &Options, diagnostics: &mut Vec<Diagnostic>) -> Result<Self, Error> {
        let files = loader.files;
        let given = options.path.as_ref().map(|path| absolute(files, &options.working_folder, path));
        let start = given.as_ref().unwrap_or(&options.working_folder);
        let nearest =
            |name: &str| start.ancestors().find(|folder| files.kind(&folder.join(name)) == Some(FileKind::File));
        let project = nearest(pubspec::FILE);
        let marked = project.or_else(|| nearest(config::FILE));
        let root = marked.unwrap_or(&options.working_folder);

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
            Platforms::ALL.filter(|platform| {
                project.is_some() && files.kind(&xcode::folder(root, platform)) == Some(FileKind::Folder)
            })
        };
        let targets = options.platforms.or(config.platforms).unwrap_or_else(present);
        // A project's own folder stands for its menus, and not for every KDL file in the project.
        let bar = given.as_ref().filter(|given| {
            project != Some(given.as_path()) || files.kind(&under_root(&config.menus, "menus")).is_none()
        });
        Ok(Self {
            root: root.to_owned(),
            is_project: project.is_some(),
            has_config,
            menus: bar.cloned().unwrap_or_else(|| under_root(&config.menus, "menus")),
            out: under_root(&config.out, if project.is_some() { "lib/menus" } else { "build/menus" }),
            targets: if targets.is_empty() { Platform::Macos.into() } else { targets },
            is_uncertain: diagnostics.len() > reported,
        })
    }

    /// The files of the bar, in path order.
    pub fn menu_files(&self, loader: &Loader) -> Result<Vec<PathBuf>, Error> {
        let mut found = Vec::new();
        match loader.files.kind(&self.menus) {
            Some(FileKind::File) => found.push(self.menus.clone()),
            Some(FileKind::Folder) => gather(loader, &self.menus, &mut HashSet::new(), &mut found)?,
            None if self.is_uncertain => {}
            None => {
                let error = Error::new(format!(
                    "cannot read the menus: there is no file or folder {}",
                    loader.name(&self.menus)
                ));
                return Err(
                    error.with_help("name a KDL file or a folder of them, or run `menuc init` in a Flutter app")
                );
            }
        }
        Ok(found)
    }
}

fn gather(
    loader: &Loader,
    folder: &Path,
    visited: &mut HashSet<PathBuf>,
    found: &mut Vec<PathBuf>,
) -> Result<(), Error> {
    let files: &dyn Files = loader.files;
    if !visited.insert(files.real_path(folder)) {
        return Ok(());
    }
    let mut names = files.list(folder).map_err(|cause| Error::io("list", loader.name(folder), &cause))?;
    // macOS may store an accent as a separate mark, which must not change the order of the menus.
    names.sort_by_cached_key(|name| (name.to_string_lossy().nfc().collect::<String>(), name.clone()));
    for path in names.into_iter().map(|name| folder.join(name)).filter(|path| !is_hidden(path)) {
        if files.kind(&path) == Some(FileKind::Folder) {
            gather(loader, &path, visited, found)?;
        } else if is_menu_file(&path) {
            found.push(path);
        }
    }
    Ok(())
}
