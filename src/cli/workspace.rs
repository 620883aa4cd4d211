//! Help for a command that was run at the root of a workspace or a monorepo.

use super::options;
use crate::diagnostic::wording::list;
use crate::error::Error;
use crate::project::{Cache, Layout, Loader, apps};
use crate::source::Disk;

/// Names the apps below the working folder, if the error is that the folder itself has no menus.
pub fn point_to_apps(error: Error) -> Error {
    let Ok(options) = options(None) else { return error };
    let mut cache = Cache::default();
    let mut loader = Loader::new(&Disk, &options.working_folder, &mut cache);
    let Ok(layout) = Layout::find(&mut loader, None, &mut Vec::new()) else { return error };
    let is_about_menus = layout.menu_files(&loader).is_err_and(|missing| missing == error);
    if !is_about_menus || layout.is_project && apps::has_code(&loader, &layout.root) {
        return error;
    }
    let apps = apps::below(&mut loader, &options.working_folder);
    if apps.is_empty() {
        return error;
    }
    let names = list(apps.iter().map(|app| loader.name(app)), "or");
    error.with_help(format!("run the command in an app's folder, or give it that folder: {names}"))
}
