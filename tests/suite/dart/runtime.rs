//! The generated Dart and its runtime, on a real Dart VM. The Dart half is in `tests/dart`.

use std::io::{BufRead, BufReader};
use std::process::{Command, Stdio};

use serde_json::{Value, json};

use crate::support::server::Server;
use crate::support::{App, MENUC, PUBSPEC, Run, bar, files_below, repository};

/// Tests that are not about live reload must not find a developer's own server.
pub const OFFLINE: &str = "-DMENUC_URL=";

const STAND_INS: [&str; 9] = [
    "flutter",
    "flutter_localizations",
    "flutter_riverpod",
    "flutter_test",
    "enhanced_platform_menu",
    "material_ui",
    "provider",
    "tray_manager",
    "window_manager",
];

/// Runs a script in an app that is the package `notes`, with the stand-in for Flutter.
pub fn dart(app: &App, flags: &[&str], script: &str) -> Command {
    let package = |name: &str, folder| json!({ "name": name, "rootUri": url::Url::from_directory_path(folder).unwrap().as_str() });
    let mut packages = vec![
        package("notes", app.path("lib")),
        package("menuc_runtime", repository("static/dart/lib")),
        package("test", repository("tests/dart/stand_in/test")),
    ];
    // As in a real app, only what the pubspec names can be imported.
    let pubspec = std::fs::read_to_string(app.path("pubspec.yaml")).unwrap_or_default();
    for name in STAND_INS.into_iter().filter(|name| *name == "flutter" || pubspec.contains(&format!("{name}:"))) {
        packages.push(package(name, repository("tests/dart/stand_in").join(name)));
    }
    app.write("packages.json", json!({ "configVersion": 2, "packages": packages }).to_string());
    // Once tests/run has installed the SDK, a plain `cargo test` finds it too.
    let installed = repository("target/tools/dart/bin/dart");
    let mut command = Command::new(if installed.exists() { installed } else { "dart".into() });
    command.args(["--enable-asserts", "--packages=packages.json"]).args(flags).current_dir(app.path(""));
    command.arg(if app.path(script).exists() { app.path(script) } else { repository(script) });
    command
}

fn passes(command: &mut Command) {
    let run = Run::of(command, b"").exits(0);
    assert!(run.stdout.ends_with(" passed, 0 failed\n"), "{}", run.stdout);
}

/// Runs the body of `main` with these imports, and returns what it prints.
pub fn evaluate(app: &App, flags: &[&str], imports: &str, body: &str) -> String {
    app.write(
        "script.dart",
        format!("import 'dart:convert'; import 'dart:io'; {imports}\nvoid main() {{ {body} exit(0); }}"),
    );
    Run::of(&mut dart(app, flags, "script.dart"), b"").exits(0).stdout
}

