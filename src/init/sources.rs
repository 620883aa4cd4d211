//! Finding an app's source files, and naming places in them.

use std::collections::HashSet;
use std::fmt;
use std::path::{Path, PathBuf};

use crate::diagnostic::wording::printable;
use crate::project::Loader;
use crate::source::FileKind;
use crate::source::paths::{has_extension, is_hidden};

pub struct SourceFile {
    pub path: PathBuf,
    /// As reports show it.
    pub name: String,
    pub text: String,
}

/// A line of a file. It displays as `file:line`, which terminals and editors make a link of.
pub struct FileLine {
    pub file: String,
    pub line: usize,
}

impl SourceFile {
    pub fn place(&self, offset: usize) -> FileLine {
        FileLine { file: self.name.clone(), line: self.text[..offset].matches('\n').count() + 1 }
    }

    /// The first line that has `text` and is not commented out.
    pub fn find(&self, text: &str) -> Option<FileLine> {
        let has_it = |line: &str| line.split("//").next().is_some_and(|code| code.contains(text));
        Some(FileLine { file: self.name.clone(), line: self.text.lines().position(has_it)? + 1 })
    }
}

impl fmt::Display for FileLine {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}", self.file, self.line)
    }
}

/// The files below `folder` with one of these extensions, by path, but for those in folders named in `skipped`.
///
/// They only inform advice, so one that isn't UTF-8 is read as far as it can be, and one that can't be read is left out.
pub fn read(loader: &Loader, folder: &Path, extensions: &[&str], skipped: &[&str]) -> Vec<SourceFile> {
    let mut found = Vec::new();
    let mut visited = HashSet::new();
    let mut folders = vec![folder.to_owned()];
    while let Some(folder) = folders.pop() {
        if !visited.insert(loader.files.real_path(&folder)) {
            continue;
        }
        let mut names = loader.files.list(&folder).unwrap_or_default();
        names.sort();
        for path in names.into_iter().map(|name| folder.join(name)).filter(|path| !is_hidden(path)) {
            if loader.files.kind(&path) == Some(FileKind::Folder) {
                folders.extend(skipped.iter().all(|name| !path.ends_with(name)).then_some(path));
            } else if extensions.iter().any(|extension| has_extension(&path, extension)) {
                let lossy = || Some(String::from_utf8_lossy(&loader.files.read(&path).ok()?).into_owned());
                let Some(text) = loader.text(&path).or_else(lossy) else { continue };
                found.push(SourceFile { name: printable(&loader.name(&path)), path, text });
            }
        }
    }
    found.sort_by(|one, other| one.path.cmp(&other.path));
    found
}
