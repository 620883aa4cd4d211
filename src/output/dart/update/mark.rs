//! Telling menuc's Dart from the app's own.

use crate::output::dart::runtime::MARK;
use crate::source::encoding;

/// Whether a file's first line is menuc's, however the file has been saved since.
pub fn is_marked(bytes: &[u8]) -> bool {
    // Room for the line in UTF-16, so that a large file costs no more than a small one.
    let head = &bytes[..bytes.len().min(4 * MARK.len())];
    text_of(head).split(['\r', '\n']).next().is_some_and(|line| line.trim_end() == MARK)
}

/// As much of a file as can be made out.
pub fn text_of(bytes: &[u8]) -> String {
    match encoding::decode(bytes) {
        Ok((text, _)) => text,
        Err(fault) => fault.lossy.trim_start_matches('\u{feff}').to_owned(),
    }
}
