//! The files of an app's assets.

use std::path::{Path, PathBuf};

use crate::source::{FileKind, Files};

/// The real file of an asset, if it is there and inside the project.
pub fn inside_project(files: &dyn Files, root: &Path, asset: &str) -> Option<PathBuf> {
    let file = files.real_path(&root.join(Some(asset).filter(|asset| !leaves_project(asset))?));
    (file.starts_with(files.real_path(root)) && files.kind(&file) == Some(FileKind::File)).then_some(file)
}

pub fn leaves_project(asset: &str) -> bool {
    let has_drive = asset.as_bytes().get(1) == Some(&b':');
    has_drive || asset.starts_with(['/', '\\', '~']) || asset.split(['/', '\\']).any(|part| part == "..")
}
