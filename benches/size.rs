//! How much each bar adds to a release build, for the system that this runs on.

use std::env::consts::{ARCH, OS};
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::flutter_app;

pub fn run() {
    let Some(app) = flutter_app::create() else { return };
    let folder = app.path();
    flutter(folder, &["create", "--project-name", "bench", "--platforms", OS, "."]);
    let bare = size_of_build(folder, "lib/main_bare.dart");
    let menuc = size_of_build(folder, "lib/main_menuc.dart") - bare;
    let material = size_of_build(folder, "lib/main_material.dart") - bare;
    println!("| system | bare app | `MenucBar` adds | Material's bar adds | ratio |\n|---|---|---|---|---|");
    println!("| {OS} | {bare:.0} KB | {menuc:.0} KB | {material:.0} KB | {:.2} |", menuc / material);
}

/// In units of 1,000 bytes.
fn size_of_build(folder: &Path, entry: &str) -> f64 {
    flutter(folder, &["build", OS, "--release", "--target", entry]);
    let file = folder.join(compiled_dart());
    let metadata = fs::metadata(&file).unwrap_or_else(|error| panic!("{}: {error}", file.display()));
    metadata.len() as f64 / 1000.0
}

/// The file in which a release build has the app's Dart.
fn compiled_dart() -> PathBuf {
    let processor = if ARCH == "aarch64" { "arm64" } else { "x64" };
    match OS {
        "macos" => "build/macos/Build/Products/Release/bench.app/Contents/Frameworks/App.framework/App".into(),
        "windows" => format!("build/windows/{processor}/runner/Release/data/app.so").into(),
        _ => format!("build/linux/{processor}/release/bundle/lib/libapp.so").into(),
    }
}

fn flutter(folder: &Path, arguments: &[&str]) {
    let output = Command::new("flutter").args(arguments).current_dir(folder).output().unwrap();
    let (out, errors) = (String::from_utf8_lossy(&output.stdout), String::from_utf8_lossy(&output.stderr));
    assert!(output.status.success(), "`flutter {}` failed:\n{out}{errors}", arguments.join(" "));
}
