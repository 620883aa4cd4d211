//! `menuc import`.

use crate::support::{App, repository};

pub fn storyboard() -> String {
    std::fs::read_to_string(repository("tests/fixtures/Sketch.storyboard")).unwrap()
}

#[test]
fn the_result_is_formatted_kdl_that_compiles_and_each_loss_is_a_note_and_a_comment() {
    let run = App::empty().with("Main.storyboard", storyboard()).run("import Main.storyboard").exits(0);
    insta::assert_snapshot!(run.stdout);
    assert_eq!(menuc::format(&run.stdout).unwrap(), run.stdout);
    App::with_bar(&run.stdout).run("build").exits(0);

    let notes: Vec<_> = run.stderr.lines().map(|line| line.strip_prefix("note: ").unwrap()).collect();
    let comments: Vec<_> =
        run.stdout.lines().filter_map(|line| line.trim().strip_prefix("// ")?.strip_suffix('.')).collect();
    assert_eq!((notes.len(), &notes), (12, &comments));
}

#[test]
fn what_is_not_a_current_xib_is_refused_by_name() {
    for (content, words) in [
        (&b"<archive type=\"com.apple.InterfaceBuilder3.Cocoa.XIB\"><data/></archive>"[..], "old archive format"),
        (b"bplist00\xd4\x01", "binary nib"),
        (b"NIBArchive\x01\0\0\0", "binary nib"),
        (b"<document>\n<objects></document>", "a.xib:2:10: this is not well-formed XML"),
        (b"<document><objects/></document>", "no main menu"),
    ] {
        assert_eq!(App::empty().with("a.xib", content).run("import a.xib").exits(2).says(words).stdout, "");
    }
    App::empty().with("a.nib/keyedobjects.nib", "").run("import a.nib").exits(2).says("binary nib");
    App::empty().run("import a.xib").exits(2).says("cannot read a.xib");
}
