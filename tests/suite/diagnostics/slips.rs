//! One slip of the hand gives one diagnostic, and a certain fix gives what was meant.

use menuc::{Compiler, MemoryFiles, Options};

use crate::support::{App, bar};

const TWO: &str = "menu \"Notes\" identifier=application {\n    item \"New\" id=new\n    SLIP\n    slot last\n}\n\nmenu \"Help\" identifier=help {\n    slot help\n}\n";
const ONE: &str = "menu \"Notes\" identifier=\"application\" {\n    item \"New\" id=\"new\" checked=false\n    SLIP\n    slot \"last\"\n}\n";

/// Rows of a slip, its code and line, and what `--fix` makes of it if anything.
fn check(template: &str, rows: &[(&str, &str, Option<&str>)]) {
    for (slip, finding, mended) in rows {
        let file = |line: &str| template.replace("SLIP", &line.replace('\n', "\n    "));
        let app = App::with_bar(file(slip));
        assert_eq!(app.findings(), [*finding], "{slip}");
        let run = app.run("check --fix --deny-warnings");
        assert_eq!(app.read("menus/bar.kdl"), file(mended.unwrap_or(slip)), "{slip}");
        assert_eq!(run.code, i32::from(mended.is_none()), "{slip}");
    }
}

/// Rows of a slip, its code and line, and the quick fix that an editor offers and `--fix` doesn't make.
fn check_guesses(template: &str, rows: &[(&str, &str, &str)]) {
    for (slip, finding, offered) in rows {
        check(template, &[(slip, finding, None)]);
        let file = |line: &str| template.replace("SLIP", &line.replace('\n', "\n    "));
        let mut files = MemoryFiles::new();
        files.insert("/app/menus/bar.kdl", file(slip));
        let compilation = Compiler::new().compile(&files, &Options::new("/app")).unwrap();
        let fix = compilation.diagnostics()[0].fix().unwrap_or_else(|| panic!("{slip} has no quick fix"));
        let mut text = file(slip);
        fix.edits().iter().rev().for_each(|edit| text.replace_range(edit.range(), edit.text()));
        assert_eq!(text, file(offered));
    }
}

