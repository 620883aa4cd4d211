//! Each code's wrong example, as the terminal shows it.

use crate::docs::{app_with, kdl_blocks};
use crate::support::{App, bar, repository};

#[test]
fn every_code_has_a_wrong_example_that_gives_it_alone_and_a_right_one() {
    let page = std::fs::read_to_string(repository("docs/diagnostics.md")).unwrap();
    let sections: Vec<_> = page.split("\n### ").skip(1).map(|section| section.split_once('\n').unwrap()).collect();
    let listed = App::empty().run("explain").exits(0).stdout;
    let codes: Vec<_> = listed.lines().map(|line| line.split(' ').next().unwrap()).collect();
    assert_eq!(sections.iter().map(|(code, _)| *code).collect::<Vec<_>>(), codes);

    for (code, section) in sections {
        let [(tags, wrong), (right_tags, right)] = kdl_blocks(section)[..] else { panic!("{code} needs two examples") };
        assert!(tags.contains("wrong") && !right_tags.contains("wrong"), "{code}");
        let app = app_with(tags, wrong);
        let [found] = &app.diagnostics()[..] else { panic!("{code} gives {:?}", app.findings()) };
        assert_eq!(found["code"], code);
        assert!(found["help"].is_string(), "{code} names no remedy");
        let is_error = section.contains("Wrong, and an error");
        assert_eq!(found["severity"], if is_error { "error" } else { "warning" }, "{code}");
        insta::assert_snapshot!(code, app.run("check").exits(is_error.into()).stderr);

        let explanation = app.run(&format!("explain {code}")).exits(0).stdout;
        assert!(wrong.lines().chain(right.lines()).all(|line| explanation.contains(line)), "{explanation}");
    }
}

#[test]
fn a_clash_across_files_shows_both_places() {
    let app = App::with_bar(bar("item \"Save\" id=save shortcut=\"cmd+s\""))
        .with("menus/go.kdl", "menu \"Go\" {\n    item \"Skip\" id=skip shortcut=\"⌘S\"\n}\n");
    insta::assert_snapshot!(app.run("check").exits(1).stderr);
}

#[test]
fn allow_silences_a_warning_on_its_node_and_below_but_no_further() {
    let lines = "group allow=\"three-dots typing-key\" {\n    item \"A...\" id=a shortcut=a symbol=nope allow=three-dots\n    item \"B...\" id=b\n}\nitem \"C...\" id=c";
    assert_eq!(App::with_bar(bar(lines)).findings(), ["unknown-symbol:3", "three-dots:6"]);
    assert_eq!(App::with_bar(bar("item \"A\" allow=missing-id")).findings(), ["missing-id:2", "unknown-warning:2"]);
}
