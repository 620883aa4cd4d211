//! Finding the files that an earlier build wrote and this one doesn't.
//!
//! Which files a build writes depends on the release and on the project, so no list could name them.
//! A file is known by its first line, and by having a place and a name that menuc could have given it.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use super::mark::{is_marked, text_of};
use crate::output::dart::{CONSTANTS, DartFile};
use crate::source::{FileKind, Files};

/// The one folder that menuc makes inside the output folder. Any other there is the app's.
const RUNTIME: &str = "runtime";

pub fn find(files: &dyn Files, out: &Path, build: &[DartFile]) -> Vec<PathBuf> {
    let is_anothers_runtime =
        |folder: &Path| folder.ends_with(RUNTIME) && folder.parent().is_some_and(|above| is_output(files, above));
    // A bar with errors builds nothing, which says nothing about what is still needed.
    if build.is_empty() || out.ancestors().any(is_anothers_runtime) {
        return Vec::new();
    }
    let current = build.iter().map(|file| out.join(file.name)).collect();
    let mut search = Search { files, out, current, found: Vec::new() };
    search.visit(out);
    search.found.sort();
    search.found
}

fn is_output(files: &dyn Files, folder: &Path) -> bool {
    files.kind(&folder.join(CONSTANTS)).is_some()
}

struct Search<'a> {
    files: &'a dyn Files,
    out: &'a Path,
    /// The files of this build.
    current: HashSet<PathBuf>,
    found: Vec<PathBuf>,
}

impl Search<'_> {
    fn visit(&mut self, folder: &Path) {
        for name in self.files.list(folder).unwrap_or_default() {
            let path = folder.join(&name);
            let Some(name) = name.to_str().filter(|_| !self.current.contains(&path)) else { continue };
            if is_file_name(name) && self.is_obsolete(&path) {
                self.found.push(path);
            } else if is_plain_word(name) && self.is_runtime_folder(&path) {
                self.visit(&path);
            }
        }
    }

    fn is_in_runtime(&self, path: &Path) -> bool {
        path.starts_with(self.out.join(RUNTIME))
    }

    fn is_runtime_folder(&self, path: &Path) -> bool {
        self.is_in_runtime(path)
            && self.files.kind(path) == Some(FileKind::Folder)
            && !is_output(self.files, path)
            && !self.is_link(path)
    }

    fn is_obsolete(&self, path: &Path) -> bool {
        if !is_marked(self.files, path).unwrap_or(false) || self.is_link(path) {
            return false;
        }
        self.files.read(path).is_ok_and(|bytes| !self.is_users_copy(path, &text_of(&bytes)))
    }

    /// menuc makes no links, and what one leads to may be in use elsewhere.
    fn is_link(&self, path: &Path) -> bool {
        let Some((folder, name)) = path.parent().zip(path.file_name()) else { return false };
        self.files.real_path(path) != self.files.real_path(folder).join(name)
    }

    /// A copy begins with menuc's line too, but its original is still there.
    fn is_users_copy(&self, path: &Path, text: &str) -> bool {
        let originals = self.current.iter().filter_map(|original| self.files.read(original).ok());
        let originals: Vec<_> = originals.map(|bytes| text_of(&bytes)).collect();
        // A mere duplicate in menuc's own folder holds nobody's work.
        if self.is_in_runtime(path) && originals.iter().any(|original| original == text) {
            return false;
        }
        let lines = telling_lines(text);
        originals.iter().any(|original| {
            let original = telling_lines(original);
            2 * original.intersection(&lines).count() > original.len()
        })
    }
}

/// The lines of some Dart, without the comments and punctuation that any two files have in common.
fn telling_lines(dart: &str) -> HashSet<&str> {
    dart.lines().map(str::trim).filter(|line| line.contains(char::is_alphabetic) && !line.starts_with("//")).collect()
}

/// Not `bar copy.dart`, `bar.old.dart` or `bar.dart.orig`.
fn is_file_name(name: &str) -> bool {
    name.strip_suffix(".g.dart").or_else(|| name.strip_suffix(".dart")).is_some_and(is_plain_word)
}

fn is_plain_word(name: &str) -> bool {
    !name.is_empty() && name.bytes().all(|byte| matches!(byte, b'a'..=b'z' | b'0'..=b'9' | b'_'))
}