#[test]
fn a_nearest_word_is_a_guess() {
    check_guesses(
        TWO,
        &[
            (r#"item "A" id=a shortcut="cmd+dash""#, "bad-shortcut:3", r#"item "A" id=a shortcut="cmd+hash""#),
            (r#"item "A" id=a shortcut="shfit+f1""#, "bad-shortcut:3", r#"item "A" id=a shortcut="shift+f1""#),
            (
                r#"item "A" id=a shortcut="cmd-left-shift""#,
                "bad-shortcut:3",
                r#"item "A" id=a shortcut="cmd+shift+left""#,
            ),
            (r#"itme "A" id=a"#, "unknown-node:3", r#"item "A" id=a"#),
            (r#"-item "A" id=a"#, "unknown-node:3", r#"item "A" id=a"#),
            (r#"item "A" id=a checker=#true"#, "unknown-property:3", r#"item "A" id=a checked=#true"#),
            (r#"item name="A" id=a"#, "unknown-property:3", r#"item "A" id=a"#),
            ("provided quiet", "unknown-value:3", "provided quit"),
            ("provided devices", "unknown-value:3", r#"menu "Services" identifier=services"#),
            ("slot a allow=three-dot", "unknown-warning:3", "slot a allow=three-dots"),
        ],
    );
    let app = App::with_bar("").with("menuc.kdl", "platform macos\n");
    app.run("check --fix").exits(1).says("did you mean `platforms`?");
    assert_eq!(app.read("menuc.kdl"), "platform macos\n");
}

#[test]
fn a_comment_or_an_equals_sign_is_a_guess() {
    check_guesses(
        TWO,
        &[
            (r#"slot a # it's "odd {"#, "wrong-comment:3", r#"slot a // it's "odd {"#),
            (r#"item "A" id=a #1 checked=#true"#, "wrong-comment:3", r#"item "A" id=a //1 checked=#true"#),
            ("-- a note", "wrong-comment:3", "// a note"),
            ("; a note", "wrong-comment:3", "// a note"),
            (r#"item "A" id a checked=#true"#, "extra-argument:3", r#"item "A" id=a checked=#true"#),
            (r#"item "A" id=a checked"#, "extra-argument:3", r#"item "A" id=a checked=#true"#),
            ("item \"A\" id=a\nrole=copy", "bad-property:4", "item \"A\" id=a \\\nrole=copy"),
        ],
    );
}

#[test]
fn where_a_text_ends_or_what_it_holds_may_be_a_guess() {
    check_guesses(
        TWO,
        &[
            (r#"item "Say “hi” id=a"#, "wrong-quotes:3", r#"item "Say “hi" id=a"#),
            (r#"item 'Tis time" id=a"#, "wrong-quotes:3", r#"item "Tis time" id=a"#),
            (r#"item 'A' colour='red' id=a"#, "wrong-quotes:3", r#"item "A' colour='red" id=a"#),
            ("item id=a “A // B”", "wrong-quotes:3", r#"item id=a "A // B""#),
            (r#"item "A"" id=a"#, "wrong-quotes:3", r#"item "A\"" id=a"#),
            (r#"item "A Checked=#true id=a"#, "missing-quotes:3", r#"item "A Checked=#true" id=a"#),
            (r#"item "Disk 5\" id=a"#, "bad-escape:3", r#"item "Disk 5\\" id=a"#),
            (r#"item "Cut\/Paste \'a\'" id=a"#, "bad-escape:3", r#"item "Cut/Paste 'a'" id=a"#),
            (r#"item "\uD83D!" id=a"#, "bad-escape:3", r#"item "\\uD83D!" id=a"#),
            (r#"item "\u1F600" id=a"#, "bad-escape:3", r#"item "\u{1f60}0" id=a"#),
            ("menu File file { slot a }", "extra-argument:3", r#"menu "File file" { slot a }"#),
            ("item Open cmd+o id=a", "extra-argument:3", r#"item "Open cmd+o" id=a"#),
        ],
    );
    check_guesses(ONE, &[(r#"item "A" id=no"#, "missing-quotes:3", r#"item "A" id="no""#)]);
    for (name, content) in
        [("menuc.kdl", "out 'lib/gen'\n".to_owned()), ("menus/bar.kdl", bar("item Hello, world id=a"))]
    {
        let app = App::with_bar("").with(name, &content);
        app.run("check --fix").exits(1);
        assert_eq!(app.read(name), content);
    }
}

#[test]
fn slips_of_quoting() {
    const MEANT: Option<&str> = Some(r#"item "Don’t Save" id=a shortcut="cmd+d""#);
    check(
        TWO,
        &[
            (r#"item “Don’t Save” id=a shortcut=“cmd+d”"#, "wrong-quotes:3", MEANT),
            (r#"item ‘Don’t Save’ id=a shortcut="cmd+d""#, "wrong-quotes:3", MEANT),
            (r#"item 'Don’t Save' id=a shortcut='cmd+d'"#, "wrong-quotes:3", MEANT),
            (r#"item "Don’t Save” id=a shortcut="cmd+d""#, "wrong-quotes:3", MEANT),
            (r#"item „Don’t Save“ id=a shortcut="cmd+d""#, "wrong-quotes:3", MEANT),
            (r#"item "Don’t Save id=a shortcut="cmd+d""#, "missing-quotes:3", MEANT),
            (r#"item Don’t Save" id=a shortcut="cmd+d""#, "missing-quotes:3", MEANT),
            (r#"item "Don’t Save" id=a shortcut="cmd+d"#, "missing-quotes:3", MEANT),
            (r#"item Don’t Save id=a shortcut="cmd+d""#, "extra-argument:3", MEANT),
            (r#"item 'a { b // c' id=a"#, "wrong-quotes:3", Some(r#"item "a { b // c" id=a"#)),
            (r#"item "Say "hi" now" id=a"#, "wrong-quotes:3", Some(r#"item "Say \"hi\" now" id=a"#)),
            (r#"item r"a\b" id=a"#, "wrong-quotes:3", Some(r#"item "a\\b" id=a"#)),
            (r#"item "C:\data" id=a"#, "bad-escape:3", Some(r#"item "C:\\data" id=a"#)),
            (r#"item "A\u2026" id=a"#, "bad-escape:3", Some(r#"item "A\u{2026}" id=a"#)),
            (r#"item "A" shortcut="cmd+\" id="a""#, "bad-escape:3", Some(r#"item "A" shortcut="cmd+\\" id="a""#)),
            (r#"item "\uD83D\uDE00" id=a"#, "bad-escape:3", Some(r#"item "\u{1f600}" id=a"#)),
            (
                &format!(r#"item "{}" id=a"#, r"\u0417".repeat(20)),
                "bad-escape:3",
                Some(&format!(r#"item "{}" id=a"#, r"\u{417}".repeat(20))),
            ),
            ("item 2 Up id=a", "extra-argument:3", Some(r#"item "2 Up" id=a"#)),
            (r#"item "A" id=a symbol=1.circle"#, "missing-quotes:3", Some(r#"item "A" id=a symbol="1.circle""#)),
            ("item \"A\u{200f}\" id=a", "invisible-character:3", Some(r#"item "A\u{200f}" id=a"#)),
            (&format!("item \"A{}\" id=a", "\0".repeat(20)), "invisible-character:3", Some(r#"item "A" id=a"#)),
            (r#"item "A" id=a shortcut=cmd + a"#, "extra-argument:3", None),
        ],
    );
    for key in ["/", "[", "]", "=", ";", "{", "(", "#"] {
        let item = |shortcut: String| format!("item \"A\" id=a shortcut={shortcut}");
        check(TWO, &[(&item(format!("cmd+{key}")), "missing-quotes:3", Some(&item(format!("\"cmd+{key}\""))))]);
    }
}

#[test]
fn slips_from_other_languages() {
    const MEANT: Option<&str> = Some(r#"item "A" id=a checked=#true"#);
    check(
        TWO,
        &[
            (r#"item "A", id=a, checked=#true,"#, "stray-comma:3", MEANT),
            (r#"item "A" id=a,checked=#true"#, "stray-comma:3", MEANT),
            (r#"item "A" id: a checked: #true"#, "bad-property:3", MEANT),
            (r#"item "A" "id":a checked=#true"#, "bad-property:3", MEANT),
            (r#"item "A" id==a checked=#true"#, "bad-property:3", MEANT),
            (r#"item "A"id=a checked=#true"#, "syntax:3", MEANT),
            (r#"item label="A" id=a checked=#true"#, "unknown-property:3", MEANT),
            (r#"item "A" id=a checked=true"#, "wrong-keyword:3", MEANT),
            (r#"item "A" id=a checked=#True"#, "wrong-keyword:3", MEANT),
            (r#"item "A" id=a checked=yes"#, "wrong-type:3", MEANT),
            (r#"item "A" id=a checked='true'"#, "wrong-quotes:3", MEANT),
            (r#"Item "A" id=a checked=#true"#, "unknown-node:3", MEANT),
            (r#"item "A" ID=a checked=#true"#, "unknown-property:3", MEANT),
            (r#"- item "A" id=a"#, "unknown-node:3", None),
            ("---", "unknown-node:3", Some("separator")),
            ("group { slot a, slot b }", "stray-comma:3", Some("group { slot a; slot b }")),
            ("provided platform=macos copy", "unknown-value:3", Some("item platform=macos role=copy")),
            (
                r#"item "A" id=a shortcut="cmd+page_up""#,
                "bad-shortcut:3",
                Some(r#"item "A" id=a shortcut="cmd+pageup""#),
            ),
            ("provided copy", "unknown-value:3", Some("item role=copy")),
            (
                r#"item "A" id=a shortcut="Cmd-Shift-A""#,
                "bad-shortcut:3",
                Some(r#"item "A" id=a shortcut="cmd+shift+a""#),
            ),
            (r#"item "A" id=a shortcut="⌘K ⌘S""#, "bad-shortcut:3", None),
            (r#"item "A" id= checked=#true"#, "bad-property:3", None),
            (r#"item "A" id=a item "B" id=b"#, "extra-argument:3", None),
            (r#"item("A", id=a)"#, "syntax:3", None),
            (r#"item="A" id=a"#, "syntax:3", None),
            (r#"item "A" id=a symbol=foldr"#, "unknown-symbol:3", None),
            ("slot a /* never closed", "syntax:3", None),
        ],
    );
}

#[test]
fn slips_of_layout() {
    const MEANT: Option<&str> = Some("menu \"M\" {\n    slot a\n}");
    check(
        TWO,
        &[
            ("menu \"M\"\n{\n    slot a\n}", "misplaced-brace:4", MEANT),
            ("menu \"M\"\n    slot a\n}", "misplaced-brace:3", MEANT),
            ("menu \"M\" [\n    slot a\n]", "misplaced-brace:3", MEANT),
            ("menu \"M\" {\n    slot a", "unclosed-block:3", MEANT),
            ("menu \"M\" {\n    slot a\n},", "stray-comma:5", MEANT),
            ("menu \"M {\n    slot a\n}", "missing-quotes:3", MEANT),
            ("item \"A\"\n    id=a", "bad-property:4", Some("item \"A\" \\\n    id=a")),
            ("slot a }", "misplaced-brace:3", None),
            ("slot a\n}", "misplaced-brace:4", None),
        ],
    );
}

#[test]
fn a_kdl_1_file_is_reported_in_its_own_terms() {
    const MEANT: Option<&str> = Some(r#"item "A" id="a" checked=true"#);
    check(
        ONE,
        &[
            (r#"item "A" id=a checked=true"#, "missing-quotes:3", MEANT),
            (r#"item "A" id="a" checked=#true"#, "wrong-keyword:3", MEANT),
            (r#"item "A" id="a" checked=yes"#, "wrong-keyword:3", MEANT),
            (r#"item "A" id="a" checked="true""#, "wrong-type:3", MEANT),
            (r#"item "A" id: "a" checked=true"#, "bad-property:3", MEANT),
            ("provided about", "missing-quotes:3", Some(r#"provided "about""#)),
        ],
    );
    assert!(
        App::with_bar(ONE.replace("SLIP", "item \"A\"")).diagnostics()[0]["help"]
            .as_str()
            .unwrap()
            .contains("id=\"app.a\"")
    );
}

#[test]
fn a_version_marker_outvotes_the_file() {
    assert_eq!(App::with_bar(format!("/- kdl-version 2\n{}", ONE.replace("SLIP", ""))).findings(), ["wrong-keyword:3"]);
}

#[test]
fn what_only_looks_like_a_slip_is_left_alone() {
    for line in [
        r#"item "A" id=a shortcut=cmd+,"#,
        r#"item "“A”, # b: 'c'" id=a"#,
        "item 'Tis id=a",
        r#"item 'Tis id=a shortcut="cmd+t""#,
        "item -- id=a",
        "item A id=a shortcut=^,",
        "item A id=a shortcut=⌘+; slot b",
        "/- item 'A', id:a",
        r#"item "A" id = a//c"#,
    ] {
        assert_eq!(App::with_bar(TWO.replace("SLIP", line)).findings(), [""; 0], "{line}");
    }
}

#[test]
fn a_line_that_makes_no_sense_gets_no_fixes_piled_on_it() {
    for garbled in ["ite( \"A\"\n    id=a", "menu =M\" id=m\n    {\n    }", "menu (M\" id=m {\n        slot a\n    }"] {
        let app = App::with_bar(TWO.replace("SLIP", garbled));
        app.run("check --fix").exits(1);
        assert_eq!(app.read("menus/bar.kdl"), TWO.replace("SLIP", garbled));
    }
}
