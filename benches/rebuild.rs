//! Sets up a 200-item app for `rebuild.dart` and `rebuild.flutter.dart`.

use std::path::Path;
use std::process::{Command, Stdio};

use serde_json::json;

use crate::{MENUC, REPOSITORY, bars};

const FLUTTER_PUBSPEC: &str = "name: bench
environment: { sdk: ^3.8.0 }
dependencies: { flutter: { sdk: flutter }, enhanced_platform_menu: any }
dev_dependencies: { flutter_test: { sdk: flutter } }
";

pub fn run() {
    let scratch = tempfile::tempdir().unwrap();
    let folder = scratch.path();
    bars::write_project(folder, &bars::menus(bars::Shape::of(200)));
    assert!(Command::new(MENUC).arg("build").current_dir(folder).stderr(Stdio::null()).status().unwrap().success());
    on_the_stand_in(folder);
    on_flutter(folder);
}

fn on_the_stand_in(folder: &Path) {
    let repository = Path::new(REPOSITORY);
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

fn on_flutter(folder: &Path) {
    std::fs::write(folder.join("pubspec.yaml"), FLUTTER_PUBSPEC).unwrap();
    std::fs::create_dir(folder.join("test")).unwrap();
    for (from, to) in [("rebuild.flutter.dart", "rebuild_test.dart"), ("rebuild.timing.dart", "rebuild.timing.dart")] {
        std::fs::copy(Path::new(REPOSITORY).join("benches").join(from), folder.join("test").join(to)).unwrap();
    }
    match Command::new("flutter").arg("test").current_dir(folder).status() {
        Ok(status) => assert!(status.success()),
        Err(_) => println!("not run: the rows for `MenucBar` need flutter on PATH"),
    }
}
