//! Runs the comparisons in `benches/app/test`, of drawn menus with Material's.

use std::process::Command;

use crate::flutter_app;

pub fn run() {
    let Some(app) = flutter_app::create() else { return };
    // Two files at once would slow each other.
    let status = Command::new("flutter").args(["test", "--concurrency=1"]).current_dir(app.path()).status();
    assert!(status.unwrap().success());
}
