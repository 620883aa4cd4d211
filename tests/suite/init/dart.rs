//! The Dart that `menuc init` writes, and the lines that it tells the user to add.

use super::files::{BINDINGS, PUBSPEC, app_for, init, new_app, prints};
use super::xib::template_with;
use crate::commands::import::storyboard;
use crate::dart::runtime::{OFFLINE, evaluate, run_before_dart_3};
use crate::support::{App, Run, bar};

const MAIN: &str = "lib/main.dart";
const XIB: &str = "macos/Runner/Base.lproj/MainMenu.xib";
const BUILDER: &str = "builder: (context, child) => MenucBar(bind: bindMenus, child: child!),";

/// The line of code in the steps that begins with `start`.
fn printed<'a>(run: &'a Run, start: &str) -> &'a str {
    let line = run.stdout.lines().map(str::trim).find(|line| line.starts_with(start));
    line.unwrap_or_else(|| panic!("no line begins with {start:?} in:\n{}", run.stdout))
}

/// Puts the printed import at the top of `main.dart`, and the printed builder in place of `old`.
fn follow(app: &App, run: &Run, old: &str, kept: &str) {
    let main = app.read(MAIN).replace(old, &format!("{} {kept}", printed(run, "builder:")));
    app.write(MAIN, format!("{}\n{main}", printed(run, "import ")));
}

/// Compiles the app, and returns the ids that its `bindMenus` answers for.
fn bound_ids(app: &App) -> String {
    let imports = "import 'package:flutter/widgets.dart'; import 'package:notes/menus/menus.dart';
        import 'package:notes/main.dart' as app; import 'package:notes/menu_bindings.dart';
        class Context implements BuildContext { noSuchMethod(call) => super.noSuchMethod(call); }";
    let body = "app.main;
        print([for (final id in MenuId.values) if (bindMenus(Context(), id).onSelected == null) id.name].join(' '));";
    evaluate(app, &[OFFLINE], imports, body).trim().to_owned()
}

#[test]
fn what_it_writes_and_prints_compiles() {
    for (app, ids) in [
        (new_app(), "fileNew fileOpen"),
        (new_app().with(XIB, template_with(&[])), "fileNew fileOpen"),
        (
            new_app().with("menus/bar.kdl", bar("item \"*/ $x\" id=new\nslot recent\nitem role=copy id=copy")),
            "new_ recent copy",
        ),
        (new_app().with("menus/bar.kdl", bar("item role=copy")), ""),
    ] {
        follow(&app, &init(&app), "home:", "home:");
        assert_eq!(bound_ids(&app), ids);
    }

    let app = new_app().with(XIB, storyboard());
    follow(&app, &init(&app), "home:", "home:");
    assert!(bound_ids(&app).starts_with("appSettings "));
}

#[test]
fn it_prints_two_lines_and_says_where_they_go() {
    let app = app_for("windows");
    let main = app.read(MAIN);
    let run = init(&app);
    insta::assert_snapshot!(format!("{}\n{}", run.stdout, app.read(BINDINGS)));
    assert_eq!(app.read(MAIN), main);

    follow(&app, &run, "home:", "home:");
    assert!(!init(&app).stdout.contains("MenucBar"));
}

#[test]
fn a_builder_that_the_app_has_is_kept() {
    let main = "import 'package:flutter/material.dart';
        Widget frame(BuildContext context, Widget? child) => child!;
        void main() => runApp(MaterialApp(builder: frame, home: const Scaffold()));";
    let app = new_app().with(MAIN, main);
    let run = init(&app);
    prints(&run, "frame(context, MenucBar(bind: bindMenus, child: child!))");
    follow(&app, &run, "builder: frame,", "");
    assert_eq!(bound_ids(&app), "fileNew fileOpen");

    let run = init(&new_app().with(MAIN, "final app = MaterialApp(\nbuilder: (_, child) { return child!; });"));
    prints(&run, "has a `builder` already, on line 2. Where it first uses `child`,");
}

