//! Sets up a 200-item app for `rebuild.dart`.

use std::path::Path;
use std::process::{Command, Stdio};

use serde_json::json;

use crate::{MENUC, REPOSITORY, bars};

pub fn run() {
    let scratch = tempfile::tempdir().unwrap();
    let (folder, repository) = (scratch.path(), Path::new(REPOSITORY));
    bars::write_project(folder, &bars::menus(200));
    assert!(Command::new(MENUC).arg("build").current_dir(folder).stderr(Stdio::null()).status().unwrap().success());

    let stand_in = |name| (name, repository.join("tests/dart/stand_in").join(name));
    let packages = [("bench", folder.join("lib")), stand_in("flutter"), stand_in("enhanced_platform_menu")];
    let packages = packages
        .map(|(name, root)| json!({ "name": name, "rootUri": url::Url::from_directory_path(root).unwrap().as_str() }));
    std::fs::write(folder.join("packages.json"), json!({ "configVersion": 2, "packages": packages }).to_string())
        .unwrap();
    let mut dart = Command::new("dart");
    match dart
        .args(["--packages=packages.json", "-DMENUC_URL="])
        .arg(repository.join("benches/rebuild.dart"))
        .current_dir(folder)
        .status()
    {
        Ok(status) => assert!(status.success()),
        Err(_) => println!("not run: it needs a Dart VM, which `benches/run rebuild` installs"),
    }
}
