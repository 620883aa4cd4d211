//! `menuc import`.

use std::path::Path;

use crate::error::Error;
use crate::model::Platform;
use crate::project::xib::MainMenu;
use crate::source::{Disk, Files, paths};
use crate::{console, import};

pub fn run(file: &Path) -> Result<(), Error> {
    let name = file.to_string_lossy();
    // A nib may be a folder of archives.
    let bytes = if paths::has_extension(file, "nib") && file.is_dir() {
        b"bplist".to_vec()
    } else {
        Disk.read(file).map_err(|cause| Error::io("read", &name, &cause))?
    };
    let main_menu = MainMenu::read(file, &name, &bytes).map_err(|fault| fault.to_error())?;
    let imported = import::import(&main_menu, None, Platform::Macos.into());
    imported.notes.iter().for_each(|note| console::say(&format!("note: {note}")));
    console::print(imported.menus.into_iter().map(|menu| menu.kdl).collect::<Vec<_>>().join("\n"))
}
