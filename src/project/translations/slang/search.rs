//! Finding slang's files, which may be at any depth.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use crate::source::paths::{has_extension, is_hidden};
use crate::source::{FileKind, Files};

/// The folders of a project that slang doesn't search.
const SKIPPED_AT_THE_TOP: [&str; 8] = ["build", "ios", "android", "web", "macos", "linux", "windows", "test"];

/// Folders of other people's code or of build products, which may be huge.
const SKIPPED_ANYWHERE: [&str; 2] = ["cargokit_build", "node_modules"];

/// A folder with one of these in it is another package, or a cache such as Cargo's.
const SIGNS_OF_OTHER_CODE: [&str; 2] = ["pubspec.yaml", "CACHEDIR.TAG"];

/// The files whose names end in `pattern`, in order: below `input`, or else anywhere in the project.
pub fn matching(files: &dyn Files, input: Option<&Path>, root: &Path, pattern: &str) -> Vec<PathBuf> {
    let start = input.unwrap_or(root);
    let mut found = Vec::new();
    let mut visited = HashSet::new();
    let mut waiting = vec![start.to_owned()];
    while let Some(folder) = waiting.pop() {
        if !visited.insert(files.real_path(&folder)) {
            continue;
        }
        let mut names = files.list(&folder).unwrap_or_default();
        names.sort();
        let is_stranger = || names.iter().any(|name| SIGNS_OF_OTHER_CODE.iter().any(|sign| name == sign));
        if folder != start && is_stranger() {
            continue;
        }
        for name in &names {
            let path = folder.join(name);
            let is_among = |skipped: &[&str]| skipped.iter().any(|skipped| name == skipped);
            let is_skipped = is_among(&SKIPPED_ANYWHERE) || folder == root && is_among(&SKIPPED_AT_THE_TOP);
            // Most of a project is Dart files, and not asking about each saves most of the time.
            if is_skipped || is_hidden(&path) || has_extension(&path, "dart") {
                continue;
            }
            if files.kind(&path) == Some(FileKind::Folder) {
                waiting.push(path);
            } else if name.as_encoded_bytes().ends_with(pattern.as_bytes()) {
                found.push(path);
            }
        }
    }
    found.sort();
    found
}
