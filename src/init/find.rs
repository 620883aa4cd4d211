//! Which app `init` is to set up.

use std::path::Path;
use std::sync::Arc;

use crate::diagnostic::wording::list;
use crate::error::Error;
use crate::invocation::{as_typed, menuc};
use crate::project::pubspec::{self, Pubspec};
use crate::project::{Layout, Loader, apps};
use crate::source::FileKind;
use crate::source::paths::absolute;

/// The app in the `named` folder, or else the one that the working folder is in.
pub fn app(loader: &mut Loader, named: Option<&Path>) -> Result<(Layout, Arc<Pubspec>), Error> {
    let start = absolute(loader.files, loader.working_folder, named.unwrap_or(Path::new(".")));
    if loader.files.kind(&start) != Some(FileKind::Folder) {
        return Err(Error::new(format!("there is no folder {}", loader.name(&start)))
            .with_help("name the folder that has the app's pubspec.yaml"));
    }
    let mut faults = Vec::new();
    let mut layout = Layout::find(loader, named, &mut faults)?;
    if named.is_some() && layout.root != start {
        let reason = format!("there is no pubspec.yaml in {}", loader.name(&start));
        return Err(not_an_app(loader, &start, &reason));
    }
    // To other commands, the folder of an app with no menus yet is itself a folder of menus.
    layout.menus = layout.own_menus.clone();

    let pubspec = loader.optional(&layout.root.join(pubspec::FILE), &mut faults, Pubspec::parse)?;
    if let Some(fault) = faults.iter().find(|fault| fault.is_error()) {
        return Err(fault.to_error());
    }
    match pubspec {
        Some(pubspec) if pubspec.is_flutter => {
            // The root of a workspace may depend on Flutter without being an app.
            let may_be_workspace = !apps::has_code(loader, &layout.root);
            let refusal = if may_be_workspace { apps_inside(loader, &layout.root) } else { None };
            refusal.map_or(Ok((layout, pubspec)), Err)
        }
        Some(_) => Err(not_an_app(loader, &start, "its pubspec.yaml doesn't depend on Flutter")),
        None => Err(not_an_app(loader, &start, "there is no pubspec.yaml here or above")),
    }
}

/// It names the apps that `folder` holds, if there are any, in place of the reason.
fn not_an_app(loader: &mut Loader, folder: &Path, reason: &str) -> Error {
    apps_inside(loader, folder).unwrap_or_else(|| {
        Error::new(format!("this is not a Flutter app: {reason}"))
            .with_help(as_typed("run `menuc init` in the folder of an app made by `flutter create`"))
    })
}

fn apps_inside(loader: &mut Loader, folder: &Path) -> Option<Error> {
    let names: Vec<_> = apps::below(loader, folder).iter().map(|app| loader.name(app)).collect();
    let first = names.first()?;
    let argument = if first.contains(' ') { format!("\"{first}\"") } else { first.clone() };
    let error = Error::new(format!("this is not a Flutter app, but it holds {}", list(&names, "and")));
    Some(error.with_help(format!("name the app to set up, as in `{} init {argument}`", menuc())))
}
