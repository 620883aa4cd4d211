//! `menuc fmt`.

use crate::support::{App, Run};

const MESSY: &str = "\n\n// File\nmenu   \"File\"\tidentifier = file{   // usual\n\n\n  item \"New\"  id=new ;item \"Open\" \\\nid=open/* why */;\n\n\n\n\
    group{item role=cut;item role=copy;}\n/-item  \"Old\" /-id=old\n      menu \"Empty\" {  }\n  // last  \n\n  slot z }";

const TIDY: &str = r#"// File
menu "File" identifier=file { // usual
    item "New" id=new
    item "Open" \
        id=open /* why */

    group { item role=cut; item role=copy }
    /- item "Old" /- id=old
    menu "Empty" {}
    // last

    slot z
}
"#;

#[test]
fn there_is_one_style_and_it_keeps_comments_and_single_blank_lines() {
    let app = App::with_bar(MESSY);
    app.run("fmt --check").exits(1).says("menus/bar.kdl is not formatted");
    assert_eq!(app.read("menus/bar.kdl"), MESSY);
    app.run("fmt").exits(0);
    assert_eq!(app.read("menus/bar.kdl"), TIDY);
    let tidy = app.state();
    app.run("fmt --check").exits(0);
    app.run("fmt").exits(0);
    assert_eq!(app.state(), tidy);
}

#[test]
fn a_dash_formats_standard_input_in_its_own_version_and_line_endings() {
    let format = |arguments, input: &str| Run::of(&mut App::empty().command(arguments), input.as_bytes());
    assert_eq!(
        format("fmt -", "menu r\"A\"  remove-defaults=true {\r\nslot \"a\"\r\n}").stdout,
        "menu r\"A\" remove-defaults=true {\r\n    slot \"a\"\r\n}\r\n"
    );
    assert_eq!(format("fmt - --check", MESSY).exits(1).stdout, "");
    assert_eq!(format("fmt -", "menu {").exits(1).says("<stdin>:1:6").stdout, "");
}

#[test]
fn a_file_with_a_syntax_error_is_left_and_the_others_are_done() {
    let app = App::with_bar(MESSY).with("menus/a.kdl", "menu   \"A {");
    app.run("fmt").exits(1).says("menus/a.kdl:1:");
    assert_eq!((app.read("menus/a.kdl").as_str(), app.read("menus/bar.kdl").as_str()), ("menu   \"A {", TIDY));
}

#[cfg(unix)]
#[test]
fn a_link_stays_a_link_and_a_file_keeps_its_mode() {
    use std::os::unix::fs::{PermissionsExt, symlink};

    let app = App::with_bar("").with("real.kdl", MESSY);
    std::fs::set_permissions(app.path("real.kdl"), PermissionsExt::from_mode(0o640)).unwrap();
    symlink("../real.kdl", app.path("menus/link.kdl")).unwrap();
    app.run("fmt").exits(0);
    assert!(app.path("menus/link.kdl").is_symlink());
    assert_eq!(
        (app.read("real.kdl").as_str(), app.path("real.kdl").metadata().unwrap().permissions().mode() & 0o777),
        (TIDY, 0o640)
    );
}

#[test]
fn a_line_ending_inside_a_string_does_not_decide_the_files() {
    let formatted = menuc::format("\r\n a \"\"\"\n  m\n  \"\"\"").unwrap();
    assert_eq!(formatted, "a \"\"\"\n  m\n  \"\"\"\r\n");
    assert_eq!(menuc::format(&formatted).unwrap(), formatted);
}
