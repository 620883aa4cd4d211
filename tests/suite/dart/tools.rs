//! The app's own `dart format` and `dart analyze` find nothing to say about the generated files.

use std::process::Command;

use serde_json::json;

use crate::support::{App, Run, bar, files_below, repository};

fn dart(app: &App, arguments: &str) -> Run {
    let installed = repository("target/tools/dart/bin/dart");
    let mut command = Command::new(if installed.exists() { installed } else { "dart".into() });
    Run::of(command.args(arguments.split_whitespace()).current_dir(app.path("")), b"")
}

/// A built app, as `pub get` leaves it. The tools take its language version from the package config.
fn built(language_version: &str, dependencies: &str) -> App {
    let pubspec = format!("name: notes\nenvironment:\n  sdk: '>={language_version}.0 <4.0.0'\n{dependencies}");
    let packages = json!({ "configVersion": 2, "packages": [
        { "name": "notes", "rootUri": "../", "packageUri": "lib/", "languageVersion": language_version },
        { "name": "later", "rootUri": "../.later/", "languageVersion": "3.8" },
    ] });
    let app = App::with_bar(bar("item \"Open\" id=open shortcut=\"cmd+o\"\nitem role=copy"))
        .with("pubspec.yaml", pubspec)
        .with("menuc.kdl", "platforms macos ipados windows linux")
        .with(".dart_tool/package_config.json", packages.to_string());
    app.run("build").exits(0);
    app
}

#[test]
fn dart_format_changes_no_generated_file_at_any_width_or_sdk_bound() {
    let packages = "dependencies:\n  enhanced_platform_menu: any\n  material_ui: any\n  window_manager: any\n";
    for (language_version, dependencies) in [("2.17", ""), ("3.0", packages), ("3.8", "")] {
        let app = built(language_version, dependencies);
        let summary = format!("Formatted {} files (0 changed)", files_below(&app.path("lib")).len());
        for width in [80, 120] {
            let run = dart(&app, &format!("format --set-exit-if-changed --page-width {width} lib")).exits(0);
            assert!(run.stdout.starts_with(&summary), "{}", run.stdout);
        }
        app.run("build --check").exits(0);
    }
}

#[test]
fn what_a_later_sdk_deprecates_does_not_fail_the_analyzer() {
    let app = built("3.8", "");
    app.write(".later/later.dart", "@Deprecated('Use another.')\nclass Old {}\n@deprecated\nvoid old() {}\n");
    // The last line has a warning, as the finer kinds of deprecation are, such as that of extending a class.
    let code = "import 'package:later/later.dart';\nclass A extends Old {}\nvoid f() => old();\nint g(int n) => n!;\n";
    app.write("lib/probe/plain.dart", code);
    let found = dart(&app, "analyze --fatal-infos lib/probe").exits(2).stdout;
    assert!(found.contains("deprecated_member_use") && found.contains("unnecessary_non_null_assertion"), "{found}");

    for (from, to) in [("menus.g.dart", "plain.dart"), ("menus.dart", "runtime.dart")] {
        let generated = app.read(&format!("lib/menus/{from}"));
        let (header, _) = generated.split_once("\n\n").unwrap();
        app.write(&format!("lib/probe/{to}"), format!("{header}\n\n{code}"));
    }
    dart(&app, "analyze --fatal-infos lib/probe lib/menus/menus.g.dart").exits(0);
}