/// Runs a script in an app whose SDK bound is Dart 2.17, and returns what it prints.
pub fn run_before_dart_3(app: &App, flags: &[&str], script: &str) -> String {
    let mut command = dart(app, flags, script);
    let packages = app.read("packages.json").replace(r#""name":"notes""#, r#""name":"notes","languageVersion":"2.17""#);
    assert!(packages.contains("2.17"));
    app.write("packages.json", packages);
    Run::of(&mut command, b"").exits(0).stdout
}

fn test_app() -> App {
    let app = App::with_bar(std::fs::read(repository("tests/dart/bar.kdl")).unwrap())
        .with("pubspec.yaml", PUBSPEC)
        .with("lib/l10n/app_en.arb", r#"{"file": "File", "new": "New", "revert": "Revert"}"#)
        .with("lib/l10n/app_pt.arb", r#"{"file": "Ficheiro", "new": "Novo"}"#)
        .with("lib/l10n/app_iw.arb", r#"{"new": "חדש"}"#)
        .with("lib/l10n/app_pt_BR.arb", r#"{"file": "Arquivo"}"#);
    app.run("build").exits(0);
    app
}

fn copy_of(folder: &str) -> App {
    let root = repository(folder);
    let copy = |app: App, file: std::path::PathBuf| {
        app.with(file.strip_prefix(&root).unwrap().to_str().unwrap(), std::fs::read(&file).unwrap())
    };
    files_below(&root).into_iter().fold(App::empty(), copy)
}

#[test]
fn the_constants_equal_what_print_shows_whatever_the_labels_and_ids() {
    let labels =
        [r"$x ${y} \\ \\n ' ''' \u{22}", "/* */ // */ [a] `b` {@macro c}", r"x\u{0}\u{1b}\t\u{202e}\u{feff}", "👩‍💻 عرض"];
    let ids = "new default index values name hashCode toString runtimeType noSuchMethod in is await yield import export get operator dynamic \
               true null MenuId URL.open macosMenus a.1 A_B-c";
    let items = ids
        .split_whitespace()
        .zip(labels.iter().cycle())
        .map(|(id, label)| format!("item \"{label}\" id=\"{id}\" symbol=\"{label}\"\n"));
    let app = copy_of("menus")
        .with("zz.kdl", format!("menu M {{\n{} item K id=k shortcut=\"cmd+ö\" }}", items.collect::<String>()));
    app.run("build . --out out").exits(0);
    let printed = evaluate(
        &app,
        &[],
        "import 'out/menus.g.dart';",
        "print(jsonEncode([macosMenus, ipadosMenus, for (final id in MenuId.values) id.name]));",
    );
    let Value::Array(values) = serde_json::from_str(&printed).unwrap() else { panic!("{printed}") };
    assert_eq!(values[0].to_string(), app.payload(". --platform macos").to_string());
    assert_eq!(values[1].to_string(), app.payload(". --platform ipados").to_string());
    for name in ["fileClearRecent", "new_", "index_", "name", "menuId", "urlOpen", "a1", "aBC"] {
        assert!(values.contains(&json!(name)), "{name}");
    }
}

#[test]
fn a_bar_without_ids_compiles_and_on_the_web_the_delegate_does_nothing() {
    let app = App::with_bar(bar("item role=copy")).with("pubspec.yaml", PUBSPEC);
    app.run("build").exits(0);
    let imports = "import 'package:flutter/services.dart'; import 'package:notes/menus/menus.dart';";
    let body = "MenucDelegate().setMenus([AppMenus(bind: (id) => switch (id) {})]); print([MenuId.values, MethodChannel.sent.length]);";
    assert_eq!(evaluate(&app, &[OFFLINE], imports, body), "[[], 1]\n");
    assert_eq!(evaluate(&app, &[OFFLINE, "-Dweb=true"], imports, body), "[[], 0]\n");
}

#[test]
fn an_app_imports_only_the_packages_that_it_depends_on() {
    let imports = "import 'package:flutter/services.dart'; import 'package:notes/menus/menus.dart';";
    let body = "MenucDelegate().setMenus([AppMenus(bind: (id) => switch (id) {})]); print(MethodChannel.lastName);";
    for (dependencies, channel, material) in [
        ("{}", "flutter/menu", "flutter/material.dart"),
        ("{ material_ui: any }", "flutter/menu", "material_ui/material_ui.dart"),
        ("{ enhanced_platform_menu: any }", "enhanced_platform_menu", "flutter/material.dart"),
        (
            "{ enhanced_platform_menu: any, material_ui: any, window_manager: any }",
            "enhanced_platform_menu",
            "material_ui/material_ui.dart",
        ),
    ] {
        let app = App::with_bar(bar("item role=copy"))
            .with("pubspec.yaml", format!("name: notes\ndependencies: {dependencies}"));
        app.run("build").exits(0);
        assert_eq!(evaluate(&app, &[OFFLINE], imports, body).trim(), channel);
        assert!(app.read("lib/menus/runtime/packages.dart").contains(&format!("export 'package:{material}';")));
    }
}

#[test]
fn every_file_compiles_under_an_sdk_bound_from_before_dart_3() {
    let app =
        test_app().with("script.dart", "import 'package:notes/menus/menus.dart'; void main() => print(MenucBar);");
    assert_eq!(run_before_dart_3(&app, &[], "script.dart"), "MenucBar\n");
}

#[test]
fn the_runtime_packages_own_tests_pass() {
    let files = files_below(&repository("static/dart/test"));
    let (mut imports, mut groups) = (String::new(), String::new());
    for (number, file) in files.iter().filter(|file| file.to_str().unwrap().ends_with("_test.dart")).enumerate() {
        imports += &format!("import '{}' as file{number};\n", url::Url::from_file_path(file).unwrap());
        groups += &format!("group({:?}, file{number}.main);\n", file.file_name().unwrap());
    }
    let all = format!("import 'package:test/test.dart';\n{imports}void main() {{\n{groups}}}");
    passes(&mut dart(&App::empty().with("all.dart", all), &[], "all.dart"));
}

#[test]
fn an_app_gets_few_files_and_each_translation_once() {
    let items: String = (0..300).map(|n| format!("item \"Item {n}\" id=menu.item{n} l10n=menuItem{n}\n")).collect();
    let app = App::with_bar(bar(&items))
        .with("pubspec.yaml", PUBSPEC)
        .with("menuc.kdl", "platforms windows linux macos ipados");
    let regions = ["", "_BE", "_CA", "_CH", "_LU", "_US"];
    for language in ["en", "de", "fr", "es", "it", "nl", "pt", "sv", "da", "fi"] {
        for locale in regions.map(|region| format!("{language}{region}")) {
            let messages = (0..300).map(|n| (format!("menuItem{n}"), json!(format!("The label {n} in {locale}."))));
            app.write(&format!("lib/l10n/app_{locale}.arb"), Value::from_iter(messages).to_string());
        }
    }
    app.run("build").exits(0);
    let files = files_below(&app.path("lib/menus"));
    assert!(files.len() <= 8, "{files:?}");
    assert_eq!(app.read("lib/menus/menus.g.dart").matches("The label 7 in de_CH.").count(), 1);
}

#[test]
fn the_delegate_keeps_its_contract() {
    passes(&mut dart(&test_app(), &[OFFLINE], "tests/dart/delegate_test.dart"));
}

#[test]
fn a_debug_build_follows_a_real_server() {
    passes(dart(&test_app(), &[], "tests/dart/live_test.dart").arg(MENUC));
}

#[test]
fn release_and_profile_builds_make_no_connection() {
    for mode in ["-Ddart.vm.product=true", "-Ddart.vm.profile=true"] {
        passes(dart(&test_app(), &[mode], "tests/dart/live_test.dart").arg(MENUC));
    }
}

#[test]
fn todays_example_and_the_second_releases_compile() {
    for folder in ["examples/notes", "tests/released/2"] {
        let app = copy_of(folder);
        app.run("build --deny-warnings").exits(0);
        assert_eq!(evaluate(&app, &[], "import 'package:notes/main.dart';", "print(NotesApp);"), "NotesApp\n");
    }
}

#[test]
fn the_manuals_dart_compiles() {
    let read = |name: &str| std::fs::read_to_string(repository(&format!("docs/{name}.md"))).unwrap();
    // The other pages go on with the app of the first.
    for names in [&["flutter", "recipes", "layouts", "platform-menu-bar"][..], &["popups"]] {
        let pages: String = names.iter().map(|name| read(name)).collect();
        let menus: String = crate::docs::kdl_blocks(&pages).into_iter().map(|(_, kdl)| kdl).collect();
        let dependencies = "{ provider: any, flutter_test: any, flutter_riverpod: any, tray_manager: any }";
        let app = App::with_bar(menus).with("pubspec.yaml", format!("name: notes\ndependencies: {dependencies}"));
        app.run("build").exits(0);
        let mut imports = Vec::new();
        // Each block begins with the name of its file.
        for block in pages.split("```").filter_map(|block| block.strip_prefix("dart")) {
            let file = block.trim_start().lines().next().and_then(|line| line.strip_prefix("// ")).unwrap();
            app.write(file, block);
            imports.push(format!("import '{}' as block{};", file.replace("lib/", "package:notes/"), imports.len()));
        }
        assert!(imports.len() > 2, "{names:?}");
        assert_eq!(evaluate(&app, &[], &imports.concat(), "print('compiled');"), "compiled\n");
    }
}

#[test]
fn the_first_releases_example_runs_unchanged_and_reloads_live() {
    let app = copy_of("tests/released/1");
    app.run("build").exits(0);
    let server = Server::start(&app, "--out scratch");
    passes(&mut dart(
        &app,
        &[&format!("-DMENUC_URL=ws://127.0.0.1:{}/ws", server.port)],
        "tests/dart/first_example_test.dart",
    ));
}

#[test]
fn the_headless_client_prints_the_live_bar() {
    let app = App::with_bar(bar("provided quit\nitem \"Wrap\" id=wrap checked=#true\nseparator\nslot recent"));
    let server = Server::start(&app, "");
    let mut command = dart(&app, &[], "examples/headless.dart");
    let mut client =
        command.args(["ipados", &format!("ws://127.0.0.1:{}/ws", server.port)]).stdout(Stdio::piped()).spawn().unwrap();
    let output = BufReader::new(client.stdout.take().unwrap());
    let (sender, lines) = std::sync::mpsc::channel();
    std::thread::spawn(move || sender.send(output.lines().skip(1).take(4).map(Result::unwrap).collect::<Vec<_>>()));
    let lines = lines.recv_timeout(crate::support::PATIENCE);
    client.kill().and_then(|()| client.wait()).unwrap();
    assert_eq!(lines.unwrap(), ["Notes", "    ✓ Wrap  [wrap]", "    ---", "    (slot recent)"]);
}
