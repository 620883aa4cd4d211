//! `menuc import`.

use std::path::Path;

use super::options;
use crate::error::Error;
use crate::model::{DEFAULT_PLATFORM, Platforms};
use crate::project::xcode::xib::{self, MainMenu};
use crate::project::{Cache, Layout, Loader};
use crate::source::{Disk, Files, paths};
use crate::{console, import};

pub fn run(file: &Path) -> Result<(), Error> {
    let name = file.to_string_lossy();
    // A nib may be a folder of archives.
    let bytes = if paths::has_extension(file, "nib") && file.is_dir() {
        b"bplist".to_vec()
    } else {
        Disk.read_named(file).map_err(|cause| Error::io("read", &name, &cause))?
    };
    let main_menu = xib::source(file, &name, &bytes).and_then(|source| MainMenu::parse(&source));
    let main_menu = main_menu.map_err(|fault| fault.to_error())?;
    let imported = import::import(&main_menu, None, targets_around(file)?);
    imported.notes.iter().for_each(|note| console::say(&format!("note: {note}")));
    console::print(imported.menus.into_iter().map(|menu| menu.kdl).collect::<Vec<_>>().join("\n"))
}

/// The platforms of the app that `file` is in. A fault in that app is for other commands to report.
fn targets_around(file: &Path) -> Result<Platforms, Error> {
    let options = options(None)?;
    let mut cache = Cache::default();
    let mut loader = Loader::new(&Disk, &options.working_folder, &mut cache);
    let layout = Layout::find(&mut loader, Some(file), &mut Vec::new());
    Ok(layout.map_or(DEFAULT_PLATFORM.into(), |layout| layout.targets))
}
