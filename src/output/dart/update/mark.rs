//! Telling menuc's Dart from the app's own.

use std::io::{self, Read};
use std::path::Path;

use crate::output::dart::runtime::MARK;
use crate::source::{Files, encoding};

/// Whether a file's first line is menuc's, however the file has been saved since.
pub fn is_marked(files: &dyn Files, path: &Path) -> io::Result<bool> {
    // Room for the line in UTF-16, so that a large file costs no more than a small one.
    let mut head = Vec::new();
    files.open(path)?.take(4 * MARK.len() as u64).read_to_end(&mut head)?;
    Ok(text_of(&head).split(['\r', '\n']).next().is_some_and(|line| line.trim_end() == MARK))
}

/// As much of a file as can be made out.
pub fn text_of(bytes: &[u8]) -> String {
    match encoding::decode(bytes) {
        Ok((text, _)) => text,
        Err(fault) => fault.lossy.trim_start_matches('\u{feff}').to_owned(),
    }
}
