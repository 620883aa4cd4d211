//! Named pipes, sockets and devices, which have names as files do. Opening or reading one can wait for ever.

use std::fs;
use std::io;
use std::path::Path;

/// Fails if `path` leads to one. Any other fault is left for whoever opens the path to report.
pub fn refuse(path: &Path) -> io::Result<()> {
    match fs::metadata(path).ok().and_then(|found| nature(&found)) {
        Some(nature) => Err(io::Error::new(io::ErrorKind::InvalidInput, format!("it is {nature}, not a file"))),
        None => Ok(()),
    }
}

#[cfg(unix)]
fn nature(found: &fs::Metadata) -> Option<&'static str> {
    use std::os::unix::fs::{FileTypeExt, MetadataExt};

    // A link to /dev/null is a usual way to blank a file, and it reads as an empty one.
    let is_null = || fs::metadata("/dev/null").is_ok_and(|null| null.rdev() == found.rdev());
    match found.file_type() {
        kind if kind.is_fifo() => Some("a named pipe"),
        kind if kind.is_socket() => Some("a socket"),
        kind if kind.is_block_device() || kind.is_char_device() && !is_null() => Some("a device"),
        _ => None,
    }
}

/// Windows keeps its pipes and devices out of folders.
#[cfg(not(unix))]
fn nature(_found: &fs::Metadata) -> Option<&'static str> {
    None
}
