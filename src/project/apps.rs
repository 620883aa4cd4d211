//! Finding the Flutter apps in a workspace or a monorepo.

use std::collections::VecDeque;
use std::path::{Path, PathBuf};

use super::Loader;
use super::pubspec::{self, Pubspec};
use crate::source::FileKind;
use crate::source::paths::is_hidden;

/// The search only informs a hint, so it gives up in a folder as large as a user's home.
const MOST_FOLDERS: usize = 2000;

/// Folders whose apps are not the repository's own products.
const SKIPPED: [&str; 4] = ["build", "example", "examples", "node_modules"];

/// An app has one of these, and a library has none.
const SIGNS_OF_AN_APP: [&str; 7] = ["lib/main.dart", "android", "ios", "linux", "macos", "web", "windows"];

/// Whether a folder has code of its own, as the root of a workspace usually doesn't.
pub fn has_code(loader: &Loader, folder: &Path) -> bool {
    loader.files.kind(&folder.join("lib")).is_some() || has_sign_of_an_app(loader, folder)
}

/// The folders of the apps below `top`, by path.
pub fn below(loader: &mut Loader, top: &Path) -> Vec<PathBuf> {
    let mut apps = Vec::new();
    let mut waiting = VecDeque::from(subfolders(loader, top));
    for _ in 0..MOST_FOLDERS {
        let Some(folder) = waiting.pop_front() else { break };
        if is_app(loader, &folder) {
            apps.push(folder);
        } else {
            waiting.extend(subfolders(loader, &folder));
        }
    }
    apps.sort();
    apps
}

/// Links are left out, since they would name an app twice.
fn subfolders(loader: &Loader, folder: &Path) -> Vec<PathBuf> {
    let files = loader.files;
    let real_folder = files.real_path(folder);
    let mut names = files.list(folder).unwrap_or_default();
    names.retain(|name| {
        let path = folder.join(name);
        !is_hidden(&path)
            && SKIPPED.iter().all(|skipped| name != skipped)
            && files.kind(&path) == Some(FileKind::Folder)
            && files.real_path(&path) == real_folder.join(name)
    });
    names.sort();
    names.iter().map(|name| folder.join(name)).collect()
}

fn is_app(loader: &mut Loader, folder: &Path) -> bool {
    let pubspec = loader.optional(&folder.join(pubspec::FILE), &mut Vec::new(), Pubspec::parse).ok().flatten();
    pubspec.is_some_and(|pubspec| pubspec.is_flutter && !pubspec.is_plugin()) && has_sign_of_an_app(loader, folder)
}

fn has_sign_of_an_app(loader: &Loader, folder: &Path) -> bool {
    SIGNS_OF_AN_APP.iter().any(|sign| loader.files.kind(&folder.join(sign)).is_some())
}