#[test]
fn it_finds_the_main_app_widget_wherever_it_is() {
    let decoys = r#"// MaterialApp(home: a)
        /* /* */ MaterialApp(home: a) */
        final text = 'MaterialApp(home: ${'MaterialApp(home: a)'})' r'\' """
        PlatformMenuBar(menus: [])""";
        class MyApp {}
        void main() => runApp(MyApp(home: a, b: b, c: c, d: d));"#;
    let app = new_app().with(MAIN, decoys).with("lib/crash.dart", "final crash = MaterialApp(home: a);").with(
        "lib/src/app.dart",
        "part of '../main.dart';\n\nfinal app = m.MaterialApp.router(routerConfig: a, theme: b);",
    );
    let run = init(&app);
    prints(&run, "At the top of the file that lib/src/app.dart is a part of, add:");
    prints(&run, "give the MaterialApp at lib/src/app.dart:3 this argument");
    prints(&run, "instead:\n   - the MaterialApp at lib/crash.dart:1\n\n");
    assert!(!run.stdout.contains("PlatformMenuBar"));

    let run = init(&new_app().with(MAIN, "final app = FluentApp(home: a);"));
    prints(&run, "give the FluentApp at lib/main.dart:1 this argument");

    let run = init(&new_app().with(MAIN, b"void main() => start('caf\xe9"));
    prints(&run, "found no MaterialApp");
    assert_eq!(printed(&run, "builder:"), BUILDER);
}

#[test]
fn an_app_that_is_not_material_is_told_what_the_about_dialog_needs() {
    let is_told = |folders: &str, arguments: &str| {
        let app = app_for(folders).with(MAIN, format!("final app = CupertinoApp(home: a, {arguments});"));
        init(&app).stdout.contains("add `DefaultMaterialLocalizations.delegate`")
    };
    assert!(is_told("macos windows", ""));
    assert!(!is_told("macos", ""));
    assert!(!is_told("windows", "localizationsDelegates: AppLocalizations.localizationsDelegates"));
}

#[test]
fn a_const_that_would_not_compile_is_pointed_out() {
    for main in [
        "void main() =>\nrunApp(const MaterialApp(home: a));",
        "\nfinal a = const Scope(\nchild: MaterialApp(home: a));",
    ] {
        prints(&init(&new_app().with(MAIN, main)), "Remove the `const` on line 2");
    }
    assert!(!init(&new_app()).stdout.contains("`const`"));
}

#[test]
fn an_apps_own_platform_menu_bar_is_pointed_out_until_it_is_gone() {
    let app = new_app().with("lib/bar.dart", "\nfinal bar = PlatformMenuBar(menus: [], child: child);");
    let run = init(&app);
    prints(&run, "1. The app has its own PlatformMenuBar at lib/bar.dart:2");
    prints(&run, "move each `onSelected` to that id's case in lib/menu_bindings.dart");

    follow(&app, &run, "home:", "home:");
    prints(&init(&app), "PlatformMenuBar at lib/bar.dart:2");
    app.write("lib/bar.dart", "");
    assert!(!init(&app).stdout.contains("PlatformMenuBar"));
}

#[test]
fn an_app_that_uses_the_delegate_is_left_as_it_is() {
    let main = "void main() { binding.platformMenuDelegate = MenucDelegate();
        runApp(PlatformMenuBar(menus: [AppMenus(bind: bind)], child: MaterialApp(home: a))); }";
    let app = new_app().with(MAIN, main).with("menus/bar.kdl", bar("slot mine"));
    let run = init(&app).says("use `MenucBar` in place of `MenucDelegate`");
    assert!(!run.stdout.contains("Bar") && !app.path(BINDINGS).exists() && !app.path("menuc.kdl").exists());
}

#[test]
fn an_sdk_bound_too_low_for_a_switch_expression_gets_a_note_and_still_compiles() {
    let with_sdk = |bound: &str| new_app().with("pubspec.yaml", format!("{PUBSPEC}environment:\n  sdk: '{bound}'\n"));
    let app = with_sdk("^3.0.0");
    assert_eq!(init(&app).stderr, init(&new_app()).stderr);
    assert!(!app.read(BINDINGS).contains("@dart"));

    let app = with_sdk(">=2.17.0 <4.0.0");
    follow(&app, &init(&app).says("allows Dart 2.17, which is too low for a `switch` expression"), "home:", "home:");
    app.write("script.dart", "import 'package:notes/main.dart' as app; void main() => print(app.main is Function);");
    assert_eq!(run_before_dart_3(&app, &[OFFLINE], "script.dart"), "true\n");
}

#[test]
fn an_app_in_several_languages_is_told_how_to_translate_its_menus() {
    let app = new_app().with("lib/l10n/app_en.arb", r#"{"open": "Open"}"#).with("lib/l10n/app_de.arb", "{}");
    prints(&init(&app), "The app has 2 languages. Standard labels such as Edit and Copy follow them already.");
}

#[test]
fn generated_dart_that_nothing_can_import_is_explained() {
    let app = new_app().with("menuc.kdl", "out \"generated\"\n");
    prints(&init(&app), "Dart can import only what is in the lib/ of a package with a name, and generated is not.");
    assert!(!app.path(BINDINGS).exists());
}
