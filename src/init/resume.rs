//! Going on from an `init` that was killed when it had written only some of the menus.

use std::path::PathBuf;

use super::draft::Draft;
use super::{App, menus};
use crate::model::Platforms;
use crate::output::dart::CONSTANTS;

/// All of the first menus, if the `present` files are what an unfinished `init` wrote.
///
/// The Dart is written last, so an app that has it or uses it was set up in full, and a menu file
/// that it lacks is one that the user has deleted.
pub fn unfinished_menus(
    app: &App,
    present: &[PathBuf],
    platforms: Platforms,
    notes: &mut Vec<String>,
) -> Option<Draft> {
    let files = app.loader.files;
    if files.kind(&app.layout.out.join(CONSTANTS)).is_some() || app.code.has_bar || app.code.has_delegate {
        return None;
    }
    let mut its_notes = Vec::new();
    // An app with menus of its own may have a xib that can't be imported.
    let draft = menus::first(app, platforms, &mut its_notes).ok()?;
    for path in present {
        if draft.text(path)?.as_bytes() != files.read(path).ok()? {
            return None;
        }
    }
    notes.append(&mut its_notes);
    Some(draft)
}
