//! Input that is too large, or that would take the kdl crate down.

use crate::support::{App, PUBSPEC, bar};

#[test]
fn past_a_limit_there_is_one_short_report() {
    for (name, kdl) in [
        ("size", "// padding\n".repeat(800_000)),
        ("depth", "a {".repeat(100_000)),
        ("slashdashed depth", "a /-{".repeat(40) + &"}".repeat(40)),
        ("words", "a;".repeat(300_000)),
        ("slips", "\"a\n".repeat(600_000)),
        ("one word", format!("menu \"{}\"", "a".repeat(20_000))),
    ] {
        let app = App::with_bar(kdl);
        assert!(matches!(&app.findings()[..], [only] if only.starts_with("limit:")), "{name}");
        assert!(app.run("check").exits(1).stderr.len() < 1500, "{name}");
        app.run("fmt").exits(1);
    }
}

#[test]
fn the_size_limit_is_on_all_the_files_together() {
    let half = "// padding\n".repeat(400_000);
    let app = App::with_bar(&half);
    app.run("check").exits(0);
    assert_eq!(app.with("menus/more.kdl", &half).findings(), ["limit:1"]);
}

#[test]
fn what_overflows_or_stalls_the_kdl_crate_compiles() {
    for harmless in [
        "/*".repeat(50_000) + &"*/".repeat(50_000),
        format!("/*{}*/", "*".repeat(200_000)),
        "/- a ".to_owned() + &"/-{ a ".repeat(30) + &"}".repeat(30),
        "/- a ".to_owned() + &"/-{} ".repeat(150_000),
        "group { ".repeat(31) + "slot a" + &" }".repeat(31),
    ] {
        App::with_bar(bar(&harmless)).run("build").exits(0);
    }
}

#[test]
fn a_broken_string_is_not_read_again_as_kdl() {
    let hostile = "/*".repeat(4000) + &"a /-{".repeat(1000);
    for string in [
        format!("\"\\q {hostile}\""),
        format!("\"\"\"\n{hostile}\n      \"\"\""),
        format!("#\"\"\"\n{hostile}\n      \"\"\"#"),
        format!("#\"\"\" {hostile}\"#"),
    ] {
        assert_eq!(App::with_bar(bar(&format!("item {string} id=a"))).run("check").code, 1);
    }
}

#[test]
fn hostile_project_files_are_harmless() {
    let aliases: String =
        (1..40).map(|level| format!("a{level}: &a{level} [*a{0}, *a{0}, *a{0}]\n", level - 1)).collect();
    let app = App::flutter()
        .with("menus/bar.kdl", bar("item \"A\" id=a l10n=menuOpen"))
        .with("pubspec.yaml", format!("{PUBSPEC}a0: &a0 x\n{aliases}"));
    app.write("macos/Runner/Base.lproj/MainMenu.xib", "<a b='/>'>".repeat(100_000));
    app.run("check").exits(0);
    app.write("lib/l10n/app_de.arb", format!("{{\"a\":{}", "[".repeat(100_000)));
    app.write("pubspec.yaml", "a: ".to_owned() + &"[".repeat(100_000));
    assert_eq!(app.findings(), ["bad-project-file:1", "bad-project-file:1"]);
}

#[test]
fn the_terminal_shows_twenty_reports_with_errors_first_and_counts_the_rest() {
    let warnings: String = (0..100).map(|index| format!("item \"A...\" id=a{index}\n")).collect();
    let app = App::with_bar(bar(&(warnings + "slot a0")));
    let run = app.run("check").exits(1).says("and 81 more").says("1 error and 100 warnings");
    assert!(run.stderr.starts_with("duplicate-id"));
    assert_eq!((run.stderr.matches("help:").count(), app.findings().len()), (20, 101));
}

#[test]
fn a_huge_line_is_not_drawn() {
    let run = App::with_bar(bar(&format!("{}itme", "separator; ".repeat(10_000))))
        .run("check")
        .exits(1)
        .says("menus/bar.kdl:2:110005");
    assert!(run.stderr.len() < 500);
}
