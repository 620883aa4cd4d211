//! The runtime from `static/dart`.

use super::{DartFile, header};
use crate::project::Project;

macro_rules! source {
    ($name:literal) => {
        include_str!(concat!("../../../static/dart/", $name))
    };
}

macro_rules! sources {
    ($($name:literal,)*) => { &[$(($name, source!($name)),)*] };
}

/// The files that are the same in every app.
const COMMON: &[(&str, &str)] = sources![
    "menus.dart",
    "runtime/access_keys.dart",
    "runtime/app_menus.dart",
    "runtime/bar.dart",
    "runtime/bar_platform.dart",
    "runtime/commands.dart",
    "runtime/compose.dart",
    "runtime/converter.dart",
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
    "runtime/link.dart",
    "runtime/live.dart",
    "runtime/live_io.dart",
    "runtime/live_stub.dart",
    "runtime/menu_binding.dart",
    "runtime/menuc_bar.dart",
    "runtime/outline.dart",
    "runtime/quit.dart",
    "runtime/sections.dart",
    "runtime/session.dart",
    "runtime/shortcut.dart",
    "runtime/sight.dart",
    "runtime/stage.dart",
    "runtime/window/about.dart",
    "runtime/window/conventions.dart",
    "runtime/window/key_events.dart",
    "runtime/window/key_press.dart",
    "runtime/window/material_bar.dart",
    "runtime/window/menu_row.dart",
    "runtime/window/window_frame.dart",
];

/// A file with the lines that mark it as generated.
pub fn generated(name: &'static str, body: &str) -> DartFile {
    DartFile { name, text: header::write(name) + body }
}

pub fn files(project: Option<&Project>) -> Vec<DartFile> {
    let sources = COMMON.iter().copied().chain(variants(project));
    // Git on Windows may have checked the runtime out with CRLF.
    sources.map(|(name, body)| generated(name, &body.replace("\r\n", "\n"))).collect()
}

/// The files that import a package, which Dart allows only in an app that depends on it.
fn variants(project: Option<&Project>) -> [(&'static str, &'static str); 3] {
    let pubspec = project.and_then(|project| project.pubspec.as_deref());
    let plugin = if pubspec.is_none_or(|pubspec| pubspec.depends_on("enhanced_platform_menu")) {
        source!("variants/with_plugin.dart")
    } else {
        source!("variants/without_plugin.dart")
    };
    let material = if pubspec.is_some_and(|pubspec| pubspec.depends_on("material_ui")) {
        source!("variants/material_ui.dart")
    } else {
        source!("variants/flutter_material.dart")
    };
    let close_guard = if pubspec.is_some_and(|pubspec| pubspec.depends_on("window_manager")) {
        source!("variants/with_window_manager.dart")
    } else {
        source!("variants/without_window_manager.dart")
    };
    [("runtime/plugin.dart", plugin), ("runtime/material.dart", material), ("runtime/close_guard.dart", close_guard)]
}
