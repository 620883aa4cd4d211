//! What a build must not replace: someone else's file, and a newer menuc's Dart.

use std::io;
use std::path::Path;

use crate::error::Error;
use crate::output::dart::CONSTANTS;
use crate::output::dart::header::{Header, THIS_VERSION};
use crate::source::{FileKind, Files, paths};

/// Fails if a newer menuc wrote the Dart in `out`. Errors name files from `base`.
pub fn refuse_newer(files: &dyn Files, base: &Path, out: &Path) -> Result<(), Error> {
    let path = out.join(CONSTANTS);
    let Some(newer) = Header::read(files, &path).ok().and_then(|header| header.newer_version()) else { return Ok(()) };
    let (folder, file) = (paths::shown(base, out), paths::shown(base, &path));
    let message =
        format!("the Dart in {folder} was written by menuc {newer}, and this is the older menuc {THIS_VERSION}");
    let help = format!("install menuc {newer} or later; to go back to {THIS_VERSION} instead, delete {file} first");
    Err(Error::new(message).with_help(help))
}

pub fn refuse_foreign(files: &dyn Files, base: &Path, path: &Path) -> Result<(), Error> {
    let name = paths::shown(base, path);
    if files.kind(path) == Some(FileKind::Folder) {
        return Err(Error::io("write", name, &io::ErrorKind::IsADirectory.into()));
    }
    let is_absent = |cause: &io::Error| matches!(cause.kind(), io::ErrorKind::NotFound | io::ErrorKind::NotADirectory);
    let message = match Header::read(files, path) {
        Ok(header) if header.is_marked() => return Ok(()),
        Ok(_) => format!("{name} was not written by menuc, and building would replace it"),
        Err(cause) if !is_absent(&cause) => format!("cannot read {name} to see whether menuc wrote it: {cause}"),
        // That the name is there now proves nothing, since another menuc may just have written it.
        Err(_) if path.is_symlink() => format!("{name} is a link to nothing, and building would replace it"),
        Err(_) => return Ok(()),
    };
    Err(Error::new(message)
        .with_help("move it away, or choose another folder with `--out`, or with `out` in menuc.kdl"))
}
