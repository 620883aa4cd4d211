//! Sets up the app in `benches/app`, which has the same 300 items in KDL and in a Material `MenuBar`.

use std::fs;
use std::path::Path;
use std::process::{Command, Stdio};

use tempfile::TempDir;

use crate::bars::{self, Item, Shape};
use crate::{MENUC, REPOSITORY};

const SHAPE: Shape = Shape { items: 300, menus: 5, probes: 1, popups: 0 };

const PUBSPEC: &str = "name: bench
environment: { sdk: ^3.8.0 }
dependencies: { flutter: { sdk: flutter } }
dev_dependencies: { flutter_test: { sdk: flutter } }
";

/// Gives `None`, and says why, where there is no Flutter.
pub fn create() -> Option<TempDir> {
    if Command::new("flutter").arg("--version").output().is_err() {
        println!("not run: it needs flutter on PATH");
        return None;
    }
    let scratch = tempfile::tempdir().unwrap();
    let folder = scratch.path();
    bars::write_project(folder, &bars::menus(SHAPE));
    fs::write(folder.join("pubspec.yaml"), PUBSPEC).unwrap();
    fs::write(folder.join("menuc.kdl"), "platforms macos windows linux\n").unwrap();
    fs::write(folder.join("menus/popup.kdl"), "popup row { item Rename id=rename shortcut=f2 }\n").unwrap();
    for part in ["lib", "test"] {
        fs::create_dir(folder.join(part)).unwrap();
        for file in fs::read_dir(Path::new(REPOSITORY).join("benches/app").join(part)).unwrap() {
            let file = file.unwrap();
            fs::copy(file.path(), folder.join(part).join(file.file_name())).unwrap();
        }
    }
    fs::write(folder.join("lib/items.g.dart"), dart_table()).unwrap();
    assert!(Command::new(MENUC).arg("build").current_dir(folder).stderr(Stdio::null()).status().unwrap().success());
    Some(scratch)
}

/// The items for the Material bar, as constants, which is the smallest way to write them.
fn dart_table() -> String {
    let mut text = String::from(
        "import 'package:flutter/services.dart';\nimport 'package:flutter/widgets.dart';\n\nimport 'item.dart';\n\n",
    );
    text += "const menus = {\n";
    for (index, items) in bars::items(SHAPE).iter().enumerate() {
        text += &format!("  'Menu {index}': [\n{}  ],\n", items.iter().map(dart_of).collect::<String>());
    }
    text + "};\n"
}

fn dart_of(Item { id, label, shortcut, is_checked, ends_section, .. }: &Item) -> String {
    let shortcut = shortcut.as_deref().map_or("null".into(), activator_of);
    format!("    Item('{id}', '{label}', {shortcut}, isChecked: {is_checked}, endsSection: {ends_section}),\n")
}

fn activator_of(shortcut: &str) -> String {
    let key = shortcut.rsplit('+').next().unwrap();
    let key = match key.as_bytes() {
        [character] => format!("LogicalKeyboardKey({character})"),
        _ => format!("LogicalKeyboardKey.{key}"),
    };
    format!("SingleActivator({key}, control: {}, shift: {})", shortcut.contains("cmd+"), shortcut.contains("shift+"))
}
