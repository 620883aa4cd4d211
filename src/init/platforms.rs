//! The platforms that an app is built for, and naming them in `menuc.kdl`.

use std::path::Path;

use super::App;
use super::draft::{Draft, is_taken};
use crate::error::Error;
use crate::host::Naming;
use crate::model::Platforms;
use crate::project::{Loader, config, is_built_for};
use crate::syntax::quote::quoted;

/// Those that the app has a folder for, and on which it can have a menu bar.
pub fn built_for(loader: &mut Loader, root: &Path) -> Platforms {
    Platforms::ALL.iter().filter(|&platform| is_built_for(loader, root, platform)).collect()
}

/// Adds a `menuc.kdl` to the draft where that can do no harm, and otherwise notes the line that is missing.
pub fn name(app: &App, built_for: Platforms, draft: &mut Draft, notes: &mut Vec<String>) -> Result<(), Error> {
    let mut unnamed = built_for.filter(|platform| !app.layout.targets.has(platform));
    let has_new_menus = !draft.is_empty();
    if built_for.is_empty() || (unnamed.is_empty() && !has_new_menus) {
        return Ok(());
    }

    let path = app.layout.root.join(config::FILE);
    // `MenucDelegate` draws no bar of its own, so an app that has it gains nothing.
    let may_write = !is_taken(app.loader.files, &path) && !app.code.has_delegate;
    let to_name = built_for.whose_host(|host| has_new_menus || host.naming != Naming::WithFirstMenus);
    if may_write && (has_new_menus || !(to_name & unnamed).is_empty()) {
        let mut named = draft.clone();
        named.add(path, format!("// The platforms that get a menu bar.\n{}\n", setting(to_name)));
        if has_new_menus || named.compile(app.options)?.diagnostics() == draft.compile(app.options)?.diagnostics() {
            *draft = named;
            unnamed = unnamed.filter(|platform| !to_name.has(platform));
        }
    }

    if !unnamed.is_empty() {
        let wanted = if app.layout.has_config { built_for | app.layout.targets } else { built_for };
        let more = if app.code.has_delegate { ", and use `MenucBar` in place of `MenucDelegate`" } else { "" };
        notes.push(format!(
            "the app is also built for {unnamed}; for a menu bar there, put `{}` in {}{more}",
            setting(wanted),
            config::FILE
        ));
    }
    Ok(())
}

fn setting(platforms: Platforms) -> String {
    let names: Vec<_> = platforms.iter().map(|platform| quoted(platform.name())).collect();
    format!("platforms {}", names.join(" "))
}
