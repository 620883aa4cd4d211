//! Finding the files that an earlier menuc wrote and this one doesn't.

use std::path::{Path, PathBuf};

use crate::output::dart::DartFile;
use crate::output::dart::header::Header;
use crate::source::Files;

/// Every path that a release has written below the output folder. menuc removes no Dart at any other.
/// A name stays here for good, since an app may skip any number of releases.
pub const RELEASED: &[&str] = &[
    "menus.dart",
    "menus.g.dart",
    "runtime/access_keys.dart",
    "runtime/app_menus.dart",
    "runtime/bar.dart",
    "runtime/bar_platform.dart",
    "runtime/commands.dart",
    "runtime/compose.dart",
    "runtime/converter.dart",
    "runtime/core.dart",
    "runtime/delegate.dart",
    "runtime/elements.dart",
    "runtime/entry.dart",
    "runtime/executable_io.dart",
    "runtime/executable_stub.dart",
    "runtime/flutter_host.dart",
    "runtime/focus_loan.dart",
    "runtime/hand_written.dart",
    "runtime/handlers.dart",
    "runtime/host.dart",
    "runtime/intents.dart",
    "runtime/io.dart",
    "runtime/link.dart",
    "runtime/live.dart",
    "runtime/live_io.dart",
    "runtime/live_stub.dart",
    "runtime/material.dart",
    "runtime/menu_binding.dart",
    "runtime/menuc_bar.dart",
    "runtime/outline.dart",
    "runtime/packages.dart",
    "runtime/plugin.dart",
    "runtime/sections.dart",
    "runtime/session.dart",
    "runtime/shortcut.dart",
    "runtime/sight.dart",
    "runtime/stage.dart",
    "runtime/web.dart",
    "runtime/widgets.dart",
    "runtime/window/about.dart",
    "runtime/window/conventions.dart",
    "runtime/window/key_events.dart",
    "runtime/window/key_press.dart",
    "runtime/window/material_bar.dart",
    "runtime/window/menu_row.dart",
    "runtime/window/window_frame.dart",
];

pub fn find(files: &dyn Files, out: &Path, build: &[DartFile]) -> Vec<PathBuf> {
    // A bar with errors builds nothing, which says nothing about what is still needed.
    if build.is_empty() {
        return Vec::new();
    }
    let dropped = RELEASED.iter().filter(|name| build.iter().all(|file| file.name != **name));
    dropped.filter(|name| is_menucs(files, out, name)).map(|name| out.join(name)).collect()
}

fn is_menucs(files: &dyn Files, out: &Path, name: &str) -> bool {
    let path = out.join(name);
    // menuc makes no links, and what one leads to may be in use elsewhere.
    Header::read(files, &path).is_ok_and(|header| header.is_marked())
        && files.real_path(&path) == files.real_path(out).join(name)
}
