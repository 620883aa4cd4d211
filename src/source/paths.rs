//! Paths as the compiler keeps them and as people read them.

use std::path::{Component, Path, PathBuf};

use super::Files;

/// `path` taken from `base`, without `.` and `..`.
///
/// Links are resolved only before a `..`, so that reports keep the names that the user typed.
pub fn absolute(files: &dyn Files, base: &Path, path: &Path) -> PathBuf {
    let mut whole = PathBuf::new();
    for part in base.join(path).components() {
        match part {
            Component::CurDir => {}
            Component::ParentDir => {
                whole = files.real_path(&whole);
                whole.pop();
            }
            _ => whole.push(part),
        }
    }
    whole
}

/// `path` as reports show it: relative when it is below `base`, and with `/` on every system,
/// which workflow annotations need.
pub fn shown(base: &Path, path: &Path) -> String {
    let name = path.strip_prefix(base).unwrap_or(path).to_string_lossy();
    if name.is_empty() { ".".to_owned() } else { name.replace(std::path::MAIN_SEPARATOR, "/") }
}

/// Whether `path` ends in `.extension`, in any letter case.
pub fn has_extension(path: &Path, extension: &str) -> bool {
    path.extension().is_some_and(|found| found.eq_ignore_ascii_case(extension))
}

/// Whether the last part of `path` begins with a dot.
pub fn is_hidden(path: &Path) -> bool {
    path.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(b"."))
}

/// Whether its folder has this name, even as a link to nothing.
pub fn is_listed(files: &dyn Files, path: &Path) -> bool {
    let Some((folder, name)) = path.parent().zip(path.file_name()) else { return false };
    files.list(folder).is_ok_and(|names| names.iter().any(|listed| listed == name))
}
