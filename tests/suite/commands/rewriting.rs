//! Which files `fmt` and `check --fix` change, and what they keep of them.

use std::fs;

use crate::support::{App, PUBSPEC};

/// Each command that rewrites files, with a file that it turns into `GOOD`.
const COMMANDS: [(&str, &str); 2] = [
    ("fmt", "menu  \"A\" identifier=application {\n    slot a\n}\n"),
    ("check --fix", "menu 'A' identifier=application {\n    slot a\n}\n"),
];
const GOOD: &str = "menu \"A\" identifier=application {\n    slot a\n}\n";

#[test]
fn a_file_that_was_named_by_mistake_is_left() {
    for (name, content) in [
        ("pubspec.yaml", format!("{PUBSPEC}version: 1.0.0\n")),
        ("README.md", "Notes   is an app\n\n\n\nIt has 2 menus\n".to_owned()),
        ("README.md", "# Menus\n\nmenu  'A' {\n  item 'B' id=b\n}\n".to_owned()),
        ("notes.txt", "menu  \"A\" { slot a }\nmenu 'B' { slot b }\nand so on\n".to_owned()),
        ("menu.yaml", "menu:   File\n".to_owned()),
        ("main.dart", "//   Nothing yet.   \n\n\n".to_owned()),
    ] {
        let app = App::empty().with(name, &content);
        app.run(&format!("fmt {name}")).exits(2).says("is not a menu file");
        assert!(!app.run(&format!("check --fix {name}")).stderr.contains("--fix` mends"));
        assert_eq!(app.read(name), content);
    }
}

#[test]
fn another_programs_kdl_in_a_folder_is_left() {
    for content in [
        "items  {\n    path a/b\n}\nmenus \"top\"\n",
        "theme  dark/blue\nMenu \"top\"\n",
        "Menu  \"top\" {\n    entry \"Terminal\" run=bin/sh\n}\n",
        "Item  \"milk\"\nItem \"tea\"\n",
    ] {
        for (command, faulty) in COMMANDS {
            let app = App::with_bar(faulty).with("menus/other.kdl", content);
            app.run(command).says("left menus/other.kdl as it is, because it doesn't look like a menu file");
            assert_eq!([app.read("menus/other.kdl"), app.read("menus/bar.kdl")], [content, GOOD]);
        }
    }
}

#[test]
fn any_kdl_that_is_named_is_formatted_but_not_fixed() {
    let app = App::empty().with("config.kdl", "Menu   \"top\"\ntheme dark\n");
    app.run("check --fix config.kdl").exits(1);
    app.run("fmt config.kdl").exits(0);
    assert_eq!(app.read("config.kdl"), "Menu \"top\"\ntheme dark\n");
}

#[test]
fn a_menu_file_may_have_another_extension() {
    for (command, faulty) in COMMANDS {
        let app = App::empty().with("bar.menu", faulty);
        app.run(&format!("{command} bar.menu")).exits(0);
        assert_eq!(app.read("bar.menu"), GOOD);
    }
}

#[test]
fn the_settings_are_fixed_as_settings_and_never_as_menus() {
    let app = App::with_bar(GOOD).with("menuc.kdl", "Menus \"menus\"\n");
    app.run("check --fix menuc.kdl").exits(1);
    assert_eq!(app.read("menuc.kdl"), "Menus \"menus\"\n");
    app.run("check --fix").exits(0);
    assert_eq!(app.read("menuc.kdl"), "menus \"menus\"\n");
}

#[test]
fn a_read_only_file_is_left_and_the_others_are_done() {
    for (command, faulty) in COMMANDS {
        let app = App::with_bar(faulty).with("menus/a.kdl", faulty);
        let mut permissions = app.path("menus/a.kdl").metadata().unwrap().permissions();
        permissions.set_readonly(true);
        fs::set_permissions(app.path("menus/a.kdl"), permissions).unwrap();
        app.run(command).exits(2).says("cannot write menus/a.kdl: it is read-only");
        assert_eq!([app.read("menus/a.kdl"), app.read("menus/bar.kdl")], [faulty, GOOD]);
    }
}

#[test]
fn hard_links_stay_one_file() {
    for (command, faulty) in COMMANDS {
        let app = App::with_bar(faulty);
        fs::hard_link(app.path("menus/bar.kdl"), app.path("twin.kdl")).unwrap();
        app.run(command).exits(0);
        assert_eq!(app.read("twin.kdl"), GOOD);
        app.write("twin.kdl", "// changed");
        assert_eq!((app.read("menus/bar.kdl").as_str(), app.state().len()), ("// changed", 2));
    }
}

#[cfg(unix)]
#[test]
fn a_symbolic_link_is_judged_by_what_it_leads_to() {
    for (command, faulty) in COMMANDS {
        let app = App::with_bar("").with("real.kdl", faulty).with("notes.md", format!("# Notes\n{faulty}"));
        std::os::unix::fs::symlink("../real.kdl", app.path("menus/a.kdl")).unwrap();
        std::os::unix::fs::symlink("../notes.md", app.path("menus/b.kdl")).unwrap();
        app.run(command).says("left menus/b.kdl as it is");
        assert!(app.path("menus/a.kdl").is_symlink());
        assert_eq!([app.read("real.kdl"), app.read("notes.md")], [GOOD.to_owned(), format!("# Notes\n{faulty}")]);
    }
}
