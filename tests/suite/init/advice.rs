//! What `menuc init` notices in an app, and what it advises.

use super::files::{PUBSPEC, app_for, init, new_app, prints};

const MAIN: &str = "lib/main.dart";
const FULL: &str = "MaterialApp(title: t, theme: t, navigatorKey: k, home: home)";

#[test]
fn the_desktops_main_window_comes_before_a_fuller_app_widget() {
    let main = "class App { Widget build(c) => MaterialApp(home: isPhone ? MobileHome() : Splash()); }\n";
    for (file, code) in [
        ("lib/mobile/app.dart", format!("class Root {{ build(c) => {FULL}; }}")),
        ("lib/a.dart", format!("class _PhoneAppState {{ build(c) => {FULL}; }}")),
        ("lib/a.dart", "class A { build(c) => MaterialApp(theme: t, home: const MobileHome()); }".to_owned()),
        ("lib/a.dart", format!("class SubWindow {{ build(c) => {FULL}; }}")),
        ("lib/a.dart", format!("void open() => runApp(Chat(windowId: 1)); class _ChatState {{ build(c) => {FULL}; }}")),
        ("lib/a.dart", format!("@pragma('a') void _runApp(Widget home) {{ runApp({FULL}); }}")),
        ("lib/desktop/crash.dart", format!("final app = {FULL};")),
    ] {
        let run = init(&app_for("linux").with(MAIN, main).with(file, &code));
        assert!(run.stdout.contains("At the top of lib/main.dart"), "{code}\n{}", run.stdout);
        prints(&run, &format!("- the MaterialApp at {file}:1"));
    }

    let app = app_for("linux").with("lib/main_window.dart", format!("class MainWindow {{ build(c) => {FULL}; }}"));
    prints(&init(&app), "At the top of lib/main_window.dart");
}

#[test]
fn the_bar_goes_around_the_child_of_a_builder() {
    let advice =
        |builder: &str| init(&app_for("linux").with(MAIN, format!("final a = MaterialApp(builder: {builder});")));
    for builder in ["(context, page) => Lock(child: page!)", "(BuildContext _, Widget? page,) { return Lock(page); }"] {
        let run = advice(builder);
        prints(&run, "Where it first uses `page`");
        prints(&run, "    MenucBar(bind: bindMenus, child: page!)\n");
    }
    prints(&advice("Toast.init()"), "=> Toast.init()(context, MenucBar(bind: bindMenus, child: child!)),");
    prints(&advice("(context, child) => Lock(child: Home())"), "child: /* the widget that shows the app's pages */");
    prints(&advice("null"), "=> MenucBar(bind: bindMenus, child: child!),");
}

#[test]
fn a_bar_that_is_set_through_the_delegate_is_pointed_out() {
    let app = new_app().with("lib/bar.dart", "\nvoid show() => binding.platformMenuDelegate.setMenus(menus);");
    let run = init(&app.with("lib/lunch.dart", "void order() => canteen.setMenus(menus);"));
    prints(&run, "The app has its own call of `setMenus` at lib/bar.dart:2, and");
    prints(&run, "- remove the call of `setMenus`.");
}

#[test]
fn a_title_bar_and_riverpod_get_their_recipes() {
    let title_bar = "// WindowCaption\nfinal options = WindowOptions(titleBarStyle: TitleBarStyle.hidden);";
    init(&app_for("windows").with("lib/a.dart", title_bar)).says("going by lib/a.dart:2").says("`MenucMenuBar()`");
    assert_eq!(init(&app_for("macos").with("lib/a.dart", title_bar)).stderr, "");

    let app = app_for("linux").with("pubspec.yaml", format!("{PUBSPEC}  hooks_riverpod: any\n"));
    init(&app).says("docs/flutter.md#bind-a-command-on-the-screen-that-owns-it");
    app.write(MAIN, "final bar = MenucBar(child: child);");
    assert_eq!(init(&app).stderr, "");
}

#[test]
fn a_pin_to_too_old_a_flutter_gets_a_note() {
    let in_pubspec = format!("{PUBSPEC}environment:\n  flutter: VERSION\n");
    for (file, text) in [
        (".fvmrc", r#"{"flutter": "VERSION@beta"}"#),
        (".fvm/fvm_config.json", r#"{"flutterSdkVersion": "VERSION"}"#),
        (".puro.json", r#"{"env": "VERSION"}"#),
        (".tool-versions", "ruby 2.0.0\nflutter VERSION-stable\n"),
        ("pubspec.yaml", &in_pubspec),
    ] {
        let notes = |version| init(&app_for("linux").with(file, text.replace("VERSION", version)));
        notes("3.29.3").says(&format!("{file} pins Flutter 3.29.3, but menuc's Dart needs Flutter 3.32 or later"));
        for version in ["3.32.0", "stable", "^3.10.0"] {
            assert_eq!(notes(version).stderr, "", "{file} {version}");
        }
    }
}
